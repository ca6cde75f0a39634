package org.nusselt.uncertainty;

/** The correlation matrix that ties some error sources together. */
public final class CorrelatedSet {
    private static final double ROUNDING = 1e-9;

    private final double[][] correlation;

    CorrelatedSet(double[][] correlation) {
        this.correlation = correlation;
    }

    /** Whether any errors could have these correlations. */
    public static boolean isPossible(double[][] correlation) {
        double[][] factor = factor(correlation);
        for (int i = 0; i < factor.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (Math.abs(dot(factor[i], factor[j], j + 1) - correlation[i][j]) > 1e-4) {
                    return false;
                }
            }
        }
        return true;
    }

    int size() {
        return correlation.length;
    }

    double between(int i, int j) {
        return correlation[i][j];
    }

    /** The lower Cholesky factor. Commons Math's refuses a singular matrix, and r = 1 is a fair thing to declare. */
    static double[][] factor(double[][] correlation) {
        double[][] lower = new double[correlation.length][correlation.length];
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j < i; j++) {
                lower[i][j] = lower[j][j] == 0 ? 0 : (correlation[i][j] - dot(lower[i], lower[j], j)) / lower[j][j];
            }
            double left = correlation[i][i] - dot(lower[i], lower[i], i);
            lower[i][i] = left > ROUNDING ? Math.sqrt(left) : 0;
        }
        return lower;
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
