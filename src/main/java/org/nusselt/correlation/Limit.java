package org.nusselt.correlation;

import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;
import org.nusselt.formula.Expression;
import org.nusselt.formula.Logic;

/**
 * One of the ranges within which a correlation holds.
 *
 * @param text as it is written: a test, or {@code test when test} for a range of one piece alone
 * @param test in variables alone
 */
public record Limit(String text, Expression test) {
    /** Reads {@code 1e4 <= Ra <= 1e9} or {@code R >= 1e3 when aspect <= 2}. */
    public static Limit parse(String text, Equation equation) {
        String[] parts = text.split("\\swhen\\s", 2);
        Expression test = test(parts[0]);
        if (parts.length == 2) {
            test = new Expression.Call(Logic.IF, test(parts[1]), test, Expression.Constant.of(1));
        }
        return new Limit(text, equation.withValues(test));
    }

    private static Expression test(String text) {
        Expression test = Expression.parse(text);
        if (!(test instanceof Expression.Call call && call.operator() instanceof Logic)) {
            throw new NusseltException(Spelling.quote(text) + " is not a range. Write it like `1e4 <= Ra <= 1e9`.");
        }
        return test;
    }
}
