package org.nusselt.result;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Runs as a Tablesaw table, a row each: {@code id}, {@code status}, each label, and for each quantity x the columns
 * {@code x} and {@code u(x)}, in SI. Tablesaw ignores case in names, so the later of {@code H} and {@code h} is given a
 * suffix, results and formulas coming before inputs: ask {@link #column} for the name.
 */
public final class RunTable {
    private final Table table = Table.create("runs");
    private final Map<String, String> columns = new HashMap<>();

    public RunTable(List<RunResult> runs) {
        Set<String> labels = new LinkedHashSet<>();
        Set<String> quantities = new LinkedHashSet<>();
        Set<String> inputs = new LinkedHashSet<>();
        for (RunResult run : runs) {
            labels.addAll(run.labels().keySet());
            for (Quantity quantity : run.reported()) {
                (quantity.role() == Quantity.Role.INPUT ? inputs : quantities).add(quantity.name());
            }
        }
        quantities.addAll(inputs);
        addText("id", runs, RunResult::id);
        addText("status", runs, run -> run.status().word());
        for (String name : quantities) {
            addNumbers(name, name, runs, Quantity::value);
            addNumbers("u(" + name + ")", name, runs, Quantity::u);
        }
        for (String label : labels) {
            addText(label, runs, run -> run.labels().getOrDefault(label, ""));
        }
    }

    public Table table() {
        return table;
    }

    /** The table's name for a quantity, for {@code u(quantity)} or for a label. */
    public String column(String name) {
        String column = columns.get(name);
        if (column == null) {
            throw new NusseltException("The runs have no " + Spelling.quote(name) + ". "
                    + Spelling.mend(name, new TreeSet<>(columns.keySet())));
        }
        return column;
    }

    private void addText(String name, List<RunResult> runs, Function<RunResult, String> text) {
        table.addColumns(StringColumn.create(freeName(name), runs.stream().map(text)));
    }

    private void addNumbers(String heading, String name, List<RunResult> runs, ToDoubleFunction<Quantity> number) {
        double[] values = new double[runs.size()];
        for (int row = 0; row < values.length; row++) {
            Quantity quantity = runs.get(row).quantities().get(name);
            values[row] = quantity == null ? Double.NaN : number.applyAsDouble(quantity);
        }
        table.addColumns(DoubleColumn.create(freeName(heading), values));
    }

    private String freeName(String name) {
        String free = name;
        for (int n = 2; table.containsColumn(free); n++) {
            free = name + "_" + n;
        }
        columns.putIfAbsent(name, free);
        return free;
    }
}
