package org.nusselt.fringe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.nusselt.result.Station;

/**
 * Φ = a + b x + c x⁴ through the inner fringes of a station: at an isothermal wall with no slip, the second and third
 * derivatives of Φ vanish. Each constant is a weighted sum of the fringes' potentials, so the weights are found once
 * and serve every Monte Carlo trial.
 */
final class WallFit {
    private static final int CONSTANTS = 3;
    private static final int POWER = 4;

    /** The rival fit. On the laminar boundary layer it errs high where the fourth power errs low. */
    private static final int RIVAL_POWER = 3;

    private static final int CURVE_POINTS = 25;

    private final Conditions conditions;
    private final double[] orders;
    private final double[] distances;

    /** Distances are fitted as shares of this one, the furthest. */
    private final double reach;

    private final double[][] weights;
    private final double[] constants = new double[CONSTANTS];

    WallFit(List<Fringe> inner, Conditions conditions) {
        this.conditions = conditions;
        orders = inner.stream().mapToDouble(Fringe::order).toArray();
        distances = inner.stream().mapToDouble(Fringe::distance).toArray();
        reach = distances[distances.length - 1];
        weights = weights(POWER);
        Arrays.setAll(constants, i -> sum(weights[i]));
    }

    /** The size of dT/dx at the wall, K/m. */
    double gradient() {
        return Math.abs(constants[1]) / reach / conditions.potential().conductivity(conditions.wall());
    }

    /** By order, the weight of each fringe's potential in dΦ/dx at the wall, 1/m. */
    Map<Double, Double> slopeWeights() {
        Map<Double, Double> byOrder = new TreeMap<>();
        for (int i = 0; i < orders.length; i++) {
            byOrder.put(orders[i], weights[1][i] / reach);
        }
        return byOrder;
    }

    /** Where the fringes put the wall's temperature. */
    double wallTemperature() {
        return conditions.potential().temperature(constants[0]);
    }

    /** Half the way to the rival fit, as a signed share of the gradient: the standard uncertainty of the choice. */
    double choiceOfFit() {
        return (sum(weights(RIVAL_POWER)[1]) / constants[1] - 1) / 2;
    }

    /** The share by which the gradient grows for each metre that the wall truly lies further into the fluid. */
    double perWallShift() {
        return effects(weights[1]).sum() / constants[1];
    }

    /** The standard deviation of the gradient, as a share, for each metre of independent error in the fringes. */
    double perPositionError() {
        return Math.sqrt(effects(weights[1]).map(e -> e * e).sum()) / Math.abs(constants[1]);
    }

    /** That of the extrapolated wall, in metres of distance, for each metre of the same error. */
    double wallPerPositionError() {
        return Math.sqrt(effects(weights[0]).map(e -> e * e).sum()) * reach / Math.abs(constants[1]);
    }

    /** How many orders there are to a metre at the wall. */
    double ordersPerMetre() {
        double wall = conditions.wall();
        return gradient() / (conditions.optics().perOrder() * wall * wall);
    }

    int degreesOfFreedom() {
        return orders.length - CONSTANTS;
    }

    /** How far each fringe lies from the fitted curve, m. */
    DoubleStream residuals() {
        return IntStream.range(0, orders.length)
                .mapToDouble(i ->
                        Math.abs((conditions.potentialOf(orders[i]) - fitted(distances[i])) / slope(distances[i])));
    }

    double squaredResiduals() {
        return residuals().map(residual -> residual * residual).sum();
    }

    List<Station.Point> curve() {
        return IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> reach * i / (CURVE_POINTS - 1))
                .mapToObj(x -> new Station.Point(x, conditions.potential().temperature(fitted(x))))
                .toList();
    }

    private double[][] weights(int power) {
        double[][] terms = new double[distances.length][];
        Arrays.setAll(terms, i -> new double[] {1, distances[i] / reach, StrictMath.pow(distances[i] / reach, power)});
        return new QRDecomposition(new Array2DRowRealMatrix(terms, false))
                .getSolver()
                .getInverse()
                .getData();
    }

    private double sum(double[] weightOfFringe) {
        return conditions.potential().weightedSum(weightOfFringe, orders, conditions.optics());
    }

    /** On a constant, of each fringe lying one metre nearer the wall. */
    private DoubleStream effects(double[] weightOfFringe) {
        return IntStream.range(0, orders.length).mapToDouble(i -> weightOfFringe[i] * slope(distances[i]));
    }

    private double fitted(double distance) {
        double x = distance / reach;
        return constants[0] + constants[1] * x + constants[2] * x * x * x * x;
    }

    /** Kept off zero, toward which the quartic can dive at its far end though the profile does not. */
    private double slope(double distance) {
        double x = distance / reach;
        return constants[1] / reach * Math.max(1 + POWER * constants[2] / constants[1] * x * x * x, 0.3);
    }
}
