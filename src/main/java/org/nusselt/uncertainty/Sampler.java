package org.nusselt.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.nusselt.formula.Arithmetic;

/** Draws a model's inputs from the distributions of their error sources (JCGM 101 section 6.4). */
final class Sampler {
    /**
     * Independent variates that share a distribution, and what each adds to each input.
     *
     * @param dof if finite, normal variates are scaled together into Student's t
     */
    private record Draw(Distribution distribution, double dof, double[][] effects) {}

    private final double[] centres;
    private final List<Draw> draws = new ArrayList<>();

    Sampler(List<Uncertain> inputs) {
        centres = new double[inputs.size()];
        Map<ErrorSource, double[]> effects = new LinkedHashMap<>();
        for (int i = 0; i < centres.length; i++) {
            centres[i] = inputs.get(i).value();
            for (Map.Entry<ErrorSource, Double> part :
                    inputs.get(i).components().entrySet()) {
                effects.computeIfAbsent(part.getKey(), source -> new double[centres.length])[i] = part.getValue();
            }
        }
        Map<CorrelatedSet, List<ErrorSource>> sets = new LinkedHashMap<>();
        effects.forEach((source, effect) -> {
            CorrelatedSet set = source.set();
            if (set == null) {
                draws.add(new Draw(source.distribution(), source.dof(), new double[][] {effect}));
            } else {
                sets.computeIfAbsent(set, key -> new ArrayList<>()).add(source);
            }
        });
        sets.forEach((set, members) -> draws.add(uncorrelate(set, members, effects)));
    }

    /** Fills {@code inputs[i][trial]}. */
    void fill(UniformRandomProvider random, double[][] inputs, int trials) {
        for (int i = 0; i < centres.length; i++) {
            Arrays.fill(inputs[i], centres[i]);
        }
        double[] variates = new double[trials];
        for (Draw draw : draws) {
            boolean student = draw.distribution() == Distribution.NORMAL && Double.isFinite(draw.dof());
            double[] widening = student ? studentScale(random, draw.dof(), trials) : null;
            for (double[] effect : draw.effects()) {
                sample(draw.distribution(), random, variates);
                if (widening != null) {
                    Arithmetic.MULTIPLY.applyAll(new double[][] {variates, widening}, variates);
                }
                for (int i = 0; i < effect.length; i++) {
                    if (effect[i] != 0) {
                        add(effect[i], variates, inputs[i]);
                    }
                }
            }
        }
    }

    /** The same errors, as effects of independent variates. */
    private Draw uncorrelate(CorrelatedSet set, List<ErrorSource> members, Map<ErrorSource, double[]> effects) {
        int size = members.size();
        double[][] correlation = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                correlation[i][j] =
                        set.between(members.get(i).index(), members.get(j).index());
            }
        }
        double[][] factor = CorrelatedSet.factor(correlation);
        double[][] independent = new double[size][centres.length];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                add(factor[i][j], Objects.requireNonNull(effects.get(members.get(i))), independent[j]);
            }
        }
        return new Draw(Distribution.NORMAL, members.get(0).dof(), independent);
    }

    /** Variates of unit variance. */
    private static void sample(Distribution distribution, UniformRandomProvider random, double[] out) {
        if (distribution == Distribution.NORMAL) {
            ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
            for (int t = 0; t < out.length; t++) {
                out[t] = normal.sample();
            }
            return;
        }
        double halfWidth = distribution.divisor();
        for (int t = 0; t < out.length; t++) {
            double uniform = random.nextDouble();
            out[t] = halfWidth
                    * switch (distribution) {
                        case TRIANGULAR -> uniform - random.nextDouble();
                        case ARCSINE -> StrictMath.cos(Math.PI * uniform);
                        default -> 2 * uniform - 1;
                    };
        }
    }

    /** √(ν/χ²), which turns a normal variate into Student's t. */
    private static double[] studentScale(UniformRandomProvider random, double dof, int trials) {
        ContinuousSampler chiSquared = AhrensDieterMarsagliaTsangGammaSampler.of(random, dof / 2, 2);
        double[] scale = new double[trials];
        for (int t = 0; t < trials; t++) {
            scale[t] = Math.sqrt(dof / chiSquared.sample());
        }
        return scale;
    }

    private static void add(double weight, double[] from, double[] to) {
        for (int t = 0; t < to.length; t++) {
            to[t] += weight * from[t];
        }
    }
}
