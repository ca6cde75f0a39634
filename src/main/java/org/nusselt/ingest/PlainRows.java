package org.nusselt.ingest;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * The fast path: reads rows of plain numbers straight from the bytes, allocating nothing. It decides nothing. At any
 * row that is out of the ordinary it stops, and {@link LogRows} reads that row.
 *
 * <p>It knows no format of dates either. It takes a stamp only if all but its minutes and seconds is, byte for byte, as
 * in the last row that {@link LogRows} read.
 */
final class PlainRows {
    private static final int DECLINED = -1;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS = DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private static final byte SKIP = 0;
    private static final byte READING = 1;
    private static final byte REQUIRED = 2;
    private static final byte CLOCK = 3;
    private static final byte DATE = 4;

    private final byte delimiter;
    private final boolean spaced;
    private final int fullWidth;
    private final int[] slotOf;
    private final byte[] roles;
    private final byte[] marks;
    private final byte[] otherMarks;
    private final boolean timed;

    private boolean ready;
    private byte[] before = {};
    private byte[] after = {};
    private byte[] date = {};
    private double hours;

    /** {@code slotOf} gives each column's slot in the samples, or -1. */
    PlainRows(LogLayout layout, TimeColumns time, int[] slotOf) {
        this.slotOf = slotOf;
        delimiter = (byte) layout.delimiter().symbol();
        spaced = layout.delimiter() == Delimiter.SPACE;
        fullWidth = spaced ? layout.width() : layout.fullWidth();
        timed = time.exist();
        ready = !time.isStamped();
        roles = new byte[layout.width()];
        marks = new byte[roles.length];
        otherMarks = new byte[roles.length];
        for (int column = 0; column < roles.length; column++) {
            boolean term = time.contains(column);
            roles[column] = column == time.clock() ? CLOCK : column == time.date() ? DATE : term ? REQUIRED : slotOf[column] >= 0 ? READING : SKIP;
            char mark = layout.styles().get(column).mark();
            // A digit never gets as far as being compared with a mark, so it stands for none.
            marks[column] = (byte) (mark == delimiter ? '0' : mark == Numeral.NO_MARK ? '.' : mark);
            otherMarks[column] = mark == Numeral.NO_MARK && delimiter != ',' ? (byte) ',' : marks[column];
        }
    }

    /** Takes the last row's stamp for the pattern of those to come. */
    void follow(Stamp stamp, double wholeHours, String dateCell) {
        ready = stamp.form() == Stamp.Form.FULL;
        before = stamp.before().getBytes(StandardCharsets.UTF_8);
        after = stamp.after().getBytes(StandardCharsets.UTF_8);
        date = dateCell.getBytes(StandardCharsets.UTF_8);
        hours = wholeHours;
    }

    /** Reads on until a row is declined, the samples are full or the file ends. */
    void scan(Lines lines, Samples samples) throws IOException {
        while (ready && scanBuffer(lines, samples) && lines.fill()) {
            if (lines.endOfWholeLines() == lines.start()) {
                return;
            }
        }
    }

    /** Whether it took every whole line in the buffer. */
    private boolean scanBuffer(Lines lines, Samples samples) {
        byte[] bytes = lines.buffer();
        double[][] slots = samples.slots();
        int end = lines.endOfWholeLines();
        int at = lines.start();
        int row = samples.size();
        int full = row + samples.room();
        long line = lines.taken();
        while (at < end && row < full) {
            int next = isLineEnd(bytes[at]) ? at : row(bytes, at, end, slots, row);
            if (next == DECLINED || next - at > Lines.LONGEST) {
                break;
            }
            line++;
            if (next > at) {
                slots[Samples.LINE][row++] = (double) line;
            }
            at = bytes[next] == '\r' && next + 1 < end && bytes[next + 1] == '\n' ? next + 2 : next + 1;
        }
        samples.keep(row - samples.size());
        lines.take(at - lines.start(), (int) (line - lines.taken()));
        return at == end;
    }

    /** Returns the place of the row's line end. No loop here passes a line end, and the buffer is known to hold one. */
    private int row(byte[] bytes, int start, int end, double[][] slots, int row) {
        int at = start;
        int column = 0;
        do {
            at = pastSpaces(bytes, at);
            boolean quoted = bytes[at] == '"';
            at += quoted ? 1 : 0;
            byte role = roles[column];
            if (role == READING || role == REQUIRED) {
                int from = at;
                at = number(bytes, at, column, slots[slotOf[column]], row);
                at = at == from && role == REQUIRED ? DECLINED : at;
            } else if (role == SKIP) {
                at = skip(bytes, at, quoted);
            } else {
                at = role == CLOCK ? clock(bytes, at, end, slots[Samples.CLOCK], row) : past(date, bytes, at, end);
            }
            if (at == DECLINED || (quoted && bytes[at++] != '"')) {
                return DECLINED;
            }
            column++;
            if (bytes[at] != delimiter || spaced) {
                int next = pastSpaces(bytes, at);
                if (isLineEnd(bytes[next])) {
                    return finish(next, column, slots, row);
                }
                if (spaced ? next == at : bytes[next] != delimiter) {
                    return DECLINED;
                }
                at = spaced ? next - 1 : next;
            }
            at++;
        } while (column < roles.length);
        while (bytes[at] == delimiter) {
            at++;
        }
        return isLineEnd(bytes[at]) && at - start <= Lines.LONGEST ? finish(at, column, slots, row) : DECLINED;
    }

