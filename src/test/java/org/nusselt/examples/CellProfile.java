package org.nusselt.examples;

import org.apache.commons.math3.special.Gamma;

/**
 * A made-up profile across a closed cell: a layer on each wall, whose slope fades as exp(−x³), and a gentler core. It
 * meets the conditions at an isothermal wall with no slip, but solves no flow.
 */
public final class CellProfile {
    private static final double LAYER_AREA = Gamma.gamma(4.0 / 3);

    private final double hotSlope;
    private final double coldSlope;
    private final double coreSlope;
    private final double thickness;

    /** Slopes are in drops across the cell per width: 1 for pure conduction. The core's may be negative. */
    public CellProfile(double hotSlope, double coldSlope, double coreSlope) {
        this.hotSlope = hotSlope;
        this.coldSlope = coldSlope;
        this.coreSlope = coreSlope;
        thickness = (1 - coreSlope) / (LAYER_AREA * (hotSlope + coldSlope - 2 * coreSlope));
    }

    /** 1 at the hot wall, where x is 0, and 0 at the cold one, where it is 1. */
    public double share(double x) {
        return 1
                - coreSlope * x
                - (hotSlope - coreSlope) * layer(x)
                - (coldSlope - coreSlope) * (layer(1) - layer(1 - x));
    }

    private double layer(double x) {
        double t = Math.max(x, 0) / thickness;
        return thickness * LAYER_AREA * Gamma.regularizedGammaP(1.0 / 3, t * t * t);
    }
}
