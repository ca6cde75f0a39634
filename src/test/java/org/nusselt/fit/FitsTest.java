package org.nusselt.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nusselt.formula.Expression;
import org.nusselt.formula.Vocabulary;
import org.nusselt.result.FitResult;
import org.nusselt.result.FittedLaw;
import org.nusselt.result.FittedLaw.Point;
import org.nusselt.result.RunResult;
import org.nusselt.result.Status;
import org.nusselt.uncertainty.ErrorSource;
import org.nusselt.uncertainty.Uncertain;

/** On synthetic runs. */
class FitsTest {
    private static final double[] RA = Runs.spread(1e5, 1e11, 30);
    private static final double[] NU = Runs.noisy(RA, ra -> 0.15 * Math.pow(ra, 0.3), 0.01);
    private static final List<RunResult> RUNS = Runs.exact("Ra Nu", RA, NU);
    private static final Scope SCOPE =
            new Scope(Scope.of("Ra", "Nu", "OR").variables(), Set.of(), Set.of("venting", "day"), Vocabulary.STANDARD);

    /** Ten runs vented at the top, then eighteen at the side, then two with no label; OR alternates. */
    private static List<RunResult> labelled() {
        List<RunResult> runs = new ArrayList<>();
        for (int i = 0; i < RA.length; i++) {
            runs.add(Runs.run(
                    "r" + i,
                    Map.of("venting", i < 10 ? "top" : i < 28 ? "side" : "", "day", "" + i / 5),
                    Map.of(
                            "Ra",
                            Uncertain.exact(RA[i]),
                            "Nu",
                            Uncertain.exact(NU[i]),
                            "OR",
                            Uncertain.exact(i % 2 == 0 ? 0.25 : 1))));
        }
        return runs;
    }

    private static List<FitResult> fit(List<String> by, @Nullable String where) {
        Expression test = where == null ? null : SCOPE.where(where);
        return Fits.run(
                List.of(new Fit("law", SCOPE.model("Nu = C * Ra^n"), by, test, true, false, List.of())), labelled());
    }

    @Test
    void groupTooSmallIsRejectedAlone() {
        List<FitResult> fits = fit(List.of("venting"), null);

        assertThat(fits).extracting(FitResult::group).containsExactly("top", "side", "(blank)");
        assertThat(fits).extracting(FitResult::status).containsExactly(Status.OK, Status.OK, Status.REJECTED);
        assertThat(Runs.law(fits.get(1)).points()).hasSize(18);
        assertThat(Runs.said(fits.get(2))).contains("Too few points", "at least 3 runs, and there are 2");
    }

    @Test
    void groupsByAnInputAndALabelTogether() {
        assertThat(fit(List.of("venting", "OR"), "venting != \"\""))
                .extracting(FitResult::group)
                .containsExactly("top, 0.25", "top, 1", "side, 0.25", "side, 1");
    }

    @Test
    void whereTestsQuantitiesLabelsAndIds() {
        FitResult fit = fit(List.of(), "venting == \"side\" and OR < 1 and day <= 3 and id != \"r12\"")
                .get(0);

        assertThat(Runs.law(fit).points()).extracting(Point::run).containsExactly("r10", "r14", "r16", "r18");
    }

    @Test
    void whereThatNothingPassesSaysWhatThereIs() {
        assertThat(Runs.said(fit(List.of(), "Ra > 1e12").get(0))).contains("`Ra` runs from 100000 to 1e11");
        assertThat(Runs.said(fit(List.of(), "venting == \"Top\"").get(0))).contains("Did you mean `top`?", "no points");
    }

    @Test
    void rejectedAndExcludedRunsTakeNoPart() {
        List<RunResult> runs = new ArrayList<>(RUNS);
        for (Status status : List.of(Status.REJECTED, Status.EXCLUDED)) {
            runs.add(new RunResult(
                    status.word(), status, List.of(), Map.of(), null, List.of(), Map.of(), List.of(), null));
        }

        FitResult fit = Runs.onLogarithms("Nu = C * Ra^n", runs);

        assertThat(Runs.law(fit).points()).hasSize(RUNS.size());
        assertThat(fit.messages()).isEmpty();
    }

