package org.nusselt.physics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.nusselt.base.Digits;

/** A user's own properties against temperature: straight lines between rows, and viscosity on its logarithm. */
public final class TableFluid implements Fluid {
    private final String name;
    private final double lowest;
    private final double highest;
    private final Map<FluidProperty, PolynomialSplineFunction> curves = new EnumMap<>(FluidProperty.class);

    /**
     * A table of two rows or more, in SI.
     *
     * @param temperatures strictly rising
     * @param columns one for each property
     */
    public TableFluid(String name, double[] temperatures, Map<FluidProperty, double[]> columns) {
        this.name = name;
        lowest = temperatures[0];
        highest = temperatures[temperatures.length - 1];
        columns.forEach((property, values) -> curves.put(
                property,
                new LinearInterpolator()
                        .interpolate(
                                temperatures,
                                property == FluidProperty.VISCOSITY
                                        ? Arrays.stream(values)
                                                .map(StrictMath::log)
                                                .toArray()
                                        : values)));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String source() {
        return "The table of " + name + ", interpolated linearly in temperature (viscosity on its logarithm).";
    }

    @Override
    public String range() {
        return "from " + Digits.significant(lowest, 6) + " to " + Digits.significant(highest, 6) + " K";
    }

    @Override
    public boolean isSmooth() {
        return false;
    }

    @Override
    public double property(FluidProperty property, double temperature, double pressure) {
        if (!(temperature >= lowest - 1e-9 && temperature <= highest + 1e-9)) {
            return Double.NaN;
        }
        double value =
                Objects.requireNonNull(curves.get(property)).value(Math.max(lowest, Math.min(highest, temperature)));
        return property == FluidProperty.VISCOSITY ? StrictMath.exp(value) : value;
    }
}
