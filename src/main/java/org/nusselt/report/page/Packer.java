package org.nusselt.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/**
 * Stores the details of many runs in little room, for the page's script to unpack when one is opened. Runs differ in
 * little but their numbers, so each form of line is kept once, as first met. A later line is the index of its form and
 * the numbers in which it differs, such as {@code 12|3.4||5}; lines are joined by semicolons.
 */
final class Packer {
    private final Map<String, Form> forms = new HashMap<>();
    private final List<String> firstLines = new ArrayList<>();
    private final StringJoiner runs = new StringJoiner(",\n", "[", "]");

    private record Form(int index, String line, int[] bounds) {}

    void add(Html run) {
        StringBuilder packed = new StringBuilder("\"");
        for (String line : run.markup().split("\n", -1)) {
            packed.append(packed.length() > 1 ? ";" : "");
            pack(line, packed);
        }
        runs.add(packed.append('"'));
    }

    /** Safe inside a script element, having no {@code <}. */
    String json() {
        StringJoiner lines = new StringJoiner(",\n", "[", "]");
        for (String line : firstLines) {
            lines.add('"' + new String(JsonStringEncoder.getInstance().quoteAsString(line)).replace("<", "\\u003c") + '"');
        }
        return "{\"lines\":" + lines + ",\n\"runs\":" + runs + "}";
    }

    private void pack(String line, StringBuilder packed) {
        int[] bounds = numbers(line);
        StringBuilder shape = new StringBuilder(line.length());
        int from = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            shape.append(line, from, bounds[i]).append('0');
            from = bounds[i + 1];
        }
        Form form = forms.computeIfAbsent(shape.append(line, from, line.length()).toString(), key -> {
            firstLines.add(line);
            return new Form(firstLines.size() - 1, line, bounds);
        });
        packed.append(form.index());
        int unchanged = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            int length = bounds[i + 1] - bounds[i];
            int first = form.bounds()[i];
            if (length == form.bounds()[i + 1] - first && line.regionMatches(bounds[i], form.line(), first, length)) {
                unchanged++;
            } else {
                packed.append("|".repeat(unchanged + 1)).append(line, bounds[i], bounds[i + 1]);
                unchanged = 0;
            }
        }
    }

    /** The start and end of each match of {@code \d[\d. -]*}, the pattern by which the script splits a line. */
    private static int[] numbers(String line) {
        int[] bounds = new int[16];
        int count = 0;
        boolean inside = false;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : '\n';
            boolean belongs = (c >= '0' && c <= '9') || (inside && (c == '.' || c == ' ' || c == '-'));
            if (belongs != inside) {
                bounds = count == bounds.length ? Arrays.copyOf(bounds, 2 * count) : bounds;
                bounds[count++] = i;
                inside = belongs;
            }
        }
        return Arrays.copyOf(bounds, count);
    }
}