    @Test
    void fixedExponentLeavesTheGeometricMean() {
        FitModel model = SCOPE.model("Nu = C * Ra^n", Map.of("n", 0.3), Map.of());
        double mean = IntStream.range(0, RA.length)
                .mapToDouble(i -> Math.log(NU[i] / Math.pow(RA[i], 0.3)))
                .average()
                .orElseThrow();

        FittedLaw law = Runs.law(Runs.fit(model, true, false, RUNS));

        assertThat(law.parameter("C").value()).isCloseTo(Math.exp(mean), within(1e-12));
        assertThat(law.parameter("n").fixed()).isTrue();
        assertThat(law.correlation()).hasSize(1);
    }

    @Test
    void outlierIsFlaggedAndKept() {
        double[] nu = NU.clone();
        nu[7] *= 1.15;

        FitResult fit = Runs.onLogarithms("Nu = C * Ra^n", Runs.exact("Ra Nu", RA, nu));

        assertThat(Runs.law(fit).points())
                .hasSize(30)
                .filteredOn(Point::outlier)
                .extracting(Point::run)
                .containsExactly("8");
        assertThat(Runs.said(fit)).contains("Run 8 is an outlier");
        assertThat(Runs.law(fit).statistics().within10()).isEqualTo(29 / 30.0);
        assertThat(Runs.law(fit).statistics().within20()).isEqualTo(1);
    }

