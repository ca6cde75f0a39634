package org.nusselt.window;

/** A span of a log, in seconds since it began. */
public record Stretch(double start, double end) {}
