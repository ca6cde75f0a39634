package org.nusselt.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.nusselt.formula.Evaluation;
import org.nusselt.formula.Expression;
import org.nusselt.formula.Program;
import org.nusselt.result.FittedLaw;
import org.nusselt.result.FittedLaw.Parameter;
import org.nusselt.result.RunResult;
import org.nusselt.uncertainty.ErrorSource;
import org.nusselt.uncertainty.Propagation;
import org.nusselt.uncertainty.Uncertain;

/**
 * Counts how often a fit's 95 % intervals hold the truth, in synthetic campaigns on a heated enclosure whose errors are
 * drawn as they are declared. Run as a program, it prints the counts.
 */
final class SimulatedCampaigns {
    static final int CAMPAIGNS = 1000;

    private static final double C = 0.19;
    private static final double N = 0.32;
    private static final double[] DIFFERENCES = Runs.spread(12, 70, 12);
    private static final FitModel LAW = Scope.of("Nu", "Ra").model("Nu = C * Ra^n");

    // A plate of 0.064 m² in a box 0.16 m high, losing heat through walls whose temperature drop is a fortieth of dT.
    private static final List<String> READINGS = List.of("power", "dT", "drop", "conductance", "height");
    private static final Program NUSSELT =
            Program.of(READINGS, Expression.parse("(power - conductance * drop) / (0.064 * dT) * height / 0.027"));
    private static final Program RAYLEIGH = Program.of(READINGS, Expression.parse("8e7 * dT * height^3"));
    private static final boolean[] RELATIVE = {true, false, false, true, true};
    private static final double[] SYSTEMATIC = {0.004, 0.11, 0.07, 0.02, 0.0055};
    private static final double[] RANDOM = {0.005, 0.05, 0.005, 0, 0};

    /** The fractions of campaigns in which each interval held the truth. */
    record Held(double exponent, double constant) {}

    private final Random random = new Random(2024);
    private final boolean declared;
    private final boolean weighted;

    /** {@code declared} is whether the fit is told of the systematic errors; they are drawn either way. */
    SimulatedCampaigns(boolean declared, boolean weighted) {
        this.declared = declared;
        this.weighted = weighted;
    }

    Held count() {
        int exponent = 0;
        int constant = 0;
        for (int i = 0; i < CAMPAIGNS; i++) {
            FittedLaw law = Runs.law(Runs.fit(LAW, true, weighted, campaign()));
            exponent += holds(law.parameter("n"), N) ? 1 : 0;
            constant += holds(law.parameter("C"), C) ? 1 : 0;
        }
        return new Held(exponent / (double) CAMPAIGNS, constant / (double) CAMPAIGNS);
    }

    private static boolean holds(Parameter parameter, double truth) {
        return parameter.low95() <= truth && truth <= parameter.high95();
    }

    private List<RunResult> campaign() {
        List<ErrorSource> shared = READINGS.stream().map(Runs::systematic).toList();
        double[] drawn = DoubleStream.generate(random::nextGaussian)
                .limit(READINGS.size())
                .toArray();
        List<RunResult> runs = new ArrayList<>();
        for (double dT : DIFFERENCES) {
            double convected = C * Math.pow(8e7 * dT * Math.pow(0.16, 3), N) * 0.027 / 0.16 * 0.064 * dT;
            double[] values = {convected + 4 * dT / 40, dT, dT / 40, 4, 0.16};
            List<Uncertain> readings = new ArrayList<>();
            for (int k = 0; k < values.length; k++) {
                double size = RELATIVE[k] ? values[k] : 1;
                values[k] += size * (SYSTEMATIC[k] * drawn[k] + RANDOM[k] * random.nextGaussian());
                readings.add(Uncertain.exact(values[k])
                        .plus(shared.get(k), declared ? size * SYSTEMATIC[k] : 0)
                        .plus(Runs.random(READINGS.get(k)), size * RANDOM[k]));
            }
            Propagation errors = Propagation.over(readings);
            Evaluation nu = NUSSELT.at(values);
            Evaluation ra = RAYLEIGH.at(values);
            runs.add(Runs.run(
                    "" + runs.size(),
                    Map.of(),
                    Map.of(
                            "Nu",
                            errors.combine(nu.result(), nu.gradient()),
                            "Ra",
                            errors.combine(ra.result(), ra.gradient()))));
        }
        return runs;
    }

    public static void main(String[] arguments) {
        System.out.println("Scatter alone:                    " + new SimulatedCampaigns(false, false).count());
        System.out.println("With systematic errors:           " + new SimulatedCampaigns(true, false).count());
        System.out.println("The same, weighted by uncertainty: " + new SimulatedCampaigns(true, true).count());
    }
}
