package org.nusselt.physics;

import java.util.Locale;
import org.nusselt.units.Dimension;

/** The five properties from which Pr, Gr and the rest follow. */
public enum FluidProperty {
    DENSITY("rho", Dimension.DENSITY),
    SPECIFIC_HEAT("cp", Dimension.SPECIFIC_HEAT),
    VISCOSITY("mu", Dimension.VISCOSITY),
    CONDUCTIVITY("k", Dimension.CONDUCTIVITY),
    EXPANSION("beta", Dimension.TEMPERATURE.pow(-1));

    private final String symbol;
    private final Dimension dimension;

    FluidProperty(String symbol, Dimension dimension) {
        this.symbol = symbol;
        this.dimension = dimension;
    }

    /** Its name in a pipeline file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return dimension;
    }
}
