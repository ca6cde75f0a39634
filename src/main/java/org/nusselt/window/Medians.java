package org.nusselt.window;

import java.util.Arrays;

/** The middle of a few numbers. Commons Math's own takes longer to load than a log takes to cut. */
final class Medians {
    private Medians() {}

    /** Sorts the array. NaN if it is empty. */
    static double of(double[] values) {
        if (values.length == 0) {
            return Double.NaN;
        }
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
