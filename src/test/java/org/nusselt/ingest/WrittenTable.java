package org.nusselt.ingest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** A synthetic log, and its bytes in a random mix of the forms in which people save one. */
record WrittenTable(byte[] bytes, String form, int step, List<double[]> columns) {
    static final List<String> NAMES = List.of("Plate", "Wall in", "Heater");
    static final List<String> UNITS = List.of("°C", "°C", "V");

    private static final List<String> STAMPS = List.of(
            "yyyy-MM-dd'T'HH:mm:ss",
            "dd/MM/yyyy HH:mm:ss",
            "M/d/yy h:mm:ss a",
            "dd.MM.yyyy HH:mm:ss",
            "HH:mm:ss.SSS",
            "d MMM yyyy HH:mm:ss",
            "yyyy/MM/dd HH:mm:ss:SSS",
            "");

    static WrittenTable of(Random random) {
        String delimiter = pick(random, ",", ", ", ";", "\t", "  ");
        boolean spaced = delimiter.isBlank() && !delimiter.equals("\t");
        boolean quoted = random.nextInt(4) == 0;
        char mark = (quoted || !delimiter.startsWith(",")) && random.nextBoolean() ? ',' : '.';
        String number = pick(random, "%.2f", "%+.2f", "%.5E", "%7.2f");
        String stamp = STAMPS.get(random.nextInt(STAMPS.size()));
        int step = 1 + random.nextInt(90);
        int rows = 2 + random.nextInt(random.nextBoolean() ? 10 : 120);
        List<double[]> columns = NAMES.stream()
                .map(name -> random.ints(rows, -5000, 50_000)
                        .mapToDouble(i -> i / 100.0)
                        .toArray())
                .toList();
        String tail =
                !spaced && random.nextInt(4) == 0 ? delimiter.strip().isEmpty() ? delimiter : delimiter.strip() : "";
        Function<List<String>, String> line = cells ->
                cells.stream().map(cell -> quoted ? '"' + cell + '"' : cell).collect(Collectors.joining(delimiter))
                        + tail;

        List<String> lines = new ArrayList<>(pick(
                random,
                List.of(),
                List.of("Cooling test 3", ""),
                List.of("# Exported: 2026-03-05", "# by the logger"),
                List.of("Operator:" + delimiter + "Kim", "Rows:" + delimiter + "7")));
        if (random.nextBoolean()) {
            lines.add(line.apply(List.of("Time", "Plate", "Wall in", "Heater")));
            lines.add(line.apply(List.of(stamp.isEmpty() ? "s" : "-", "°C", "°C", "V")));
        } else {
            lines.add(line.apply(
                    List.of(stamp.isEmpty() ? "Time (s)" : "Time", "Plate (°C)", "Wall in [°C]", "Heater (V)")));
        }
        LocalDateTime start =
                LocalDateTime.of(2026, 1 + random.nextInt(12), 1 + random.nextInt(28), 23, random.nextInt(60));
        for (int row = 0; row < rows; row++) {
            List<String> cells = new ArrayList<>();
            cells.add(
                    stamp.isEmpty()
                            ? String.valueOf(row * step)
                            : start.plusSeconds((long) row * step)
                                    .format(DateTimeFormatter.ofPattern(stamp, Locale.US)));
            for (double[] column : columns) {
                cells.add(String.format(Locale.ROOT, number, column[row]).replace('.', mark));
            }
            if (random.nextInt(20) == 0) {
                lines.add(pick(random, "", "  ", "# door opened"));
            }
            lines.add(line.apply(cells));
        }
        String end = pick(random, "\n", "\r\n", "\r");
        String text = String.join(end, lines) + pick(random, end, "", end + end);
        String encoding = pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "Shift_JIS");
        byte[] bytes = ((encoding.equals("UTF-8") && random.nextBoolean() ? "\ufeff" : "") + text)
                .getBytes(Charset.forName(encoding));
        return new WrittenTable(random.nextInt(5) == 0 ? gzip(bytes) : bytes, encoding + "\n" + text, step, columns);
    }

    @SafeVarargs
    static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
