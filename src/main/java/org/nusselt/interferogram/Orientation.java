package org.nusselt.interferogram;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

/**
 * How a camera says that its JPEG or TIFF is to be turned for viewing. The user reads pixel coordinates off the turned
 * picture, and the decoders ignore the tag.
 */
record Orientation(boolean transposed, boolean mirroredColumns, boolean mirroredRows) {
    static final Orientation AS_STORED = new Orientation(false, false, false);

    private static final int UNTURNED = 1;
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int APP1 = 0xFFE1;
    private static final int EXIF = 0x45786966;
    private static final int TIFF_MAGIC = 42;
    private static final int ORIENTATION_TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;

    /** From a file at its start; the mirrors apply to the stored columns and rows. */
    static Orientation of(ImageInputStream in) throws IOException {
        try {
            int code = in.readUnsignedShort() == START_OF_IMAGE ? exifCode(in) : tiffCode(in, 0);
            return new Orientation(
                    code >= 5 && code <= 8,
                    Set.of(2, 3, 7, 8).contains(code),
                    Set.of(3, 4, 6, 7).contains(code));
        } catch (EOFException malformed) {
            return AS_STORED;
        }
    }

    /** A JPEG keeps its tags as a small TIFF inside one of its first segments. */
    private static int exifCode(ImageInputStream in) throws IOException {
        long segment = 2;
        for (int marker = in.readUnsignedShort(); (marker & 0xFFF0) == 0xFFE0; marker = in.readUnsignedShort()) {
            int length = in.readUnsignedShort();
            if (marker == APP1 && in.readInt() == EXIF) {
                return tiffCode(in, segment + 10);
            }
            segment += 2 + length;
            in.seek(segment);
        }
        return UNTURNED;
    }

    private static int tiffCode(ImageInputStream in, long start) throws IOException {
        in.seek(start + 1);
        in.setByteOrder(in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (in.readUnsignedShort() != TIFF_MAGIC) {
            return UNTURNED;
        }
        long directory = start + in.readUnsignedInt();
        in.seek(directory);
        for (long i = 0, entries = in.readUnsignedShort(); i < entries; i++) {
            long entry = directory + 2 + i * ENTRY_BYTES;
            in.seek(entry);
            if (in.readUnsignedShort() == ORIENTATION_TAG) {
                in.seek(entry + 8);
                return in.readUnsignedShort();
            }
        }
        return UNTURNED;
    }
}
