package org.nusselt.report.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.nusselt.units.Measure;

/** Writes a grid as RFC 4180 CSV in UTF-8, which a spreadsheet opens with no live formula. */
public final class Csv implements Grid.Cells {
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final byte[] NOTHING = {};
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]" + Measure.NUMBER);
    private static final int REMEMBERED_BITS = 10;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private boolean inRow;

    // Budgets repeat most of their cells, so each text is quoted once and recent numbers are not converted again.
    private final Map<String, byte[]> texts = new HashMap<>();
    private final double[] recentNumbers = new double[1 << REMEMBERED_BITS];
    private final byte[][] recentDigits = new byte[1 << REMEMBERED_BITS][];

    private Csv(OutputStream out) {
        this.out = out;
        Arrays.fill(recentNumbers, Double.NaN);
    }

    public static void write(Grid grid, OutputStream out) throws IOException {
        // Excel reads UTF-8 only after the mark. Plain ASCII does without it, which suits scripts.
        if (!isAscii(grid)) {
            out.write(BYTE_ORDER_MARK);
        }
        Csv csv = new Csv(out);
        try {
            fill(grid, csv);
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public Csv text(String text) {
        return cell(texts.computeIfAbsent(text, Csv::quoted));
    }

    @Override
    public Csv number(double number) {
        if (!Double.isFinite(number)) {
            return cell(NOTHING);
        }
        int slot = (int) ((Double.doubleToRawLongBits(number) * 0x9E3779B97F4A7C15L) >>> (64 - REMEMBERED_BITS));
        if (recentNumbers[slot] != number) {
            recentNumbers[slot] = number;
            String digits =
                    number == (int) number ? Integer.toString((int) number) : NumberOutput.toString(number, true);
            recentDigits[slot] = digits.getBytes(StandardCharsets.ISO_8859_1);
        }
        return cell(recentDigits[slot]);
    }

    @Override
    public void endRow() {
        put('\r');
        put('\n');
        inRow = false;
    }

    private static byte[] quoted(String text) {
        if (text.isEmpty()) {
            return NOTHING;
        }
        String start = text.stripLeading();
        boolean live = !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(start).matches();
        String cell = CSVFormat.RFC4180.format(live ? "'" + text : text);
        // Where the list separator is a semicolon, a spreadsheet would start a new cell at one.
        boolean splits = cell.charAt(0) != '"' && (cell.contains(";") || cell.contains("\t"));
        return (splits ? '"' + cell + '"' : cell).getBytes(StandardCharsets.UTF_8);
    }

    private Csv cell(byte[] bytes) {
        if (inRow) {
            put(',');
        }
        inRow = true;
        if (bytes.length <= buffer.length - filled) {
            System.arraycopy(bytes, 0, buffer, filled, bytes.length);
            filled += bytes.length;
        } else {
            for (byte b : bytes) {
                put(b);
            }
        }
        return this;
    }

    private void put(int b) {
        if (filled == buffer.length) {
            flush();
        }
        buffer[filled++] = (byte) b;
    }

    private void flush() {
        try {
            out.write(buffer, 0, filled);
            filled = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(Grid grid, Grid.Cells cells) {
        grid.headings().forEach(cells::text);
        cells.endRow();
        grid.rows().accept(cells);
    }

    private static boolean isAscii(Grid grid) {
        Set<String> texts = new HashSet<>();
        fill(grid, new Grid.Cells() {
            @Override
            public Grid.Cells text(String text) {
                texts.add(text);
                return this;
            }

            @Override
            public Grid.Cells number(double number) {
                return this;
            }

            @Override
            public void endRow() {}
        });
        return StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", texts));
    }
}
