package org.nusselt.examples;

import java.util.stream.IntStream;

/**
 * The laminar boundary layer on an isothermal vertical plate at Pr = 0.72, integrated from the wall values that
 * Ostrach published (NACA Report 1111): f''(0) = 0.6760 and θ'(0) = −0.5046.
 */
public final class BoundaryLayer {
    /** −θ'(0). */
    public static final double WALL_SLOPE = 0.5046;

    private static final double STEP = 0.001;
    private static final double END = 4.5;
    private static final double[] THETA = integrate();

    private BoundaryLayer() {}

    /** The temperature, 1 at the wall and 0 far off, at a distance in which it would fall to 0 at the wall's slope. */
    public static double theta(double distance) {
        double at = distance / WALL_SLOPE / STEP;
        int last = THETA.length - 1;
        if (at >= last) {
            // The four published digits do not carry further, and the tail is exponential.
            return THETA[last] * StrictMath.pow(THETA[last] / THETA[last - 1], at - last);
        }
        int below = (int) at;
        return THETA[below] + (at - below) * (THETA[below + 1] - THETA[below]);
    }

    /** The midpoint rule on f''' + 3 f f'' − 2 f'² + θ = 0 and θ'' + 3 Pr f θ' = 0. */
    private static double[] integrate() {
        double[] theta = new double[(int) (END / STEP)];
        double[] state = {0, 0, 0.6760, 1, -WALL_SLOPE};
        for (int i = 0; i < theta.length; i++) {
            theta[i] = state[3];
            state = advanced(state, advanced(state, state, STEP / 2), STEP);
        }
        return theta;
    }

    private static double[] advanced(double[] from, double[] at, double step) {
        double[] rates = {at[1], at[2], -3 * at[0] * at[2] + 2 * at[1] * at[1] - at[3], at[4], -3 * 0.72 * at[0] * at[4]
        };
        return IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + step * rates[i])
                .toArray();
    }
}
