package org.nusselt.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table that leaves out the columns in which it has nothing. Cells are markup, or else text to escape. */
final class HtmlTable {
    private final List<Html> headings = new ArrayList<>();
    private final List<String> cellStarts = new ArrayList<>();
    private final List<Html[]> rows = new ArrayList<>();

    HtmlTable text(Object heading) {
        return column(heading, "");
    }

    /** A column of text in smaller type, for remarks. */
    HtmlTable aside(Object heading) {
        return column(heading, " class=\"aside\"");
    }

    HtmlTable numbers(Object... headings) {
        for (Object heading : headings) {
            column(heading, " class=\"n\"");
        }
        return this;
    }

    void row(Object... cells) {
        Html[] row = new Html[cells.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = cells[i] instanceof Html html ? html : Html.text(cells[i].toString());
        }
        rows.add(row);
    }

    /** Nothing at all if there are no rows. The end tags that HTML makes optional are left out. */
    Html html() {
        if (rows.isEmpty()) {
            return Html.EMPTY;
        }
        int[] filled = IntStream.range(0, headings.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !row[column].markup().isEmpty()))
                .toArray();
        List<String> table = new ArrayList<>(List.of("<div class=\"scroll\"><table><thead><tr>"));
        for (int column : filled) {
            table.add(cellStarts.get(column).replace("<td", "<th") + headings.get(column));
        }
        table.add("<tbody>");
        for (Html[] row : rows) {
            table.add("\n<tr>");
            for (int column : filled) {
                table.add(cellStarts.get(column));
                table.add(row[column].markup());
            }
        }
        table.add("\n</table></div>");
        return new Html(String.join("", table));
    }

    private HtmlTable column(Object heading, String style) {
        headings.add(Html.of(heading));
        cellStarts.add("<td" + style + ">");
        return this;
    }
}
