package org.nusselt.fringe;

/**
 * The temperature of a fringe in an ideal gas: 1/T = 1/T_ref − ε·perOrder.
 *
 * @param reference the temperature of order 0, K
 * @param perOrder 2 λ R / (3 p N l), 1/K
 */
record Optics(double reference, double perOrder) {
    double temperature(double order) {
        return reference / (1 - order * perOrder * reference);
    }

    double order(double temperature) {
        return (1 / reference - 1 / temperature) / perOrder;
    }
}
