package org.nusselt.correlation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nusselt.base.NusseltException;
import org.nusselt.formula.Expression;
import org.nusselt.formula.Logic;

/**
 * A correlation's formula, as it is written.
 *
 * @param gives the left side: {@code Nu}, or such as {@code k_eff/k}
 * @param workings names for parts of the right side, each of which may use those before it
 * @param constants the published values of the names that a refit may change
 */
public record Equation(
        String gives, Expression right, Map<String, Expression> workings, Map<String, Expression> constants) {
    private static final int MOST_PARTS = 5000;

    public Equation {
        workings = Collections.unmodifiableMap(new LinkedHashMap<>(workings));
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    }

    /** The right side in variables and named constants. */
    public Expression withNames() {
        return expand(right);
    }

    /** A formula that may use the workings and the constants, in variables and numbers alone. */
    public Expression withValues(Expression formula) {
        return expand(formula).substitute(constants);
    }

    /** For people: a line for each piece, with the constants by name or as numbers. */
    public List<String> lines(boolean named) {
        Map<String, Expression> values = named ? Map.of() : constants;
        List<String> lines = new ArrayList<>();
        Expression rest = right.substitute(values);
        while (rest instanceof Expression.Call call && call.operator() == Logic.IF) {
            lines.add((lines.isEmpty() ? "if " : "else if ")
                    + call.arguments().get(0).text() + ": " + gives + " = "
                    + call.arguments().get(1).text());
            rest = call.arguments().get(2);
        }
        lines.add((lines.isEmpty() ? "" : "else: ") + gives + " = " + rest.text());
        workings.forEach((name, formula) ->
                lines.add(name + " = " + formula.substitute(values).text()));
        return lines;
    }

    private Expression expand(Expression formula) {
        Map<String, Expression> expanded = new HashMap<>();
        workings.forEach((name, working) -> expanded.put(name, limited(working.substitute(expanded))));
        return limited(formula.substitute(expanded));
    }

    private static Expression limited(Expression formula) {
        int[] parts = {0};
        formula.visit(part -> {
            if (++parts[0] > MOST_PARTS) {
                throw new NusseltException(
                        "written out, the formula has more than the limit of " + MOST_PARTS + " parts. Simplify it.");
            }
        });
        return formula;
    }
}
