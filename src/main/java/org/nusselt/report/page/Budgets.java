package org.nusselt.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nusselt.base.Digits;
import org.nusselt.report.view.BudgetRow;
import org.nusselt.report.view.Overview;
import org.nusselt.report.view.Shown;
import org.nusselt.report.view.Trials;
import org.nusselt.report.view.Typography;
import org.nusselt.result.Quantity;
import org.nusselt.uncertainty.Budget;
import org.nusselt.uncertainty.BudgetLine;
import org.nusselt.uncertainty.Coverage;
import org.nusselt.uncertainty.MonteCarloResult;
import org.nusselt.units.Unit;

/** A run's uncertainty budgets, each with its totals by instrument and its Monte Carlo. */
final class Budgets {
    private final Map<String, Html> readings = new ConcurrentHashMap<>();
    private final Map<String, Source> lastSeen = new ConcurrentHashMap<>();
    private final DigitsCache threeDigits = new DigitsCache(3, number -> Html.number(Digits.significant(number, 3)));
    private final DigitsCache twoDigits = new DigitsCache(2, number -> Html.number(Digits.uncertainty(number)));
    private final DigitsCache shares = new DigitsCache(2, Budgets::share);

    /** The cells that a source has in every budget of a run, and often in every run. */
    private record Source(BudgetLine line, Html value, Html u, Html unit, Html dof) {}

    /** The first is open, and the others open at a click. */
    Html of(List<Quantity> quantities) {
        List<Html> parts = new ArrayList<>();
        for (Quantity quantity : quantities) {
            if (!quantity.budget().lines().isEmpty()) {
                List<Overview.Share> instruments = Shown.shares(quantity.budget());
                Html summary = Html.tag(
                        "summary",
                        Html.symbol(quantity.name()),
                        " = ",
                        Html.measure(quantity),
                        Html.tag("small", Html.shares(instruments, 3)));
                parts.add(Html.tag(
                        parts.isEmpty() ? "details open" : "details",
                        Html.lines(List.of(summary, budget(quantity, instruments)))));
            }
        }
        if (!parts.isEmpty()) {
            parts.add(0, Html.tag("h4", parts.size() == 1 ? "The uncertainty budget" : "The uncertainty budgets"));
        }
        return Html.lines(parts);
    }

    private Html budget(Quantity quantity, List<Overview.Share> instruments) {
        Budget budget = quantity.budget();
        HtmlTable table = new HtmlTable()
                .text("Source")
                .aside("How it was read")
                .numbers("Value", "u")
                .text("Unit")
                .numbers(
                        "dof",
                        "Sensitivity",
                        Html.heading("Contribution", quantity.unit().difference()),
                        "Share");
        boolean anyDof = budget.lines().stream().anyMatch(line -> Double.isFinite(line.dof()));
        for (BudgetLine line : budget.lines()) {
            BudgetRow row = new BudgetRow(line, quantity.unit());
            Source source = source(row);
            table.row(
                    line.source(),
                    readings.computeIfAbsent(line.reading(), Html::prose),
                    source.value(),
                    source.u(),
                    source.unit(),
                    anyDof ? source.dof() : Html.EMPTY,
                    threeDigits.of(row.sensitivity()),
                    twoDigits.of(row.contribution()),
                    Math.abs(line.share()) < 1 ? shares.of(line.share()) : share(line.share()));
        }
        List<Html> parts = new ArrayList<>(List.of(table.html(), total(quantity)));
        if (instruments.size() < budget.lines().size() && quantity.u() > 0) {
            parts.add(paragraph("By instrument", Html.of(Html.shares(instruments, Integer.MAX_VALUE), ".")));
        }
        budget.cancellations().forEach(remark -> parts.add(Html.tag("p class=\"message note\"", Html.prose(remark))));
        MonteCarloResult trials = quantity.monteCarlo();
        if (trials != null) {
            parts.add(monteCarlo(quantity, trials));
        }
        return Html.lines(parts);
    }

    private Source source(BudgetRow row) {
        BudgetLine line = row.line();
        Source last = lastSeen.get(line.source());
        if (last == null
                || Double.compare(last.line().value(), line.value()) != 0
                || last.line().u() != line.u()
                || last.line().dof() != line.dof()
                || !last.line().unit().symbol().equals(line.unit().symbol())) {
            last = new Source(
                    line,
                    Html.number(row.value()),
                    Html.number(row.u()),
                    Html.text(Typography.unit(row.unit())),
                    Html.text(Shown.dof(line.dof())));
            lastSeen.put(line.source(), last);
        }
        return last;
    }

    private static Html share(double share) {
        String bar = Math.abs(share) < 0.01 ? "0" : Digits.significant(100 * Math.min(1, Math.abs(share)), 2);
        return Html.tag("span class=\"share\" style=\"--part:" + bar + "%\"", Shown.share(share));
    }

    private static Html total(Quantity quantity) {
        Unit unit = quantity.unit();
        String suffix = Typography.suffix(unit.difference());
        double dof = quantity.estimate().dof();
        return Html.tag(
                "p",
                Html.tag("b", "Together"),
                " u = ",
                Html.number(Shown.uncertainty(quantity.u(), unit)),
                suffix,
                ", with " + Shown.dof(dof) + " degrees of freedom; U95 = "
                        + Digits.matching(Coverage.factor95(dof), 0.1) + " u = ",
                Html.number(Shown.uncertainty(quantity.estimate().expanded95(), unit)),
                suffix,
                ".");
    }

    private static Html monteCarlo(Quantity quantity, MonteCarloResult trials) {
        String outside = trials.outside() == 0
                ? ""
                : " " + trials.outside() + " of " + trials.trials()
                        + " trials left the physical domain and take no part.";
        return paragraph(
                "Monte Carlo",
                Html.prose("mean " + Shown.rounded(trials.mean(), trials.u(), quantity.unit())
                        + "; 95 % from " + Trials.interval(quantity, trials) + ", where first order gives "
                        + Shown.interval(quantity)
                        + (trials.agrees()
                                ? ". They agree."
                                : ". First order is not good enough: quote the Monte Carlo interval.")
                        + outside));
    }

    private static Html paragraph(String lead, Object words) {
        return Html.tag("p", Html.tag("b", lead), " ", words);
    }
}
