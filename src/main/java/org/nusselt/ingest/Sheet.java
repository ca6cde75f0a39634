package org.nusselt.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nusselt.base.Message;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;

/** A table that people fill in: a run sheet, a fringe table, properties, points to fit. Rows count from 0. */
public final class Sheet {
    private final Source source;
    private final List<Heading> headings = new ArrayList<>();
    private final List<String[]> rows;

    private Sheet(TextFile file) {
        source = file.source();
        List<String[]> lines = file.text()
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.split(",", -1))
                .toList();
        rows = lines.subList(1, lines.size());
        for (String cell : lines.get(0)) {
            Matcher unit = Pattern.compile("(.*?) *\\((.*)\\)").matcher(cell.strip());
            boolean has = unit.matches();
            headings.add(new Heading(
                    has ? unit.group(1) : cell.strip(),
                    has ? unit.group(2) : "",
                    List.of(cell.strip()),
                    headings.size() + 1));
        }
    }

    public static Sheet read(Path file, ReadOptions options) {
        return new Sheet(TextFile.read(file, 1 << 28));
    }

    public Source source() {
        return source;
    }

    public List<Heading> headings() {
        return List.copyOf(headings);
    }

    public int rows() {
        return rows.size();
    }

    public List<Message> messages() {
        return List.of();
    }

    public Optional<Heading> find(String name) {
        return headings.stream()
                .filter(h -> h.name().equals(name) || h.aliases().contains(name))
                .findFirst();
    }

    public String text(int row, Heading column) {
        String[] cells = rows.get(row);
        return column.position() > cells.length ? "" : cells[column.position() - 1].strip();
    }

    public double number(int row, Heading column) {
        String text = text(row, column);
        try {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new NusseltException(place(row, column) + ": " + Spelling.quote(text) + " is not a number.", e);
        }
    }

    public String place(int row, Heading column) {
        return source.file().getFileName() + " line " + (row + 2) + ", column " + Spelling.quote(column.name());
    }
}
