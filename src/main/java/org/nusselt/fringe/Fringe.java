package org.nusselt.fringe;

/**
 * The middle of one fringe.
 *
 * @param distance from the wall, m
 * @param order 0 at the reference temperature, and positive where it is warmer
 */
record Fringe(double distance, double order) {}
