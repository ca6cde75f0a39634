package org.nusselt.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nusselt.base.Digits;
import org.nusselt.report.view.Overview;
import org.nusselt.report.view.Shown;
import org.nusselt.result.FitResult;
import org.nusselt.result.Quantity;
import org.nusselt.result.RunResult;
import org.nusselt.result.Status;

/** The table of runs, and what each opens to. */
final class RunsSection {
    private static final int MOST_LABELS = 3;
    private static final int MOST_COLUMNS = 10;
    private static final int MOST_OPENABLE = 1500;
    private static final int BATCH = 32;

    private final Overview overview;
    private final List<RunResult> runs;
    private final RunDetails details;

    RunsSection(Overview overview) {
        this.overview = overview;
        this.runs = overview.results().runs();
        this.details = new RunDetails(overview);
    }

    Map<String, Object> context() {
        if (runs.size() == 1) {
            return Map.of("only", Html.lines(details.lines(runs.get(0))), "several", false);
        }
        List<String> names = overview.budgeted().isEmpty() ? overview.headline() : overview.budgeted();
        Object example = false;
        if (!names.isEmpty()) {
            RunResult typical = overview.typicalRun(names.get(0));
            example = Map.of("id", typical.id(), "details", Html.lines(details.lines(typical)));
        }
        Map<String, Object> several = Map.of(
                "table", table(),
                "statuses",
                        runs.stream()
                                .map(RunResult::status)
                                .distinct()
                                .sorted()
                                .map(Status::word)
                                .toList(),
                "example", example,
                "packed", packed());
        return Map.of("only", false, "several", several);
    }

    private Html table() {
        List<String> labels = new ArrayList<>(overview.labels());
        labels.sort(Comparator.comparing(label -> !overview.groupingLabels().contains(label)));
        labels = labels.subList(0, Math.min(MOST_LABELS, labels.size()));
        Set<String> wanted = new LinkedHashSet<>(overview.settings());
        wanted.removeAll(overview.headline());
        List<String> names = Stream.concat(wanted.stream().limit(2), overview.headline().stream())
                .limit(MOST_COLUMNS - 2L - labels.size())
                .toList();
        List<Html> headings = new ArrayList<>(List.of(heading("Run"), heading("Status")));
        labels.forEach(label -> headings.add(heading(label)));
        names.forEach(name -> headings.add(heading(name, Html.heading(Html.symbol(name), overview.unit(name)))));
        List<FitResult> widest = overview.fitsByName().stream()
                .max(Comparator.comparingInt(groups -> deviations(groups).size()))
                .orElse(List.of());
        Map<String, Double> deviations = deviations(widest);
        if (!deviations.isEmpty()) {
            headings.add(heading(
                    "deviation", Html.text("Off fit " + Shown.cut(widest.get(0).name(), 20))));
        }
        List<Html> rows = new ArrayList<>();
        for (RunResult run : runs) {
            List<Html> cells = cells(run, labels, names);
            Double deviation = deviations.get(run.id());
            if (!deviations.isEmpty()) {
                cells.add(
                        deviation == null
                                ? Html.tag("td")
                                : sortable(100 * deviation, Html.prose(Shown.deviation(deviation))));
            }
            rows.add(Html.tag("tr data-status=\"" + run.status().word() + "\"", cells.toArray()));
        }
        return Html.of(Html.tag("thead", Html.tag("tr", headings.toArray())), Html.tag("tbody", Html.lines(rows)));
    }

    private static List<Html> cells(RunResult run, List<String> labels, List<String> names) {
        List<Html> cells = new ArrayList<>();
        cells.add(Html.tag("td", Html.tag("button aria-expanded=\"false\"", run.id())));
        cells.add(Html.tag("td", Html.badge(run.status())));
        labels.forEach(label -> cells.add(Html.tag("td", Shown.cut(run.labels().getOrDefault(label, ""), 60))));
        for (String name : names) {
            Quantity quantity = run.quantities().get(name);
            cells.add(
                    quantity == null
                            ? Html.tag("td")
                            : sortable(quantity.unit().fromSi(quantity.value()), Html.number(Shown.rounded(quantity))));
        }
        return cells;
    }

    /** Each run's deviation from one fit, whose groups share the runs out among them. */
    private static Map<String, Double> deviations(List<FitResult> groups) {
        Map<String, Double> deviations = new HashMap<>();
        for (FitResult fit : groups) {
            if (fit.law() != null) {
                fit.law().points().forEach(point -> deviations.put(point.run(), point.deviation()));
            }
        }
        deviations.values().removeIf(deviation -> !Double.isFinite(deviation));
        return deviations;
    }

    private static Html heading(String words) {
        return Html.tag("th", Html.tag("button", words));
    }

    /** Of a column of numbers, which the filter knows by this name. */
    private static Html heading(String name, Html shown) {
        return Html.tag("th class=\"n\" data-name=\"" + Html.text(name) + "\"", Html.tag("button", shown));
    }

    private static Html sortable(double key, Html shown) {
        return Html.tag("td class=\"n\" data-key=\"" + Digits.significant(key, 12) + "\"", shown);
    }

    /** Past a number of runs that would make the page too heavy, those in doubt keep their details first. */
    private String packed() {
        Set<String> openable = runs.stream()
                .sorted(Comparator.comparing(run -> run.status() == Status.OK))
                .limit(MOST_OPENABLE)
                .map(RunResult::id)
                .collect(Collectors.toSet());
        Html absent = Html.tag(
                "p",
                "The page has room for the details of " + MOST_OPENABLE
                        + " runs. This one's are in results.json and budget.csv.");
        Packer packer = new Packer();
        for (int from = 0; from < runs.size(); from += BATCH) {
            runs.subList(from, Math.min(runs.size(), from + BATCH)).parallelStream()
                    .map(run -> openable.contains(run.id()) ? details.lines(run) : List.of(absent))
                    .toList()
                    .forEach(packer::add);
        }
        return packer.json();
    }
}
