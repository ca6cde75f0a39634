package org.nusselt.result;

import org.jspecify.annotations.Nullable;
import org.nusselt.base.Digits;
import org.nusselt.formula.Expression;
import org.nusselt.uncertainty.Budget;
import org.nusselt.uncertainty.MonteCarloResult;
import org.nusselt.uncertainty.Uncertain;
import org.nusselt.units.Unit;

/**
 * One named value of a run, in SI.
 *
 * @param unit the unit to show it in: an input's own, Celsius for a temperature, otherwise SI
 * @param formula how it came from the quantities before it; null for a value that was measured or stated
 * @param budget given for h, Nu, Ra and each formula, otherwise empty
 */
public record Quantity(
        String name,
        Role role,
        Uncertain estimate,
        Unit unit,
        @Nullable Expression formula,
        Budget budget,
        @Nullable MonteCarloResult monteCarlo) {
    /** Where a quantity's name comes from. */
    public enum Role {
        /** A key of {@code inputs}. */
        INPUT,
        /** A key of {@code formulas}. */
        FORMULA,
        /** Given by the heat balance or the interferometry. */
        RESULT,
        /** One column of a group, a literal written in place, a fluid property: shown in the arithmetic alone. */
        WORKING
    }

    public double value() {
        return estimate.value();
    }

    /** The combined standard uncertainty. */
    public double u() {
        return estimate.u();
    }

    /** Value ± u in its unit, rounded as the GUM does. */
    @Override
    public String toString() {
        return Digits.plusMinus(unit.fromSi(value()), u() / unit.scale()) + unit.suffix();
    }
}
