package org.nusselt.ingest;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nusselt.base.Message;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;

/**
 * How a log is laid out, as its first lines show.
 *
 * @param sample those lines
 * @param vendor the logger that wrote it, or empty
 */
record LogLayout(
        Delimiter delimiter,
        List<Row> sample,
        DataBlock block,
        LogHeader header,
        List<NumberStyle> styles,
        List<Heading> headings,
        String vendor) {
    /** A plain log shows itself in a few lines; a long table of channels above the data takes a longer look. */
    private static final int[] LOOKS = {6, 48, 512, Table.LONGEST_PREAMBLE + 512};

    private static final int ROWS_TO_BE_SURE = 16;

    /** The sample as one delimiter parts it. */
    private record Attempt(
            Delimiter delimiter, List<Row> sample, DataBlock block, LogHeader header, long digits, boolean named) {
        boolean beats(@Nullable Attempt other) {
            return other == null || digits > other.digits || (digits == other.digits && named && !other.named);
        }

        boolean isFlawless() {
            return named && !block.kinds().contains(Kind.WORD);
        }

        boolean isSure() {
            if (sample.size() <= LOOKS[0]) {
                boolean timed = block.kind(0) == Kind.STAMP
                        || TimeWords.namesTime(sample.get(0).cell(0));
                return timed
                        && isFlawless()
                        && !block.kinds().contains(Kind.BLANK)
                        && block.first() == 1
                        && block.rows().size() == LOOKS[0] - 1
                        && block.kind(1) == Kind.NUMBER
                        && !sample.get(1).cell(0).equals(sample.get(2).cell(0))
                        && (delimiter == Delimiter.COMMA
                                || !sample.get(1).text().contains(","));
            }
            return block.rows().size() >= ROWS_TO_BE_SURE
                    && (block.kinds().contains(Kind.STAMP) || !block.kinds().contains(Kind.WORD));
        }
    }

    static LogLayout find(Table table, String file, ReadOptions options, List<Message> messages) throws IOException {
        Attempt best = null;
        for (int look = 0;
                look < LOOKS.length
                        && (best == null
                                || (!best.isSure() && (look == 1 || 2 * best.sample.size() > LOOKS[look - 1])));
                look++) {
            best = null;
            for (Delimiter delimiter : table.delimiters(LOOKS[look])) {
                if (delimiter != Delimiter.SPACE || best == null || !best.isFlawless()) {
                    Attempt attempt = attempt(table.ahead(LOOKS[look], delimiter), delimiter, file, options);
                    best = attempt != null && attempt.beats(best) ? attempt : best;
                }
            }
        }
        if (best == null) {
            boolean empty = table.ahead(LOOKS[2], Delimiter.NONE).stream().allMatch(Row::isBlank);
            throw new NusseltException(
                    empty
                            ? file + " is empty. Export the log again."
                            : file
                                    + " has no rows of numbers. Check that the export finished and that this is the log; if it is,"
                                    + " say how it is written, such as `log: {delimiter: semicolon, encoding: UTF-16}`.");
        }
        return of(best, file, options, messages);
    }

    int width() {
        return headings.size();
    }

    /** The columns of one kind; for numbers, not those that show only codes. */
    List<Integer> columns(Kind kind) {
        return IntStream.range(0, width())
                .filter(column ->
                        block.kind(column) == kind && block.rows().stream().anyMatch(row -> row.kind(column) == kind))
                .boxed()
                .toList();
    }

    String place(String file, int column) {
        return file + ", column " + Spelling.quote(headings.get(column).name());
    }

    /** The number of cells that a whole row has, not counting remarks after its last value. */
    int fullWidth() {
        return Math.min(block.valueWidth(), block.quantile(0.1, Row::size));
    }

    /** The last line before anything that may be data. */
    long lastHeaderLine() {
        Row names = header.names();
        return names != null ? names.line() : block.rows().get(0).line() - 1;
    }

    private static @Nullable Attempt attempt(List<Row> sample, Delimiter delimiter, String file, ReadOptions options) {
        boolean labView = LabView.wrote(sample);
        Integer line = labView && options.header() == null ? LabView.headerLine(sample) : options.header();
        if (labView && (delimiter == Delimiter.SPACE || line == null)) {
            return null;
        }
        if (delimiter != Delimiter.SPACE) {
            sample.forEach(row -> row.withinLimits(file));
        }
        DataBlock block = DataBlock.find(
                sample, delimiter, row -> (line == null || row.line() > line) && !(labView && LabView.isHeader(row)));
        if (block == null) {
            return null;
        }
        block.rows().forEach(row -> row.withinLimits(file));
        LogHeader header = LogHeader.find(sample, block, delimiter, line);
        return new Attempt(
                delimiter, sample, block, header, DataBlock.digitsExplained(block.rows()), header.namesAll(block));
    }

    private static LogLayout of(Attempt found, String file, ReadOptions options, List<Message> messages) {
        DataBlock block = found.block;
        Row names = found.header.names();
        int width = Math.max(block.quantile(0.9, Row::width), names == null ? 1 : names.width());
        Character decimal = options.decimal() != null ? options.decimal() : LabView.decimalMark(found.sample);
        List<NumberStyle> styles = NumberStyle.of(block.rows(), width, found.delimiter, decimal);
        if (names != null && names.size() < Math.min(width, block.valueWidth())) {
            String fault = file + " line " + names.line() + " names " + names.size() + " columns, but the rows have "
                    + width + " cells.";
            if (found.delimiter == Delimiter.COMMA && !hasPoints(block)) {
                throw new NusseltException(
                        fault + " Commas seem to mark decimals as well as part the cells. Export it with"
                                + " semicolons or decimal points, or name the columns by position after `log: {header: none}`.");
            }
            messages.add(Message.warning(
                    fault + " The names were given to the first of them: check that they belong there."));
        }
        long skipped = found.header.above().stream()
                .filter(row -> row.width() > 1 && row.count(Kind.WORD) == 0)
                .count();
        if (skipped > 5) {
            messages.add(
                    Message.warning(
                            file + ": " + skipped + " rows of numbers above line "
                                    + block.rows().get(0).line()
                                    + " were left out, since their columns differ from the rest. `log: {range: A1:Z100}` reads a part alone."));
        }
        return new LogLayout(
                found.delimiter,
                found.sample,
                block,
                found.header,
                styles,
                found.header.headings(block, styles),
                Vendors.recognise(found.sample, block));
    }

    private static boolean hasPoints(DataBlock block) {
        return block.rows().stream()
                .anyMatch(row -> IntStream.range(0, row.size())
                        .anyMatch(column -> row.kind(column) == Kind.NUMBER
                                && row.cell(column).contains(".")));
    }
}
