package org.nusselt.fringe;

/**
 * The fringes of one interferogram, for a person to check and correct.
 *
 * @param table as CSV that the same pipeline reads back
 * @param overlay a PNG with the wall, the stations and every fringe found
 */
public record CountedImage(int stations, int fringes, String table, byte[] overlay) {}
