package org.nusselt.interferogram;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/**
 * How a camera says that its JPEG is to be turned for viewing. The user reads pixel coordinates off the turned
 * picture, and the JDK's decoder ignores the tag.
 */
record Orientation(boolean transposed, boolean mirroredColumns, boolean mirroredRows) {
    static final Orientation AS_STORED = new Orientation(false, false, false);

    private static final short START_OF_IMAGE = (short) 0xFFD8;
    private static final short APP1 = (short) 0xFFE1;
    private static final int EXIF = 0x45786966;
    private static final short ORIENTATION_TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;

    /** From the first bytes of a file; the mirrors apply to the stored columns and rows. */
    static Orientation of(byte[] head) {
        try {
            int code = exifCode(ByteBuffer.wrap(head));
            return new Orientation(
                    code >= 5 && code <= 8,
                    Set.of(2, 3, 7, 8).contains(code),
                    Set.of(3, 4, 6, 7).contains(code));
        } catch (IndexOutOfBoundsException malformed) {
            return AS_STORED;
        }
    }

    private static int exifCode(ByteBuffer bytes) {
        if (bytes.getShort(0) != START_OF_IMAGE) {
            return 1;
        }
        int segment = 2;
        while (bytes.getShort(segment) != APP1 || bytes.getInt(segment + 4) != EXIF) {
            if ((bytes.getShort(segment) & 0xFFF0) != 0xFFE0) {
                return 1;
            }
            segment += 2 + Short.toUnsignedInt(bytes.getShort(segment + 2));
        }
        int tiff = segment + 10;
        bytes.order(bytes.get(tiff) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff + bytes.getInt(tiff + 4);
        for (int i = 0; i < bytes.getShort(directory); i++) {
            int entry = directory + 2 + i * ENTRY_BYTES;
            if (bytes.getShort(entry) == ORIENTATION_TAG) {
                return bytes.getShort(entry + 8);
            }
        }
        return 1;
    }
}
