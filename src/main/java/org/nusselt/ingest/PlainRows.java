package org.nusselt.ingest;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The fast path: reads rows of plain numbers straight from the bytes. It decides nothing. At any
 * row that is out of the ordinary it stops, and {@link LogRows} reads that row. Rows shaped like the last one go faster still, by its {@link RowPattern}.
 *
 * <p>It knows no format of dates either. It takes a stamp only if all but its minutes and seconds is, byte for byte, as
 * in the last row that {@link LogRows} read.
 */
final class PlainRows {
    /** So many digits, and so large a power of ten, are exact in a double; their quotient then rounds correctly. */
    static final int EXACT_DIGITS = 15;

    static final int EXACT_POWER = 22;

    private static final int DECLINED = -1;
    private static final int WORTH_A_PATTERN = 32;
    private static final int BLOCK_CELLS = 2048;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_POWER + 1).toArray();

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

    /** Where each cell of the last row lay in the buffer, without its padding and quotes. */
    private final int[] cellStarts;

    private final int[] cellEnds;

    /** Rows are gathered here, each with its line number last, since writing to many columns in turn is slow. */
    private final double[] block;

    private final int stride;
    private final int blockRows;

    private @Nullable RowPattern pattern;
    private int rowsBetweenPatterns = 1;
    private int lastRow;
    private boolean ready;
    private byte[] before = {};
    private byte[] after = {};
    private byte[] date = {};
    private double hours;

    /** {@code slotOf} gives each column's slot in the samples, or -1. */
    PlainRows(LogLayout layout, TimeColumns time, int[] slotOf) {
        stride = layout.width() + 1;
        blockRows = Math.max(1, BLOCK_CELLS / stride);
        block = new double[blockRows * stride];
        this.slotOf = Arrays.copyOf(slotOf, stride);
        this.slotOf[stride - 1] = Samples.LINE;
        if (time.clock() >= 0) {
            this.slotOf[time.clock()] = Samples.CLOCK;
        }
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
            roles[column] = column == time.clock()
                    ? CLOCK
                    : column == time.date() ? DATE : term ? REQUIRED : slotOf[column] >= 0 ? READING : SKIP;
            char mark = layout.styles().get(column).mark();
            // A digit never gets as far as being compared with a mark, so it stands for none.
            marks[column] = (byte) (mark == delimiter ? '0' : mark == Numeral.NO_MARK ? '.' : mark);
            otherMarks[column] = mark == Numeral.NO_MARK && delimiter != ',' ? (byte) ',' : marks[column];
        }
        cellStarts = new int[roles.length];
        cellEnds = new int[roles.length];
    }

    static double tenTo(int power) {
        return POWERS[power];
    }

    /** Takes the last row's stamp for the pattern of those to come. */
    void follow(Stamp stamp, double wholeHours, String dateCell) {
        ready = stamp.form() == Stamp.Form.FULL;
        before = stamp.before().getBytes(StandardCharsets.UTF_8);
        after = stamp.after().getBytes(StandardCharsets.UTF_8);
        date = dateCell.getBytes(StandardCharsets.UTF_8);
        hours = wholeHours;
        pattern = null;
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
        int end = lines.endOfWholeLines();
        byte[] bytes = lines.buffer();
        while (true) {
            if (pattern != null) {
                scanLikeRows(pattern, bytes, lines, end, samples);
            }
            int rows = scanBlock(lines, end, Math.min(rowsBetweenPatterns, samples.room()));
            for (int cell = 0; cell < stride && rows > 0; cell++) {
                if (slotOf[cell] >= 0) {
                    copy(cell, rows, samples.slots()[slotOf[cell]], samples.size());
                }
            }
            samples.keep(rows);
            if (rows < rowsBetweenPatterns) {
                return lines.start() == end;
            }
            if (pattern == null
                    || (end - lines.start() > 2 * pattern.length()
                            && pattern.count(bytes, lines.start(), end, 1) == 0)) {
                pattern = lastRowsPattern(lines, (rows - 1) * stride);
                // Where shapes keep changing, learning them costs more than it saves.
                rowsBetweenPatterns = Math.min(blockRows, 4 * rowsBetweenPatterns);
            }
        }
    }

    private void scanLikeRows(RowPattern shape, byte[] bytes, Lines lines, int end, Samples samples) {
        int rows = shape.count(bytes, lines.start(), end, samples.room());
        if (rows > 0 && bytes[lines.start() + rows * shape.length()] == '\n') {
            // The last row's CR may be half of a CRLF.
            rows--;
        }
        shape.read(bytes, lines.start(), rows, samples.slots(), samples.size());
        numberLines(samples.slots()[Samples.LINE], samples.size(), rows, lines.taken() + 1);
        samples.keep(rows);
        lines.take(rows * shape.length(), rows);
        rowsBetweenPatterns = rows > WORTH_A_PATTERN ? 1 : rowsBetweenPatterns;
    }

    private static void numberLines(double[] column, int first, int rows, long line) {
        for (int row = 0; row < rows; row++) {
            column[first + row] = RowPattern.toDouble(line + row);
        }
    }

    /** Of the row that was just read into this place of the block; null if it lacked cells. */
    private @Nullable RowPattern lastRowsPattern(Lines lines, int base) {
        if (cellStarts[roles.length - 1] < lastRow) {
            return null;
        }
        RowPattern shape = new RowPattern(Arrays.copyOfRange(lines.buffer(), lastRow, lines.start()));
        for (int column = 0; column < roles.length; column++) {
            int from = cellStarts[column] - lastRow;
            int to = cellEnds[column] - lastRow;
            int decimals = Math.max(0, to - after.length - from - before.length - "mm:ss.".length());
            if (roles[column] == SKIP) {
                shape.ignore(from, to);
            } else if (roles[column] == CLOCK && decimals <= Long.BYTES) {
                shape.clock(Samples.CLOCK, from + before.length, decimals, hours);
            } else if (roles[column] == CLOCK) {
                return null;
            } else if (roles[column] != DATE) {
                shape.number(slotOf[column], from, to, block[base + column]);
            }
        }
        return shape;
    }

    /** Returns how many rows it put in the block. */
    private int scanBlock(Lines lines, int end, int mostRows) {
        byte[] bytes = lines.buffer();
        int at = lines.start();
        int rows = 0;
        long line = lines.taken();
        while (at < end && rows < mostRows) {
            int next = isLineEnd(bytes[at]) ? at : row(bytes, at, end, rows * stride);
            if (next == DECLINED || next - at > Lines.LONGEST) {
                break;
            }
            line++;
            if (next > at) {
                block[++rows * stride - 1] = (double) line;
                lastRow = at;
            }
            at = bytes[next] == '\r' && next + 1 < end && bytes[next + 1] == '\n' ? next + 2 : next + 1;
        }
        lines.take(at - lines.start(), (int) (line - lines.taken()));
        return rows;
    }

    private void copy(int cell, int rows, double[] column, int first) {
        double[] from = block;
        for (int row = 0, step = stride; row < rows; row++) {
            column[first + row] = from[row * step + cell];
        }
    }

    /** Returns the place of the row's line end. No loop here passes a line end, and the buffer is known to hold one. */
    private int row(byte[] bytes, int start, int end, int base) {
        int at = start;
        int column = 0;
        do {
            at = cell(bytes, at, end, column, base + column);
            if (at == DECLINED) {
                return DECLINED;
            }
            column++;
            if (bytes[at] != delimiter || spaced) {
                int next = pastSpaces(bytes, at);
                if (isLineEnd(bytes[next])) {
                    return column == roles.length && timed ? next : finish(next, column, base);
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
        return isLineEnd(bytes[at]) ? finish(at, column, base) : DECLINED;
    }

    /** Any cell, perhaps padded or quoted. Returns the place after it. */
    private int cell(byte[] bytes, int start, int end, int column, int cell) {
        int from = pastSpaces(bytes, start);
        boolean quoted = bytes[from] == '"';
        from += quoted ? 1 : 0;
        int at = switch (roles[column]) {
            case SKIP -> skip(bytes, from, quoted);
            case CLOCK -> clock(bytes, from, end, cell);
            case DATE -> past(date, bytes, from, end);
            default -> number(bytes, from, column, cell);
        };
        if (at == DECLINED || (at == from && roles[column] == REQUIRED)) {
            return DECLINED;
        }
        cellStarts[column] = from;
        cellEnds[column] = at;
        return !quoted ? at : bytes[at] == '"' ? at + 1 : DECLINED;
    }

    private int finish(int lineEnd, int cells, int base) {
        for (int column = cells; column < roles.length; column++) {
            if (cells < fullWidth || roles[column] > READING) {
                return DECLINED;
            }
            block[base + column] = Double.NaN;
            cellStarts[column] = -1;
        }
        // With no time, only a number makes a line a row.
        boolean isRow = timed;
        for (int column = 0; column < roles.length && !isRow; column++) {
            isRow = roles[column] == READING && !Double.isNaN(block[base + column]);
        }
        return isRow ? lineEnd : DECLINED;
    }

    private int number(byte[] bytes, int start, int column, int cell) {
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
            block[cell] = Double.NaN;
            return at == start ? at : DECLINED;
        }
        if ((bytes[at] | ' ') == 'e' || count + decimals > EXACT_DIGITS) {
            at = unusual(bytes, first, at, count + decimals <= EXACT_DIGITS ? digits : -1, decimals, cell);
        } else {
            block[cell] = RowPattern.toDouble(digits) / POWERS[decimals];
        }
        if (sign == '-') {
            block[cell] = -block[cell];
        }
        return at;
    }

    /** A number with an exponent, or with too many digits to have kept them, which {@code digits} of -1 says. */
    private int unusual(byte[] bytes, int first, int from, long digits, int decimals, int cell) {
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
            block[cell] = power < 0 ? (double) digits / POWERS[-power] : (double) digits * POWERS[power];
        } else if (bytes[Math.max(first, from - decimals - 1)] != ',' && at - first < 100) {
            block[cell] = JavaDoubleParser.parseDouble(bytes, first, at - first);
        } else {
            return DECLINED;
        }
        return Double.isFinite(block[cell]) ? at : DECLINED;
    }

    private int clock(byte[] bytes, int start, int end, int cell) {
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
        block[cell] = hours + seconds;
        return past(after, bytes, at, end);
    }

    private int skip(byte[] bytes, int start, boolean quoted) {
        int at = start;
        while (bytes[at] != '"'
                && !isLineEnd(bytes[at])
                && (quoted || (bytes[at] != delimiter && !(spaced && bytes[at] == '\t')))) {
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
        return isDigit(bytes[at]) && bytes[at] <= '5' && isDigit(bytes[at + 1])
                ? 10 * (bytes[at] - '0') + bytes[at + 1] - '0'
                : -1;
    }

    private static boolean isDigit(int b) {
        return (char) (b - '0') <= 9;
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }
}
