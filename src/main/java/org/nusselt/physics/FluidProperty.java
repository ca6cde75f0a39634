package org.nusselt.physics;

import java.util.Locale;
import org.nusselt.units.Dimension;

/** The five properties from which Pr, Gr and the rest follow. */
public enum FluidProperty {
    DENSITY("rho"),
    SPECIFIC_HEAT("cp"),
    VISCOSITY("mu"),
    CONDUCTIVITY("k"),
    EXPANSION("beta");

    private final String symbol;

    FluidProperty(String symbol) {
        this.symbol = symbol;
    }

    /** Its name in a pipeline file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return switch (this) {
            case DENSITY -> Dimension.DENSITY;
            case SPECIFIC_HEAT -> Dimension.SPECIFIC_HEAT;
            case VISCOSITY -> Dimension.VISCOSITY;
            case CONDUCTIVITY -> Dimension.CONDUCTIVITY;
            case EXPANSION -> Dimension.TEMPERATURE.pow(-1);
        };
    }
}
