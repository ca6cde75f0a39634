package org.nusselt.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nusselt.base.Digits;
import org.nusselt.formula.Expression;
import org.nusselt.report.view.Typesetter;
import org.nusselt.result.Quantity;
import org.nusselt.result.RunResult;

/** A run's arithmetic, step by step with the numbers in, to be checked by hand. */
final class Workings {
    private static final int LEAST_DIGITS = 5;
    private static final int MOST_DIGITS = 11;

    private final Map<Expression, Html> formulas = new ConcurrentHashMap<>();
    private final Map<String, Html> symbols = new ConcurrentHashMap<>();

    Html of(RunResult run) {
        Map<String, String> digits = new HashMap<>();
        run.quantities().forEach((name, quantity) -> digits.put(name, digits(quantity)));
        Typesetter numbers = new Typesetter(MathMl.NOTATION).withValues(digits::get);
        List<Html> given = new ArrayList<>();
        HtmlTable steps = new HtmlTable().text("Step").numbers("Value ± u");
        for (Quantity quantity : run.quantities().values()) {
            Expression formula = quantity.formula();
            Html symbol = symbols.computeIfAbsent(quantity.name(), name -> MathMl.formula(new Expression.Name(name)));
            Html value = Html.measure(quantity);
            if (formula == null || formula instanceof Expression.Constant) {
                given.add(Html.tag("li", symbol, value));
                continue;
            }
            Html step = Html.of(symbol, MathMl.equalTo(formulas.computeIfAbsent(formula, MathMl::formula)));
            if (formula instanceof Expression.Call && !formula.names().isEmpty()) {
                step = Html.of(step, MathMl.equalTo(MathMl.formula(formula, numbers)));
            }
            steps.row(
                    Html.of(step, MathMl.equalTo(MathMl.formula(new Expression.Name(quantity.name()), numbers))),
                    value);
        }
        List<Html> parts = new ArrayList<>();
        if (!given.isEmpty()) {
            parts.add(Html.tag("h4", "Measured and stated"));
            parts.add(Html.tag("ul class=\"given\"", Html.lines(given)));
        }
        Html table = steps.html();
        if (!table.markup().isEmpty()) {
            parts.add(Html.tag("h4", "The arithmetic"));
            parts.add(
                    Html.tag(
                            "p",
                            "The numbers in each step are in SI, with temperatures in kelvin and angles in radians, and keep spare digits."));
            parts.add(table);
        }
        return Html.lines(parts);
    }

    /** Enough to carry the third digit of u, so that a difference of two near values still comes out right. */
    private static String digits(Quantity quantity) {
        double fineness = Math.abs(quantity.value()) / quantity.u();
        int digits = Double.isFinite(fineness) ? 3 + (int) Math.log10(Math.max(1, fineness)) : 7;
        int least = quantity.unit().hasOffset() ? LEAST_DIGITS + 1 : LEAST_DIGITS;
        return Digits.significant(quantity.value(), Math.max(least, Math.min(MOST_DIGITS, digits)));
    }
}
