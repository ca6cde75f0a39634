package org.nusselt.fringe;

import java.util.stream.DoubleStream;

/** The middle value, for checks that one bad station must not sway. */
final class Median {
    private Median() {}

    /** 0 of no values. */
    static double of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
