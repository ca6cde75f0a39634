package org.nusselt.uncertainty;

import org.nusselt.units.Unit;

/**
 * One measured or stated value that a model starts from.
 *
 * @param unit the unit in which it was given, and is shown
 */
public record Input(String name, Uncertain estimate, Unit unit) {}
