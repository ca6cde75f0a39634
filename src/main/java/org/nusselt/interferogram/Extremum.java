package org.nusselt.interferogram;

/**
 * The middle of a dark or bright fringe, not yet numbered.
 *
 * @param distance from the wall, in pixels
 * @param level the smoothed brightness there
 */
record Extremum(double distance, double level, boolean bright) {}
