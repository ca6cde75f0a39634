package org.nusselt.ingest;

/**
 * Where a column's last number had its sign, digits, mark and delimiter. The next nearly always has them in the same
 * places, and is then checked and read as one word of eight bytes, the first in its lowest, without a loop.
 */
final class NumberShape {
    private static final long EACH_BYTE = 0x0101010101010101L;

    private final int mark;
    private final int delimiter;

    /** The shape with zeros for digits. A word that fits differs from it by its digits' values alone. */
    private long pattern;

    /** Added to that difference, it sets a byte's top bit if a digit exceeds 9, or anything else differs. */
    private long slack = -1;

    /** Until a shape is learnt, every bit counts and no word fits. */
    private long topBits = -1;

    private long beforeMark;
    private int unusedBits;
    private int length;
    private double divisor;

    NumberShape(int mark, int delimiter) {
        this.mark = mark;
        this.delimiter = delimiter;
    }

    boolean fits(long word) {
        long difference = word ^ pattern;
        return (((difference + slack) | difference) & topBits) == 0;
    }

    /** The bytes of a number that fits, with its delimiter. */
    int length() {
        return length;
    }

    /** Closes the gap of the mark, then adds the digits up in pairs, fours and eights. */
    double value(long word) {
        long digits = word ^ pattern;
        digits = (((digits & beforeMark) << Byte.SIZE) | (digits & ~beforeMark)) << unusedBits;
        long pairs = (10 * digits + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return (int) (10_000 * fours + (fours >>> 32)) / divisor;
    }

    /** Takes the shape of the word's start, if that is a bare number and a delimiter; else keeps its own. */
    boolean learn(long word) {
        int first = at(word, 0) == '-' ? 1 : 0;
        int point = pastDigits(word, first);
        int end = at(word, point) == mark ? pastDigits(word, point + 1) : point;
        if (point == first || at(word, end) != delimiter) {
            return false;
        }
        long digitBytes = (bytes(end) & ~bytes(first)) & ~(0xffL << (Byte.SIZE * point));
        pattern = word & ~(digitBytes & (0x0f * EACH_BYTE));
        slack = 0x7f * EACH_BYTE - (digitBytes & (9 * EACH_BYTE));
        topBits = ((bytes(end) << Byte.SIZE) | 0xff) & (EACH_BYTE << 7);
        beforeMark = end == point ? 0 : bytes(point);
        unusedBits = Long.SIZE - Byte.SIZE * end;
        length = end + 1;
        divisor = first == 0 ? 1 : -1;
        for (int decimal = point + 1; decimal < end; decimal++) {
            divisor *= 10;
        }
        return true;
    }

    private static int pastDigits(long word, int from) {
        int index = from;
        while (at(word, index) >= '0' && at(word, index) <= '9') {
            index++;
        }
        return index;
    }

    /** Beyond the word's end, a value that no byte has. */
    private static int at(long word, int index) {
        return index < Long.BYTES ? (int) (word >>> (Byte.SIZE * index)) & 0xff : -1;
    }

    /** A mask of the first few bytes, up to seven. */
    private static long bytes(int count) {
        return (1L << (Byte.SIZE * count)) - 1;
    }
}
