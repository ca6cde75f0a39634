package org.nusselt.uncertainty;

import org.nusselt.units.Unit;

/**
 * One source in a budget. Numbers are in SI. In the budget of a fitted constant, which draws on many runs,
 * {@code value}, {@code u} and {@code sensitivity} are NaN.
 *
 * @param instrument the input that it is totalled under
 * @param reading how its size was arrived at
 * @param value of the input that has this error; NaN for an error that several share
 * @param unit the unit in which that input was given
 * @param contribution sensitivity × u, signed
 * @param share its fraction of the variance; negative where a correlation makes it lessen the total
 * @param cancelled for an error that reaches the result by several ways, the fraction of it that cancels
 */
public record BudgetLine(
        String source,
        String instrument,
        String reading,
        boolean systematic,
        double value,
        double u,
        Unit unit,
        double dof,
        double sensitivity,
        double contribution,
        double share,
        double cancelled) {}
