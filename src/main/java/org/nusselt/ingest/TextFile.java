package org.nusselt.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.nusselt.base.NusseltException;

/** A small text file, such as a pipeline, decoded and with every line ending in a line feed. */
public record TextFile(String text, Source source) {
    public static TextFile read(Path file, int mostBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostBytes);
            if (in.read() >= 0) {
                throw new NusseltException(file + " is larger than the limit of " + mostBytes + " bytes.");
            }
            String hash = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
            String text = new String(bytes, StandardCharsets.UTF_8)
                    .replace("\ufeff", "")
                    .replace("\r\n", "\n");
            return new TextFile(text, new Source(file, hash));
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new NusseltException(file + " cannot be read. Check the path.", e);
        }
    }
}
