package org.nusselt.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.nusselt.base.Digits;
import org.nusselt.plan.Plan;
import org.nusselt.plan.Target;
import org.nusselt.result.Quantity;
import org.nusselt.uncertainty.Coverage;
import org.nusselt.units.Unit;

/** A plan, for the terminal. */
public final class PlanSummary {
    private static final int MOST_RUNS = 12;
    private static final int MOST_INSTRUMENTS = 6;

    private final Target target;
    private final Lines text = new Lines();

    private PlanSummary(Target target) {
        this.target = target;
    }

    public static String of(Plan plan) {
        PlanSummary summary = new PlanSummary(plan.target());
        summary.heading();
        summary.standing(plan);
        return summary.text.toString();
    }

    /** The plan with other instruments, beside what they change. */
    public static String ofChange(Plan before, Plan after, List<String> changes) {
        PlanSummary summary = new PlanSummary(before.target());
        summary.heading();
        summary.text.paragraph("As it is, " + summary.tally(before));
        summary.text.heading("What if " + String.join(" and ", changes) + "?");
        summary.text.paragraph("An input's own terms are replaced; the shared errors that it lists stay.");
        summary.standing(after);
        return summary.text.toString();
    }

    private void heading() {
        text.heading("Target: " + measure() + " within " + target.limit()
                + (target.expanded()
                        ? " (half the 95 % interval)"
                        : " (the standard uncertainty; add U95 for the 95 % interval)"));
    }

    private void standing(Plan plan) {
        String tally = tally(plan);
        text.paragraph(Character.toUpperCase(tally.charAt(0)) + tally.substring(1));
        List<Plan.Standing> misses = plan.misses().stream()
                .sorted(Comparator.comparingDouble(
                        run -> run.allowed() / run.result().u()))
                .toList();
        if (misses.isEmpty()) {
            return;
        }
        text.heading("Runs that miss it, worst first");
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("run", target.quantity(), measure(), "met by one alone")));
        misses.stream()
                .limit(MOST_RUNS)
                .forEach(run -> rows.add(List.of(
                        run.run(),
                        run.result().toString(),
                        size(run, run.result().u()),
                        cures(run))));
        text.table(rows);
        if (misses.size() > MOST_RUNS) {
            List<String> rest =
                    misses.stream().skip(MOST_RUNS).map(Plan.Standing::run).toList();
            text.paragraph("and " + rest.size() + " more: " + String.join(", ", rest));
        }
        needs(misses.get(0), misses);
    }

    private void needs(Plan.Standing worst, List<Plan.Standing> misses) {
        text.heading("In the worst run, " + worst.run() + ", each leading source alone would have to be:");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("source", "share", "u now", "u needed")));
        for (Plan.Need need : worst.needs().stream().limit(MOST_INSTRUMENTS).toList()) {
            String needed = Double.isNaN(need.factor())
                    ? "not enough: even if perfect, " + measure() + " is " + size(worst, need.best())
                    : instrument(need, need.factor()) + " (" + Digits.significant(1 / need.factor(), 2)
                            + " times better)";
            rows.add(List.of(need.instrument(), Digits.percent(need.share()), instrument(need, 1), needed));
        }
        text.table(rows);
        if (worst.needs().stream().allMatch(need -> Double.isNaN(need.factor()))) {
            text.heading("No single source can meet the target in " + worst.run() + ". " + together(worst)
                    + " Try other instruments with --what-if.");
            return;
        }
        worst.needs().stream().map(Plan.Need::instrument).forEach(name -> forAll(name, misses));
    }

    /** The fewest of the leading sources that would do. */
    private static String together(Plan.Standing run) {
        List<String> names = run.needs().stream().map(Plan.Need::instrument).toList();
        for (int count = 2; count <= names.size(); count++) {
            double factor = run.factorTogether(names.subList(0, count));
            if (!Double.isNaN(factor)) {
                return String.join(", ", names.subList(0, count - 1)) + " and " + names.get(count - 1)
                        + " together would, each " + Digits.significant(1 / factor, 2) + " times better.";
            }
        }
        return "Every source would have to be "
                + Digits.significant(run.result().u() / run.allowed(), 2) + " times better.";
    }

    /** Says so if one instrument can bring every run within the target. */
    private void forAll(String instrument, List<Plan.Standing> misses) {
        List<Plan.Need> needs = misses.stream()
                .flatMap(run -> run.needs().stream())
                .filter(need -> need.instrument().equals(instrument) && !Double.isNaN(need.factor()))
                .sorted(Comparator.comparingDouble(Plan.Need::factor))
                .toList();
        if (needs.size() == misses.size()) {
            text.heading("Every run would meet the target with " + instrument + " at u = "
                    + instrument(needs.get(0), needs.get(0).factor()) + ".");
        }
    }

    private String tally(Plan plan) {
        List<Plan.Standing> ranked = plan.runs().stream()
                .sorted(Comparator.comparingDouble(run -> run.result().u() / run.allowed()))
                .toList();
        Plan.Standing best = ranked.get(0);
        Plan.Standing worst = ranked.get(ranked.size() - 1);
        String span = size(best, best.result().u())
                + (ranked.size() > 1 ? " to " + size(worst, worst.result().u()) : "");
        int misses = plan.misses().size();
        String verdict = ranked.size() == 1
                ? (misses == 0 ? "the run meets it" : "the run misses it")
                : (misses == 0
                        ? "all " + ranked.size() + " runs meet it"
                        : misses + " of " + ranked.size() + " runs miss it");
        return verdict + ": " + measure() + " is " + span + ".";
    }

    private static String cures(Plan.Standing run) {
        String cures = run.needs().stream()
                .filter(need -> !Double.isNaN(need.factor()))
                .limit(3)
                .map(need -> need.instrument() + " at " + instrument(need, need.factor()))
                .collect(Collectors.joining(", or "));
        return cures.isEmpty() ? "no single source" : cures;
    }

    private String measure() {
        return (target.expanded() ? "U95(" : "u(") + target.quantity() + ")";
    }

    /** A standard uncertainty of this run's result, in the target's terms. */
    private String size(Plan.Standing run, double u) {
        double size = u
                * (target.expanded() ? Coverage.factor95(run.result().estimate().dof()) : 1);
        Unit unit = target.limit().unit().difference();
        return target.isRelative()
                ? Digits.uncertainty(100 * size / Math.abs(run.result().value())) + " %"
                : Digits.uncertainty(size / unit.scale()) + unit.suffix();
    }

    private static String instrument(Plan.Need need, double factor) {
        Quantity reading = need.reading();
        if (reading == null) {
            return Digits.percent(factor) + " of today's";
        }
        Unit unit = reading.unit().difference();
        return Digits.uncertainty(factor * reading.u() / unit.scale()) + unit.suffix();
    }
}
