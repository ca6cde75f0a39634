package org.nusselt.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The moments and a fine histogram of one quantity's trials, in memory that does not grow with their number. */
final class Tally {
    private static final int BINS = 4096;
    private static final int BINS_SHOWN = 64;

    private final double low;
    private final double binWidth;
    /** Sums are taken about this, so that a small spread round a large value loses no digits. */
    private final double origin;
    /** The first and the last hold all that falls beyond the range. */
    private final int[] counts = new int[BINS + 2];

    private long valid;
    private double sum;
    private double squares;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    private Tally(double low, double binWidth, double origin) {
        this.low = low;
        this.binWidth = binWidth;
        this.origin = origin;
    }

    /** An empty tally whose bins reach well past the 95 % interval of these pilot trials. */
    static Tally spanning(double[] pilot) {
        double[] sorted = Arrays.stream(pilot).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new Tally(0, 1, 0);
        }
        int tail = sorted.length / 250;
        double width = sorted[sorted.length - 1 - tail] - sorted[tail];
        double margin = tail == 0 ? 2 * width : width / 4;
        return new Tally(sorted[tail] - margin, (width + 2 * margin) / BINS, sorted[sorted.length / 2]);
    }

    Tally emptyCopy() {
        return new Tally(low, binWidth, origin);
    }

    void add(double[] values, int count) {
        double perWidth = 1 / Math.max(binWidth, Double.MIN_NORMAL);
        for (int t = 0; t < count; t++) {
            double value = values[t];
            if (!(value >= least && value <= greatest)) {
                if (!Double.isFinite(value)) {
                    continue;
                }
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
            valid++;
            sum += value - origin;
            squares += (value - origin) * (value - origin);
            counts[Math.max(0, Math.min(BINS + 1, (int) ((value - low) * perWidth + 1)))]++;
        }
    }

    void add(Tally other) {
        valid += other.valid;
        sum += other.sum;
        squares += other.squares;
        least = Math.min(least, other.least);
        greatest = Math.max(greatest, other.greatest);
        for (int bin = 0; bin < counts.length; bin++) {
            counts[bin] += other.counts[bin];
        }
    }

    /** Empty if next to no trial had a value. */
    Optional<MonteCarloResult> result(long trials, Uncertain firstOrder) {
        if (valid < 2) {
            return Optional.empty();
        }
        double u = Math.sqrt(Math.max(0, (squares - sum * sum / valid) / (valid - 1)));
        double low95 = quantile(0.025);
        double high95 = quantile(0.975);
        double tolerance = Math.max(
                halfOfLastDigit(firstOrder.u() > 0 ? firstOrder.u() : u),
                1e-9 * (firstOrder.u() > 0 ? 0 : Math.abs(origin)));
        double expanded = firstOrder.expanded95();
        boolean agrees = Math.abs(firstOrder.value() - expanded - low95) <= tolerance
                && Math.abs(firstOrder.value() + expanded - high95) <= tolerance;
        return Optional.of(new MonteCarloResult(
                trials, trials - valid, origin + sum / valid, u, low95, high95, agrees, histogram()));
    }

    /** JCGM 101 7.9.2: with u written as one digit times 10^l, the tolerance is 10^l / 2. */
    private static double halfOfLastDigit(double u) {
        if (!(u > 0 && Double.isFinite(u))) {
            return 0;
        }
        return BigDecimal.valueOf(u).round(new MathContext(1)).ulp().doubleValue() / 2;
    }

    private double quantile(double probability) {
        double wanted = probability * valid;
        int bin = 0;
        while (bin <= BINS && counts[bin] < wanted) {
            wanted -= counts[bin++];
        }
        double position = low + (bin - 1 + wanted / counts[bin]) * binWidth;
        return Math.max(least, Math.min(greatest, position));
    }

    private MonteCarloResult.Histogram histogram() {
        int merged = BINS / BINS_SHOWN;
        List<Double> density = new ArrayList<>();
        for (int first = 1; first <= BINS && binWidth > 0; first += merged) {
            density.add(Arrays.stream(counts, first, first + merged).sum() / (binWidth * merged * valid));
        }
        return new MonteCarloResult.Histogram(low, low + BINS * binWidth, density);
    }
}
