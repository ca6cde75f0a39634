package org.nusselt.fit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nusselt.fit.Residuals.Term;

/** The residuals and their derivatives at one set of parameters. */
final class Linearisation {
    private static final double ROUNDING = 1e-14;
    /** The part of the residuals that one more step could still remove, in a fit that has converged. */
    private static final double SETTLED = 1e-3;

    private final double[] parameters;
    private final Term[] terms;
    private final double cost;
    private @Nullable Decomposition decomposition;

    Linearisation(double[] parameters, Term[] terms) {
        this.parameters = parameters.clone();
        this.terms = terms;
        double sum = 0;
        for (int run = 0; run < terms.length; run++) {
            sum += isFinite(run) ? terms[run].value() * terms[run].value() : Double.POSITIVE_INFINITY;
        }
        cost = sum;
    }

    double[] parameters() {
        return parameters.clone();
    }

    int count() {
        return terms.length;
    }

    int dof() {
        return terms.length - parameters.length;
    }

    Term term(int run) {
        return terms[run];
    }

    /** The sum of squares; infinite where the model or a slope of it has no value. */
    double cost() {
        return cost;
    }

    boolean isFinite() {
        return Double.isFinite(cost);
    }

    boolean isFinite(int run) {
        double size = terms[run].value() * terms[run].value();
        for (int j = 0; j < parameters.length; j++) {
            size += terms[run].slopes()[j] * terms[run].slopes()[j];
        }
        return Double.isFinite(size * terms.length);
    }

    double[] residuals() {
        double[] residuals = new double[terms.length];
        for (int run = 0; run < terms.length; run++) {
            residuals[run] = terms[run].value();
        }
        return residuals;
    }

    double[][] jacobian() {
        double[][] jacobian = new double[terms.length][];
        for (int run = 0; run < terms.length; run++) {
            jacobian[run] = Arrays.copyOf(terms[run].slopes(), parameters.length);
        }
        return jacobian;
    }

    Decomposition decomposition() {
        if (decomposition == null) {
            decomposition = new Decomposition(jacobian());
        }
        return decomposition;
    }

    /** The length of the part of the residuals that a Gauss-Newton step would remove. */
    double offset() {
        return Decomposition.length(decomposition().project(residuals()));
    }

    /** Whether this is a minimum: the relative offset criterion of Bates and Watts. */
    boolean hasConverged() {
        return isFinite() && offset() <= SETTLED * Math.sqrt(cost) + noise();
    }

    /** Whether this is a minimum at which every parameter is determined. */
    boolean isSound() {
        return hasConverged() && decomposition().entangled().isEmpty();
    }

    /** Whether the sum of squares is lower than the other's by more than rounding. */
    boolean beats(Linearisation other) {
        return isFinite() && Math.sqrt(cost) * (1 + 1e-7) + noise() < Math.sqrt(other.cost);
    }

    /** The length that rounding alone could give the residuals. */
    double noise() {
        double sum = 0;
        for (Term term : terms) {
            for (int j = 0; j < parameters.length; j++) {
                double size = ROUNDING * term.slopes()[j] * parameters[j];
                sum += size * size;
            }
        }
        return Math.sqrt(sum);
    }
}
