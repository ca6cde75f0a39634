package org.nusselt.reduce;

import java.util.Map;
import org.nusselt.formula.Expression;
import org.nusselt.result.Quantity;

/**
 * One named formula of a model.
 *
 * @param meaning a few words for the report's method
 */
public record Step(String name, Expression formula, Quantity.Role role, String meaning) {
    /** A reported result, from a formula whose names stand for these expressions, or else for themselves. */
    public static Step result(String name, String formula, Map<String, Expression> standsFor, String meaning) {
        return new Step(name, Expression.parse(formula).substitute(standsFor), Quantity.Role.RESULT, meaning);
    }

    /** A step that shows only in a run's arithmetic, and only if another step uses it. */
    public static Step working(String name, Expression formula, String meaning) {
        return new Step(name, formula, Quantity.Role.WORKING, meaning);
    }
}
