package org.nusselt.physics;

import org.jspecify.annotations.Nullable;
import org.nusselt.base.NusseltException;
import org.nusselt.units.Dimension;
import org.nusselt.units.Unit;

/** Turns a raw reading into the quantity that it measures. */
public interface Sensor {
    /** Such as "type K thermocouple (ITS-90)". */
    String description();

    /** The dimension of a raw reading; null if any will do. */
    @Nullable
    Dimension reads();

    /** The unit in which to speak of the converted value. */
    Unit gives();

    /**
     * The value in SI; NaN for a reading that the sensor cannot give.
     *
     * @param unit the reading's
     * @param junction the cold junction's temperature, K, which only a thermocouple heeds
     */
    double convert(double reading, Unit unit, double junction);

    /** How far the converted value moves for one kelvin of error at the cold junction. */
    default double junctionSensitivity(double value, double junction) {
        return 0;
    }

    /** The tolerance class of this name, such as {@code 1} or {@code A}. */
    default Tolerance tolerance(String name) {
        throw new NusseltException("only thermocouples and RTDs have tolerance classes. Give the error as a number.");
    }
}
