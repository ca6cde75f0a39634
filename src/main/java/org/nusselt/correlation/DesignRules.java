package org.nusselt.correlation;

import java.util.List;
import org.nusselt.formula.Expression;
import org.nusselt.formula.JavaFunction;
import org.nusselt.formula.Kind;
import org.nusselt.formula.Operator;
import org.nusselt.formula.Shorthand;
import org.nusselt.units.Dimension;
import org.nusselt.units.Unit;

/** The rules of thumb that go with the correlations, as formula functions. */
public final class DesignRules {
    private static final double[] ASPECTS = {1, 3, 6, 12};
    private static final double[] TILTS = {25, 53, 60, 67};
    private static final double TILT_OF_WIDE_LAYERS = 70;

    private DesignRules() {}

    /** {@code fin_spacing(L, Ra_L)}, {@code critical_tilt(aspect)} and {@code cylinder_as_plate(D, L, Gr_L)}. */
    public static List<Operator> functions() {
        Kind length = Kind.of(Dimension.LENGTH);
        return List.of(
                new JavaFunction(
                        "fin_spacing",
                        List.of(length, Kind.NUMBER),
                        length,
                        "the height and its Ra must be positive",
                        x -> finSpacing(x[0], x[1])),
                new JavaFunction(
                        "critical_tilt",
                        List.of(Kind.NUMBER),
                        Kind.NUMBER,
                        "the aspect ratio must be at least 1",
                        x -> criticalTilt(x[0])),
                new Shorthand("cylinder_as_plate", List.of("D", "L", "Gr"), Expression.parse("D / L > 35 / Gr^(1/4)")));
    }

    /** The best gap between isothermal vertical fins of height L: 2.714 L / Ra_L^(1/4). */
    private static double finSpacing(double height, double rayleigh) {
        return height > 0 && rayleigh > 0 ? 2.714 * height / Math.sqrt(Math.sqrt(rayleigh)) : Double.NaN;
    }

    /** From the horizontal, in radians, between the values of Arnold, Catton and Edwards (1976). */
    private static double criticalTilt(double aspect) {
        if (!(aspect >= ASPECTS[0] * (1 - 1e-12))) {
            return Double.NaN;
        }
        // The table steps at its end. A little room keeps a slope taken at exactly 12 from straddling the step.
        double last = ASPECTS[ASPECTS.length - 1];
        if (aspect > last * (1 + 1e-5)) {
            return Unit.DEGREE.toSi(TILT_OF_WIDE_LAYERS);
        }
        int upper = 1;
        while (upper < ASPECTS.length - 1 && aspect > ASPECTS[upper]) {
            upper++;
        }
        double along = (aspect - ASPECTS[upper - 1]) / (ASPECTS[upper] - ASPECTS[upper - 1]);
        return Unit.DEGREE.toSi(TILTS[upper - 1] + along * (TILTS[upper] - TILTS[upper - 1]));
    }
}
