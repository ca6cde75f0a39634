package org.nusselt;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Reference files kept outside the project. A test that needs one is skipped unless {@code -Dnusselt.shared} is set. */
public final class Shared {
    private Shared() {}

    public static Path file(String path) {
        String folder = System.getProperty("nusselt.shared", "");
        Assumptions.assumeFalse(folder.isEmpty(), "set -Dnusselt.shared to the folder of reference files");
        return Path.of(folder, path);
    }
}
