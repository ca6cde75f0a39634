package org.nusselt.fringe;

import org.nusselt.base.NusseltException;
import org.nusselt.reduce.RunModel;

/** The stretch of wall that h and Nu are averaged over, m. Its ends may be in either order. */
record Span(double from, double to) {
    static Span of(Apparatus apparatus, RunModel model) {
        Span span = new Span(
                model.valueOf(apparatus.span().get(0)),
                model.valueOf(apparatus.span().get(1)));
        if (span.length() == 0) {
            throw new NusseltException(
                    "The two ends of `span` are the same. Give the stretch that h is averaged over.");
        }
        return span;
    }

    double length() {
        return Math.abs(to - from);
    }

    double low() {
        return Math.min(from, to);
    }

    double high() {
        return Math.max(from, to);
    }

    boolean contains(double y) {
        double rounding = 1e-6 * length();
        return y >= low() - rounding && y <= high() + rounding;
    }

    /** For stations in ascending order, the share of the span that is nearer to each than to any other. */
    double[] shares(double[] stations) {
        double[] shares = new double[stations.length];
        for (int i = 0; i < shares.length; i++) {
            double start = i == 0 ? low() : (stations[i - 1] + stations[i]) / 2;
            double end = i == shares.length - 1 ? high() : (stations[i] + stations[i + 1]) / 2;
            shares[i] = Math.max(0, Math.min(end, high()) - Math.max(start, low())) / length();
        }
        return shares;
    }
}
