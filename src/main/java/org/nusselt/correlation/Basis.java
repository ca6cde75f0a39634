package org.nusselt.correlation;

import org.jspecify.annotations.Nullable;
import org.nusselt.formula.Expression;

/**
 * What a correlation's numbers are built on.
 *
 * @param length in words, such as "the gap"
 * @param ambientProperties whether the fluid's properties are taken at the ambient temperature, not the film's
 * @param toNusselt for one that does not give Nu, the factor that makes Nu of it, on the heated surface; else null
 */
public record Basis(
        String length, boolean ambientProperties, @Nullable Expression toNusselt) {
    /** In words. */
    public String temperature() {
        return ambientProperties ? "the ambient temperature" : "the film temperature";
    }
}
