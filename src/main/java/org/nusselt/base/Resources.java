package org.nusselt.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text files that ship inside the jar. */
public final class Resources {
    private Resources() {}

    /** The UTF-8 resource at this path below {@code org/nusselt/}. */
    public static String text(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/nusselt/" + path)) {
            return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String version() {
        return text("version.txt").strip();
    }
}
