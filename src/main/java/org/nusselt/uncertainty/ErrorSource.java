package org.nusselt.uncertainty;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One elementary error, scaled to unit variance. It is itself and no other: a systematic source is made once and used
 * by every run, and a random one is made afresh for each.
 */
public final class ErrorSource {
    private final Label label;
    private final boolean systematic;
    private final Distribution distribution;
    private final double dof;
    private final @Nullable CorrelatedSet set;
    private final int index;

    /**
     * What budgets call a source.
     *
     * @param name the budget line; sources that share it are shown as one
     * @param instrument what it is totalled under: the input, for each column of a group
     * @param reading how its size was arrived at, such as "0.2 K expanded with k = 2"
     */
    public record Label(String name, String instrument, String reading) {}

    ErrorSource(
            Label label,
            boolean systematic,
            Distribution distribution,
            double dof,
            @Nullable CorrelatedSet set,
            int index) {
        this.label = label;
        this.systematic = systematic;
        this.distribution = distribution;
        this.dof = dof;
        this.set = set;
        this.index = index;
    }

    /** An error that is the same in every run. {@code dof} may be infinite. */
    public static ErrorSource systematic(Label label, Distribution distribution, double dof) {
        return new ErrorSource(label, true, distribution, dof, null, 0);
    }

    /** An error of one run alone. */
    public static ErrorSource random(Label label, Distribution distribution, double dof) {
        return new ErrorSource(label, false, distribution, dof, null, 0);
    }

    /**
     * Jointly normal errors, which count as one in the degrees of freedom.
     *
     * @param correlation positive semi-definite, as {@link CorrelatedSet#isPossible} tells
     */
    public static List<ErrorSource> correlated(
            List<Label> labels, double[][] correlation, boolean systematic, double dof) {
        CorrelatedSet set = new CorrelatedSet(correlation);
        List<ErrorSource> sources = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            sources.add(new ErrorSource(labels.get(i), systematic, Distribution.NORMAL, dof, set, i));
        }
        return sources;
    }

    public Label label() {
        return label;
    }

    public boolean isSystematic() {
        return systematic;
    }

    public Distribution distribution() {
        return distribution;
    }

    public double dof() {
        return dof;
    }

    @Nullable
    CorrelatedSet set() {
        return set;
    }

    int index() {
        return index;
    }

    @Override
    public String toString() {
        return label.name();
    }
}
