package org.nusselt.report.page;

import java.util.ArrayList;
import org.nusselt.uncertainty.BudgetLine;
import java.util.stream.Collectors;
import org.nusselt.base.Digits;
import org.nusselt.result.FitResult;
import org.nusselt.result.FittedLaw;
import java.util.HashMap;
import org.nusselt.report.view.Laws;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nusselt.report.view.Overview;
import org.nusselt.report.view.Shown;
import org.nusselt.result.Status;
import org.nusselt.report.view.Typography;
import org.nusselt.units.Unit;

/** One fit, as the first section shows it. */
final class FitCard {
    private static final double NEGLIGIBLE_SHARE = 5e-4;

    private FitCard() {}

    static Map<String, Object> context(FitResult fit, Overview overview) {
        Map<String, Object> card = new HashMap<>();
        card.put("title", Laws.title(fit));
        card.put("badge", fit.status() == Status.OK ? "" : Html.badge(fit.status()));
        card.put("model", MathMl.equation(fit.response(), fit.model()));
        card.put("messages", Html.messages(fit.messages()));
        FittedLaw law = fit.law();
        card.put("law", law == null ? false : law(fit, law, overview));
        return card;
    }

    private static Map<String, Object> law(FitResult fit, FittedLaw law, Overview overview) {
        List<Html> ranges = law.ranges().stream()
                .map(range -> Html.tag("span class=\"whole\"", Html.symbol(range.variable()), range.low() < range.high() ? " from " : " = ",
                        Html.prose(Shown.span(range.low(), range.high(), range.unit())), Typography.suffix(range.unit())))
                .toList();
        String how = "Least squares on " + (law.logResiduals() ? "logarithms" : "the values themselves")
                + (law.weighted() ? ", each run weighted by its random errors in every variable." : ", with equal weights.");
        return Map.of(
                "equation", MathMl.equation(fit.response(), Laws.withValues(fit, law)),
                "ranges", ranges.stream().map(Html::markup).collect(Collectors.joining(", ")),
                "units", Laws.unitsRemark(fit, law, overview::unit),
                "parameters", parameters(law),
                "statistics", Html.prose(String.join(", ", Laws.statistics(law)).replace("chi²", "χ²") + ". " + Laws.closeness(law)),
                "how", how,
                "restated", restated(fit, law).markup(),
                "correlation", correlation(law).markup(),
                "budget", budget(law).markup());
    }

    private static Html parameters(FittedLaw law) {
        HtmlTable table = new HtmlTable().text("Constant").numbers("Value ± u", "95 % interval", "u, scatter", "u, systematic", "Published").text("Largest source");
        boolean systematic = law.parameters().stream().anyMatch(parameter -> parameter.uSystematic() > 0);
        for (FittedLaw.Parameter parameter : law.parameters()) {
            boolean split = systematic && !parameter.fixed();
            table.row(
                    Html.symbol(parameter.name()),
                    Html.number(Digits.round(parameter.value(), parameter.u())),
                    parameter.fixed() ? "fixed" : Html.prose(Laws.interval(parameter)),
                    split ? Html.number(Digits.uncertainty(parameter.uScatter())) : "",
                    split ? Html.number(Laws.systematic(parameter)) : "",
                    Double.isNaN(parameter.published()) ? "" : Html.number(Digits.significant(parameter.published(), 6)),
                    split ? Html.shares(Shown.shares(parameter.budget()), 1) : "");
        }
        return table.html();
    }

    private static Html restated(FitResult fit, FittedLaw law) {
        FittedLaw.Restated restated = law.restated();
        if (restated == null) {
            return Html.EMPTY;
        }
        FittedLaw.Parameter constant = restated.constant();
        return Html.of(
                MathMl.equation(fit.response(), Laws.withValues(law, restated)),
                ", with the constant ",
                Html.measure(constant.value(), constant.u(), Unit.ONE),
                Html.prose(" (95 %: " + Laws.interval(constant) + ")."));
    }

    private static Html correlation(FittedLaw law) {
        List<FittedLaw.Parameter> free = free(law);
        if (free.size() < 2) {
            return Html.EMPTY;
        }
        HtmlTable table = new HtmlTable().text("Correlation");
        free.forEach(parameter -> table.numbers(Html.symbol(parameter.name())));
        for (int i = 0; i < free.size(); i++) {
            List<Object> row = new ArrayList<>(List.of(Html.symbol(free.get(i).name())));
            law.correlation().get(i).forEach(r -> row.add(Double.isNaN(r) ? "" : Html.number(Digits.matching(r, 0.001))));
            table.row(row.toArray());
        }
        return table.html();
    }

    /** A row for each source that matters to some constant, with its contribution to each. */
    private static Html budget(FittedLaw law) {
        List<FittedLaw.Parameter> free = free(law);
        Map<String, Double> sources = new LinkedHashMap<>();
        free.forEach(parameter -> parameter.budget().lines().forEach(line -> sources.merge(line.source(), Math.abs(line.share()), Math::max)));
        if (sources.size() < 2) {
            return Html.EMPTY;
        }
        HtmlTable table = new HtmlTable().text("Share of the variance");
        free.forEach(parameter -> table.numbers(Html.symbol(parameter.name())));
        sources.entrySet().stream()
                .filter(source -> source.getValue() > NEGLIGIBLE_SHARE)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(source -> {
                    List<Object> row = new ArrayList<>(List.of(source.getKey()));
                    free.forEach(parameter -> row.add(Shown.share(parameter.budget().line(source.getKey()).map(BudgetLine::share).orElse(0.0))));
                    table.row(row.toArray());
                });
        return table.html();
    }

    private static List<FittedLaw.Parameter> free(FittedLaw law) {
        return law.parameters().stream().filter(parameter -> !parameter.fixed()).toList();
    }
}
