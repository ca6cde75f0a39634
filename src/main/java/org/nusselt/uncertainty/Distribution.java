package org.nusselt.uncertainty;

import java.util.Locale;

/** The shape of an error. */
public enum Distribution {
    NORMAL(1),
    RECTANGULAR(3),
    TRIANGULAR(6),
    ARCSINE(2);

    private final double halfWidthSquared;

    Distribution(double halfWidthSquared) {
        this.halfWidthSquared = halfWidthSquared;
    }

    /** The half-width in standard uncertainties; 1 for the normal, which is stated by its standard uncertainty. */
    public double divisor() {
        return Math.sqrt(halfWidthSquared);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
