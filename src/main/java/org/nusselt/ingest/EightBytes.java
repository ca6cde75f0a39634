package org.nusselt.ingest;

/** Eight characters in a long, the first in its lowest byte, so that a short number is read without a loop. */
final class EightBytes {
    private static final long EACH = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    private EightBytes() {}

    static int at(long word, int index) {
        return (byte) (word >>> (Byte.SIZE * index));
    }

    /** The index of the first character that is no digit, once {@code skipped} of them (0 or 1) are passed; else 8. */
    static int firstNonDigit(long word, int skipped) {
        // Adding 118 to a byte sets its top bit from 10 up. The top bits are kept out of the sum, lest it carry.
        long values = word ^ ('0' * EACH);
        long flags = (((values & ~TOP_BITS) + 118 * EACH) | values) & TOP_BITS;
        return Long.numberOfTrailingZeros(flags & (flags - skipped)) >>> 3;
    }

    /** Takes out the character at an index, and puts a leading zero in. */
    static long withZeroFor(long word, int index) {
        long before = (1L << (Byte.SIZE * index)) - 1;
        return ((word & before) << Byte.SIZE) | (word & (~before << Byte.SIZE));
    }

    /** The whole number that the first few characters spell: digits are added up in pairs, fours and eights. */
    static int number(long word, int length) {
        long digits = (word & (0x0f * EACH)) << (Long.SIZE - Byte.SIZE * length);
        long pairs = (10 * digits + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return (int) (10_000 * fours + (fours >>> 32));
    }
}
