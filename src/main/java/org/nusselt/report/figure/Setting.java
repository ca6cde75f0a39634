package org.nusselt.report.figure;

import java.util.ArrayList;
import org.nusselt.base.Digits;
import java.util.function.Function;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nusselt.units.Measure;
import org.nusselt.report.view.Overview;
import java.util.regex.Pattern;
import org.nusselt.result.Quantity;
import org.nusselt.result.RunResult;
import java.util.Set;
import org.nusselt.report.view.Shown;
import org.nusselt.report.view.Typography;
import org.nusselt.units.Unit;

/**
 * Something that the experimenter set, such as a tilt or a venting: a label or an input that takes a few values.
 *
 * @param values by run id, in the unit shown
 */
record Setting(String name, Label label, String suffix, Map<String, String> values) {
    private static final int MOST_LEVELS = 16;
    private static final Pattern NUMBER = Pattern.compile("-?" + Measure.NUMBER);

    /** Angles first. Of two settings that always change together, only the first is given. */
    static List<Setting> of(Overview overview) {
        List<Setting> settings = new ArrayList<>();
        for (String label : overview.groupingLabels()) {
            settings.add(new Setting(label, Label.of(label), "", values(overview, run -> run.labels().getOrDefault(label, ""))));
        }
        for (String input : overview.quantities(Quantity.Role.INPUT)) {
            Unit unit = overview.unit(input);
            Setting setting = new Setting(input, Label.of(input, unit), Typography.suffix(unit),
                    values(overview, run -> Digits.significant(unit.fromSi(run.quantity(input).value()), 9)));
            int levels = new HashSet<>(setting.values().values()).size();
            if (levels > 1 && Shown.isAngle(unit)) {
                settings.add(0, setting);
            } else if (levels > 1 && levels <= MOST_LEVELS && 2 * levels <= overview.usable().size()) {
                settings.add(setting);
            }
        }
        Set<List<Integer>> patterns = new HashSet<>();
        settings.removeIf(setting -> !patterns.add(setting.pattern()));
        return settings;
    }

    /** A word speaks for itself in a legend, and a number needs its name. */
    static String describe(String name, String value) {
        return NUMBER.matcher(value).matches() ? name + " = " + value : value;
    }

    String describe(RunResult run) {
        String value = values.getOrDefault(run.id(), "");
        return NUMBER.matcher(value).matches()
                ? name + " = " + Typography.number(Digits.significant(number(run), 5)) + suffix
                : value;
    }

    /** Whether it can make an axis. Two values will not show a trend. */
    boolean isNumeric() {
        Set<String> levels = new HashSet<>(values.values());
        return levels.size() > 2 && levels.stream().allMatch(value -> NUMBER.matcher(value).matches());
    }

    double number(RunResult run) {
        return Double.parseDouble(values.getOrDefault(run.id(), "NaN"));
    }

    /** Which runs share a value, whatever the values are. */
    private List<Integer> pattern() {
        Map<String, Integer> seen = new HashMap<>();
        List<Integer> pattern = new ArrayList<>();
        for (String value : values.values()) {
            seen.putIfAbsent(value, seen.size());
            pattern.add(seen.get(value));
        }
        return pattern;
    }

    private static Map<String, String> values(Overview overview, Function<RunResult, String> value) {
        Map<String, String> values = new LinkedHashMap<>();
        overview.usable().forEach(run -> values.put(run.id(), value.apply(run)));
        return values;
    }
}
