package org.nusselt.window;

/** A span of a log, in seconds since it began. */
public record Stretch(double start, double end) {
    /** Such as {@code from 50 min to 60 min}. */
    public String inWords() {
        return Times.between(start, end);
    }
}
