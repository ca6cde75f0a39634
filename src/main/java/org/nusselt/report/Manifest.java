package org.nusselt.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;

/** The files that a command wrote, each with a stamp of its bytes by which a later change shows. */
record Manifest(Map<String, String> stamps) {
    /** No file lists nothing. A line that points outside the folder is passed over. */
    static Manifest read(Path file) throws IOException {
        Map<String, String> stamps = new TreeMap<>();
        if (Files.exists(file)) {
            for (String line : new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                int space = line.indexOf(' ');
                if (space > 0 && isInside(line.substring(space + 1))) {
                    stamps.put(line.substring(space + 1), line.substring(0, space));
                }
            }
        }
        return new Manifest(stamps);
    }

    /** Writes a file and gives its stamp. */
    static String stamped(Path file, OutputFolder.Content content) throws IOException {
        CRC32 sum = new CRC32();
        try (OutputStream out =
                new BufferedOutputStream(new CheckedOutputStream(Files.newOutputStream(file), sum), 1 << 16)) {
            content.writeTo(out);
        }
        return stamp(sum, file);
    }

    static void requireInside(String name) {
        if (!isInside(name)) {
            throw new NusseltException(Spelling.quote(name) + " cannot be the name of a file in the output folder.");
        }
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(stamps)
                .forEach((name, stamp) ->
                        text.append(stamp).append(' ').append(name).append('\n'));
        Files.writeString(file, text);
    }

    Set<String> names() {
        return stamps.keySet();
    }

    /** Whether this file is the one that was written under the name, unchanged. */
    boolean matches(String name, Path file) throws IOException {
        if (!stamps.containsKey(name) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        CRC32 sum = new CRC32();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                sum.update(buffer, 0, count);
            }
        }
        return stamp(sum, file).equals(stamps.get(name));
    }

    private static String stamp(CRC32 sum, Path file) throws IOException {
        return Long.toHexString(sum.getValue()) + "-" + Files.size(file);
    }

    private static boolean isInside(String name) {
        for (String part : name.split("/", -1)) {
            if (part.isEmpty() || part.equals(".") || part.equals("..")) {
                return false;
            }
        }
        return name.chars().noneMatch(c -> c < ' ' || c == '\\' || c == ':');
    }
}
