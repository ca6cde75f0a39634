package org.nusselt.examples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nusselt.physics.Fluid;
import org.nusselt.physics.FluidProperty;

/**
 * What a He-Ne Mach-Zehnder interferometer would see of air between two temperatures, in kelvin. A field is given as
 * the share of ∫k dT that is left at each place, 1 at the wall and 0 at the far temperature, so that its heat flux is
 * known exactly. The integral is by the midpoint rule, and owes nothing to the reduction.
 */
public final class SyntheticAir {
    public static final double PRESSURE = 87_000;
    public static final double WAVELENGTH = 632.8e-9;
    public static final double REFRACTIVITY = 1.503e-4;
    public static final double PATH_LENGTH = 0.2;

    private static final int STEPS = 200;
    private static final int SEARCH_STEPS = 400;

    private final Fluid air = Fluid.named("air");
    private final double wall;
    private final double far;
    private final double[] potential = new double[STEPS + 1];

    public SyntheticAir(double wall, double far) {
        this.wall = wall;
        this.far = far;
        for (int i = 0; i < STEPS; i++) {
            potential[i + 1] = potential[i] + conductivity(far + (wall - far) * (i + 0.5) / STEPS) / STEPS;
        }
    }

    /** Nu on the film's conductivity, where the share falls from the wall at this slope per characteristic length. */
    public double nusselt(double slope) {
        return slope * potential[STEPS] / conductivity((wall + far) / 2);
    }

    public double grashof(double length) {
        double film = (wall + far) / 2;
        double kinematic = air.property(FluidProperty.VISCOSITY, film, PRESSURE)
                / air.property(FluidProperty.DENSITY, film, PRESSURE);
        double expansion = air.property(FluidProperty.EXPANSION, film, PRESSURE);
        return 9.80665 * expansion * Math.abs(wall - far) * length * length * length / (kinematic * kinematic);
    }

    public double temperature(double share) {
        double wanted = share * potential[STEPS];
        int found = Arrays.binarySearch(potential, wanted);
        int below = Math.max(0, Math.min(found < 0 ? -found - 2 : found, STEPS - 1));
        double steps = below + (wanted - potential[below]) / (potential[below + 1] - potential[below]);
        return far + (wall - far) * steps / STEPS;
    }

    /** The difference of optical path from the reference, in wavelengths: (3/2) N l (ρ_ref − ρ) / λ. */
    public double order(double share, double reference) {
        double densityChange = PRESSURE / 287 * (1 / reference - 1 / temperature(share));
        return 1.5 * REFRACTIVITY * PATH_LENGTH * densityChange / WAVELENGTH;
    }

    /** Each {distance, order} at which a profile of order crosses a multiple of the step, out to the depth. */
    public static List<double[]> crossings(DoubleUnaryOperator order, double depth, double step) {
        List<double[]> found = new ArrayList<>();
        double width = depth / SEARCH_STEPS;
        double before = order.applyAsDouble(0) / step;
        for (int i = 1; i <= SEARCH_STEPS; i++) {
            double here = order.applyAsDouble(i * width) / step;
            if (Math.floor(here) != Math.floor(before)) {
                double whole = Math.max(Math.floor(here), Math.floor(before));
                found.add(new double[] {width * (i - (whole - here) / (before - here)), whole * step + 0.0});
            }
            before = here;
        }
        return found;
    }

    private double conductivity(double temperature) {
        return air.property(FluidProperty.CONDUCTIVITY, temperature, PRESSURE);
    }
}
