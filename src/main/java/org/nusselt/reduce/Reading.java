package org.nusselt.reduce;

import org.nusselt.units.Unit;

/**
 * What one run has for one column or literal, converted by its sensor.
 *
 * @param name the input's, with the column in brackets in a group
 * @param unit the unit to speak in
 * @param value in SI; NaN for a logged column, and for an empty cell
 * @param signal a logged column's place among the signals that were cut; otherwise −1
 * @param statedU the standard uncertainty from {@code uncertainty_column}, in SI; otherwise 0
 */
public record Reading(InputDefinition input, String name, Unit unit, double value, int signal, double statedU) {
    public boolean isLogged() {
        return signal >= 0;
    }
}