    private int finish(int lineEnd, int cells, double[][] slots, int row) {
        for (int column = cells; column < roles.length; column++) {
            if (cells < fullWidth || roles[column] > READING) {
                return DECLINED;
            }
            if (roles[column] == READING) {
                slots[slotOf[column]][row] = Double.NaN;
            }
        }
        // With no time, only a number makes a line a row.
        boolean isRow = timed;
        for (int column = 0; column < roles.length && !isRow; column++) {
            isRow = roles[column] == READING && !Double.isNaN(slots[slotOf[column]][row]);
        }
        return isRow ? lineEnd : DECLINED;
    }

    /** Up to 15 digits over a power of ten up to 22 round correctly, since a double holds both exactly. */
    private int number(byte[] bytes, int start, int column, double[] values, int row) {
        int at = start;
        byte sign = bytes[at];
        if (sign == '-' || sign == '+') {
            at = spaced ? at + 1 : pastSpaces(bytes, at + 1);
        }
        int first = at;
        long digits = 0;
        for (; isDigit(bytes[at]); at++) {
            digits = 10 * digits + (bytes[at] - '0');
        }
        int count = at - first;
        int decimals = 0;
        if (bytes[at] == marks[column] || bytes[at] == otherMarks[column]) {
            for (at++; isDigit(bytes[at]); at++) {
                digits = 10 * digits + (bytes[at] - '0');
                decimals++;
            }
        }
        if (count + decimals == 0) {
            values[row] = Double.NaN;
            return at == start ? at : DECLINED;
        }
        if ((bytes[at] | ' ') == 'e' || count + decimals > EXACT_DIGITS) {
            at = unusual(bytes, first, at, count + decimals <= EXACT_DIGITS ? digits : -1, decimals, values, row);
        } else {
            values[row] = (double) digits / POWERS[decimals];
        }
        if (sign == '-') {
            values[row] = -values[row];
        }
        return at;
    }

    /** A number with an exponent, or with too many digits to have kept them, which {@code digits} of -1 says. */
    private static int unusual(byte[] bytes, int first, int from, long digits, int decimals, double[] values, int row) {
        int at = from;
        int exponent = 0;
        if ((bytes[at] | ' ') == 'e') {
            boolean negative = bytes[++at] == '-';
            at += negative || bytes[at] == '+' ? 1 : 0;
            int start = at;
            for (; isDigit(bytes[at]); at++) {
                exponent = 10 * exponent + (bytes[at] - '0');
            }
            if (at == start || at - start > 3) {
                return DECLINED;
            }
            exponent = negative ? -exponent : exponent;
        }
        int power = exponent - decimals;
        if (digits >= 0 && Math.abs(power) < POWERS.length) {
            values[row] = power < 0 ? (double) digits / POWERS[-power] : (double) digits * POWERS[power];
        } else if (bytes[Math.max(first, from - decimals - 1)] != ',' && at - first < 100) {
            values[row] = JavaDoubleParser.parseDouble(bytes, first, at - first);
        } else {
            return DECLINED;
        }
        return Double.isFinite(values[row]) ? at : DECLINED;
    }

    private int clock(byte[] bytes, int start, int end, double[] times, int row) {
        int at = past(before, bytes, start, end);
        if (at == DECLINED || at + 5 >= end || bytes[at + 2] != ':') {
            return DECLINED;
        }
        int minute = sexagesimal(bytes, at);
        int second = sexagesimal(bytes, at + 3);
        if (minute < 0 || second < 0) {
            return DECLINED;
        }
        at += 5;
        double seconds = 60 * minute + second;
        byte mark = bytes[at];
        if (mark != delimiter && (mark == '.' || mark == ',' || mark == ':')) {
            int first = ++at;
            int digits = 0;
            for (; isDigit(bytes[at]); at++) {
                digits = 10 * digits + (bytes[at] - '0');
            }
            if (at == first || at - first > Stamp.MOST_DECIMALS || (mark == ':' && at - first < 3)) {
                return DECLINED;
            }
            seconds += digits / POWERS[at - first];
        }
        times[row] = hours + seconds;
        return past(after, bytes, at, end);
    }

    private int skip(byte[] bytes, int start, boolean quoted) {
        int at = start;
        while (bytes[at] != '"' && !isLineEnd(bytes[at]) && (quoted || (bytes[at] != delimiter && !(spaced && bytes[at] == '\t')))) {
            at++;
        }
        return at;
    }

    private int pastSpaces(byte[] bytes, int start) {
        int at = start;
        while (bytes[at] == ' ' || (spaced && bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    private static int past(byte[] expected, byte[] bytes, int at, int end) {
        int next = at + expected.length;
        return next < end && Arrays.equals(expected, 0, expected.length, bytes, at, next) ? next : DECLINED;
    }

    private static int sexagesimal(byte[] bytes, int at) {
        return isDigit(bytes[at]) && bytes[at] <= '5' && isDigit(bytes[at + 1]) ? 10 * (bytes[at] - '0') + bytes[at + 1] - '0' : -1;
    }

    private static boolean isDigit(byte b) {
        return (char) (b - '0') <= 9;
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }
}
