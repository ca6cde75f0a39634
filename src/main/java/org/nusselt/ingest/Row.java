package org.nusselt.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nusselt.base.NusseltException;

/** One row of a table as cleaned text, and the kind of each cell. Columns count from 0. */
final class Row {
    static final int MOST_COLUMNS = 4096;

    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(?:(?:grand |sub)?totals?|sum|summe|gesamt|mean|average|avg|mittelwert|moyenne|median|min|max|minimum"
                    + "|maximum|std|st\\.? ?dev|standard deviation|合計|平均)[.:]?");

    private final long line;
    private final String text;
    private final List<String> cells;
    private final boolean ended;
    private final Kind[] kinds;

    /** Each cell's numeral or stamp. */
    private final @Nullable Object[] values;

    /**
     * Makes a row of cells as they were split.
     *
     * @param text the line before it was split; empty if there was none
     * @param ended false for a last line with no line end
     */
    Row(long line, String text, List<String> cells, boolean ended) {
        this.line = line;
        this.text = text;
        this.cells = new ArrayList<>(cells.size());

        this.ended = ended;
        kinds = new Kind[cells.size()];
        values = new Object[cells.size()];
        for (int column = 0; column < kinds.length; column++) {
            this.cells.add(Cells.clean(cells.get(column)));
            kinds[column] = study(column);
        }
    }

    Row withCells(List<String> others) {
        return new Row(line, text, others, ended);
    }

    Row withinLimits(String file) {
        if (width() > MOST_COLUMNS) {
            throw new NusseltException(file + " line " + line + " has more than the limit of 4,096 columns."
                    + " Save it with one column for each channel and one row for each time.");
        }
        return this;
    }

    long line() {
        return line;
    }

    String text() {
        return text;
    }

    boolean ended() {
        return ended;
    }

    /** The number of cells, empty ones included. */
    int size() {
        return cells.size();
    }

    /** The number of cells up to the last that holds anything. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> cells() {
        return cells.subList(0, width());
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The first cell that holds anything, or nothing. */
    String key() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    Kind kind(int column) {
        return column < kinds.length ? kinds[column] : Kind.BLANK;
    }

    /** Null unless the cell is a number. */
    @Nullable
    Numeral numeral(int column) {
        return kind(column) == Kind.NUMBER ? (Numeral) values[column] : null;
    }

    /** Null unless the cell is a date or a time. */
    @Nullable
    Stamp stamp(int column) {
        return kind(column) == Kind.STAMP ? (Stamp) values[column] : null;
    }

    int count(Kind kind) {
        int count = 0;
        for (int column = 0; column < kinds.length; column++) {
            count += kind(column) == kind ? 1 : 0;
        }
        return count;
    }

    boolean isBlank() {
        return width() == 0;
    }

    /** A remark, or the fence around a table copied from a page. A spreadsheet's {@code #N/A} is neither. */
    boolean isComment() {
        String first = cell(0);
        return (first.startsWith("#") && kind(0) != Kind.CODE)
                || first.startsWith("//")
                || first.startsWith("% ")
                || first.startsWith("```");
    }

    /** NumPy and gnuplot write the header as a comment. */
    Row uncommented() {
        if (!isComment() || cell(0).length() == 1) {
            return this;
        }
        List<String> bare = new ArrayList<>(cells);
        bare.set(0, cell(0).replaceFirst("^(?:#+|//|%)", ""));
        return withCells(bare);
    }

    /** Totals or statistics under the data. */
    boolean isSummary() {
        String key = key();
        return !key.isEmpty()
                && Character.isLetter(key.charAt(0))
                && SUMMARY.matcher(key).matches();
    }

    private Kind study(int column) {
        String cell = cells.get(column);
        if (cell.isEmpty() || column >= MOST_COLUMNS) {
            return cell.isEmpty() ? Kind.BLANK : Kind.WORD;
        }
        values[column] = Numeral.parse(cell);
        if (values[column] != null) {
            return Kind.NUMBER;
        }
        values[column] = Stamp.parse(cell);
        if (values[column] != null) {
            return Kind.STAMP;
        }
        return Cells.isMissing(cell) || Cells.isOverload(cell) ? Kind.CODE : Kind.WORD;
    }
}