    @Test
    void changeOfRegimeIsPointedOut() {
        double[] nu = Runs.noisy(RA, ra -> 100 * Math.pow(ra / 1e9, ra < 1e9 ? 0.25 : 0.4), 0.003);

        assertThat(Runs.said(Runs.onLogarithms("Nu = C * Ra^n", Runs.exact("Ra Nu", RA, nu))))
                .containsPattern("between Ra = (5.3e8 and 8.53e8|8.53e8 and 1.37e9|1.37e9 and 2.21e9)")
                .contains("0.25 below and 0.4 above");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onePowerLawIsSeldomTakenForTwo(boolean weighted) {
        Random random = new Random(3);
        int alarms = 0;
        for (int campaign = 0; campaign < 200; campaign++) {
            List<RunResult> runs = new ArrayList<>();
            for (int i = 0; i < 24; i++) {
                double ra = 1e6 * Math.pow(2, i % 6) * (1 + 0.01 * random.nextGaussian());
                double nu = 0.5 * Math.pow(ra, 0.25) * (1 + 0.02 * random.nextGaussian());
                runs.add(Runs.run(
                        "" + i,
                        Map.of(),
                        Map.of(
                                "Ra", Uncertain.exact(ra).plus(Runs.random("Ra"), 0.01 * ra),
                                "Nu", Uncertain.exact(nu).plus(Runs.random("Nu"), 0.02 * nu))));
            }
            alarms += Runs.said(Runs.fit(SCOPE.model("Nu = C * Ra^n"), true, weighted, runs))
                            .contains("regime")
                    ? 1
                    : 0;
        }

        assertThat(alarms).isLessThanOrEqualTo(3);
    }

    @Test
    void modelsOnTheSamePointsAreRankedByAicc() {
        List<Fit> fits = List.of(
                Fit.of("poor", SCOPE.model("Nu = C * Ra^0.25")),
                Fit.of("right", SCOPE.model("Nu = C * Ra^n")),
                new Fit(
                        "elsewhere",
                        SCOPE.model("Nu = C * Ra^n"),
                        List.of(),
                        SCOPE.where("Ra > 1e7"),
                        true,
                        false,
                        List.of()));

        assertThat(Fits.run(fits, RUNS))
                .extracting(fit -> Runs.law(fit).statistics().rank())
                .containsExactly(2, 1, 0);
    }

    @Test
    void parametersThatCannotBeToldApartAreNamedAndGetNoNumbers() {
        double[] pr = new double[RA.length];
        Arrays.fill(pr, 0.71);

        FitResult fit = Runs.onLogarithms("Nu = C * Ra^n * Pr^m", Runs.exact("Ra Nu Pr", RA, NU, pr));

        assertThat(fit.law()).isNull();
        assertThat(Runs.said(fit)).contains("cannot tell `C`, `m` apart", "Every run has the same `Pr`");
        assertThat(Runs.said(Runs.onLogarithms("Nu = A * B * Ra^n", RUNS))).contains("cannot tell `A`, `B` apart");
        assertThat(Runs.said(Runs.onLogarithms("Nu = if(Ra < 1, A, C * Ra^n)", RUNS)))
                .contains("cannot determine `A`");
    }

    @Test
    void exponentOfANearlyConstantVariableIsWarnedOf() {
        double[] pr = Runs.noisy(RA, ra -> 0.7 + 0.002 * Math.sin(ra), 0);

        assertThat(Runs.said(Runs.onLogarithms("Nu = C * Ra^n * Pr^m", Runs.exact("Ra Nu Pr", RA, NU, pr))))
                .contains("too little to give its exponent `m` a meaning");
    }

    @Test
    void minimumAtInfinityIsNotReturnedAsNumbers() {
        double[] x = Runs.spread(1, 10, 8);
        double[] bendingUp = Runs.noisy(x, value -> value + 0.1 * value * value, 0);

        FitResult fit = Runs.absolute("y = a * tanh(b * x)", Runs.exact("x y", x, bendingUp));

        assertThat(fit.law()).isNull();
        assertThat(Runs.said(fit)).containsAnyOf("did not converge", "cannot tell");
    }

    @Test
    void pointWithNoLogarithmIsNamed() {
        double[] x = {0, 1, 2, 3};

        assertThat(Runs.said(Runs.onLogarithms("y = C * x^n", Runs.exact("x y", x, new double[] {1, 2, -3, 4}))))
                .contains("`y` is -3 in run 3", "absolute");
        assertThat(Runs.said(Runs.onLogarithms("y = C * x^n", Runs.exact("x y", x, new double[] {1, 2, 3, 4}))))
                .contains("At run 1 (x = 0, y = 1)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nu = C * cos(theta)^p", "Nu = C * cos(theta)^3"})
    void cosineOfARightAngleCountsAsZero(String equation) {
        double[] theta = DoubleStream.of(0, 30, 60, 90).map(Math::toRadians).toArray();

        FitResult fit = Runs.onLogarithms(equation, Runs.exact("theta Nu", theta, new double[] {15, 10, 2, 1.4}));

        assertThat(fit.law()).isNull();
        assertThat(Runs.said(fit)).contains("At run 4", "cosine is zero");
    }

    @Test
    void weightsNeedRandomErrors() {
        assertThat(Runs.said(Runs.fit(SCOPE.model("Nu = C * Ra^n"), true, true, RUNS)))
                .contains("Run 1 has no random error");
    }

    /** An error of e in dT moves ln Ra by e and ln Nu by −e, and so the residual by (1 + n)·e. */
    @Test
    void weightsCountAnErrorThatIsInBothVariables() {
        List<RunResult> runs = new ArrayList<>();
        for (int i = 0; i < RA.length; i++) {
            ErrorSource difference = Runs.random("dT");
            runs.add(Runs.run(
                    "" + i,
                    Map.of(),
                    Map.of(
                            "Ra", Uncertain.exact(RA[i]).plus(difference, 0.002 * RA[i]),
                            "Nu", Uncertain.exact(NU[i]).plus(difference, -0.002 * NU[i]))));
        }

        FitResult fit = Runs.fit(SCOPE.model("Nu = C * Ra^n", Map.of("n", 0.3), Map.of()), true, true, runs);

        FittedLaw.Parameter constant = Runs.law(fit).parameter("C");
        assertThat(constant.uScatter() / constant.value())
                .isCloseTo(1.3 * 0.002 / Math.sqrt(30), withinPercentage(1e-4));
        assertThat(Runs.said(fit)).contains("times as much as their random errors allow");
    }

    @Test
    void likelyMisreadingsAreWarnedOf() {
        double[] counted = IntStream.range(0, RA.length).mapToDouble(i -> 3 * i).toArray();

        assertThat(Runs.said(Runs.onLogarithms(
                        "Nu = C * Ra^n * (2 + cos(tilt))", Runs.exact("Ra Nu tilt", RA, NU, counted))))
                .contains("If it is in degrees");
        assertThat(Runs.said(
                        Runs.onLogarithms("Nu = C * Ra^n", Runs.exact("Ra Nu n", RA, NU, Runs.spread(0.2, 0.3, 30)))))
                .contains("`n` is a quantity of the runs, and is not fitted");
    }
}
