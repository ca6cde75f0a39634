package org.nusselt.physics;

import java.util.function.DoubleUnaryOperator;
import org.nusselt.units.Unit;

/**
 * The limit of error of a new sensor of one class.
 *
 * @param standard such as "IEC 60584-1 class 1"
 * @param lowest the class is defined from here to {@code highest}, °C
 * @param limit K, against the temperature in °C
 */
public record Tolerance(String standard, double lowest, double highest, DoubleUnaryOperator limit) {
    /** The half-width at this temperature in kelvin. */
    public double halfWidth(double temperature) {
        return limit.applyAsDouble(Unit.CELSIUS.fromSi(temperature));
    }

    public boolean covers(double temperature) {
        double celsius = Unit.CELSIUS.fromSi(temperature);
        return celsius >= lowest && celsius <= highest;
    }
}
