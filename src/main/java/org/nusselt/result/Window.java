package org.nusselt.result;

import java.util.List;
import org.nusselt.units.Unit;

/** The part of a log that made a run, in seconds since the log began. */
public record Window(double start, double end, int samples, List<Scatter> channels) {
    public Window {
        channels = List.copyOf(channels);
    }

    /**
     * How one logged column scattered in the window, in SI.
     *
     * @param name as budgets have it, such as {@code Ts[TC1]}
     * @param deviation s, about the window's trend
     * @param count n, the valid samples
     * @param effectiveCount how many independent samples they are worth
     */
    public record Scatter(
            String name,
            Unit unit,
            double mean,
            double meanError,
            double deviation,
            int count,
            double effectiveCount) {}
}
