package org.nusselt.uncertainty;

import org.apache.commons.math3.distribution.TDistribution;

/** Coverage factors. */
public final class Coverage {
    private static final double NORMAL_95 = 1.959963984540054;
    private static final double SERIES_FROM = 30;

    private Coverage() {}

    /** Student's t for a two-sided 95 % interval, at degrees of freedom that need not be whole or finite. */
    public static double factor95(double dof) {
        if (dof < SERIES_FROM) {
            return new TDistribution(null, dof, 1e-11).inverseCumulativeProbability(0.975);
        }
        // Abramowitz and Stegun 26.7.5, good to 4e-8 here. The library's search is slow, and wrong at huge dof.
        double z = NORMAL_95;
        double z2 = z * z;
        double g1 = z * (z2 + 1) / 4;
        double g2 = z * ((5 * z2 + 16) * z2 + 3) / 96;
        double g3 = z * (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384;
        double g4 = z * ((((79 * z2 + 776) * z2 + 1482) * z2 - 1920) * z2 - 945) / 92160;
        return z + (g1 + (g2 + (g3 + g4 / dof) / dof) / dof) / dof;
    }
}
