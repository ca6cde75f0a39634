package org.nusselt.window;

/**
 * One signal over one window, in SI. With no valid sample, {@code count} is 0 and the rest is NaN.
 *
 * @param slope of the least-squares line against time, per second
 * @param deviation the samples' standard deviation about the trend: that line, or a cubic on a heating or cooling curve
 * @param effectiveCount how many independent samples they are worth
 */
public record SignalSummary(
        double mean,
        double meanError,
        double slope,
        double slopeError,
        double deviation,
        int count,
        double effectiveCount) {}
