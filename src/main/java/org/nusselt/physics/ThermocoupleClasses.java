package org.nusselt.physics;

import java.util.List;
import java.util.Map;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;

/** The tolerances of new thermocouple wire. */
final class ThermocoupleClasses {
    /** The limit is the greater of {@code fixed} and {@code fraction}·|t|, from {@code lowest} to {@code highest} °C. */
    private record Row(String name, String types, double lowest, double highest, double fixed, double fraction) {}

    private static final List<Row> ROWS = List.of(
            new Row("1", "E", -40, 800, 1.5, 0.004),
            new Row("1", "J", -40, 750, 1.5, 0.004),
            new Row("1", "KN", -40, 1000, 1.5, 0.004),
            new Row("1", "RS", 0, 1600, 1, 0),
            new Row("1", "T", -40, 350, 0.5, 0.004),
            new Row("2", "B", 600, 1700, 1.5, 0.0025),
            new Row("2", "E", -40, 900, 2.5, 0.0075),
            new Row("2", "J", -40, 750, 2.5, 0.0075),
            new Row("2", "KN", -40, 1200, 2.5, 0.0075),
            new Row("2", "RS", 0, 1600, 1.5, 0.0025),
            new Row("2", "T", -40, 350, 1, 0.0075),
            new Row("special", "B", 870, 1700, 0, 0.0025),
            new Row("special", "E", 0, 870, 1, 0.004),
            new Row("special", "J", 0, 760, 1.1, 0.004),
            new Row("special", "KN", 0, 1260, 1.1, 0.004),
            new Row("special", "RS", 0, 1480, 0.6, 0.001),
            new Row("special", "T", 0, 370, 0.5, 0.004),
            new Row("standard", "B", 870, 1700, 0, 0.005),
            new Row("standard", "E", -200, 870, 1.7, 0.005),
            new Row("standard", "J", 0, 760, 2.2, 0.0075),
            new Row("standard", "K", -200, 1260, 2.2, 0.0075),
            new Row("standard", "N", 0, 1260, 2.2, 0.0075),
            new Row("standard", "RS", 0, 1480, 1.5, 0.0025),
            new Row("standard", "T", -200, 370, 1, 0.0075));

    /** ASTM's standard grade has a wider fraction below 0 °C. */
    private static final Map<String, Double> BELOW_FREEZING = Map.of("E", 0.01, "K", 0.02, "T", 0.015);

    private ThermocoupleClasses() {}

    static Tolerance find(String type, String name) {
        List<Row> rows = ROWS.stream().filter(row -> row.types().contains(type)).toList();
        for (Row row : rows) {
            if (row.name().equalsIgnoreCase(name)) {
                String standard = row.name().length() == 1 ? "IEC 60584-1 class " : "ASTM E230 ";
                return new Tolerance(
                        standard + row.name() + " for type " + type,
                        row.lowest(),
                        row.highest(),
                        celsius -> limit(row, type, celsius));
            }
        }
        throw new NusseltException("type " + type + " has no class " + Spelling.quote(name) + ". Choose from "
                + Spelling.list(rows.stream().map(row -> "class " + row.name()).toList()) + ".");
    }

    private static double limit(Row row, String type, double celsius) {
        boolean cold = celsius < 0 && row.name().equals("standard");
        double fraction = cold ? BELOW_FREEZING.getOrDefault(type, row.fraction()) : row.fraction();
        // Class 1 of types R and S alone has no fraction, but widens above 1100 °C.
        double widening = fraction == 0 ? 0.003 * Math.max(0, celsius - 1100) : 0;
        return Math.max(row.fixed(), fraction * Math.abs(celsius)) + widening;
    }
}
