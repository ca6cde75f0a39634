package org.nusselt.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nusselt.result.FittedLaw;
import org.nusselt.result.FittedLaw.Parameter;
import org.nusselt.result.RunResult;
import org.nusselt.uncertainty.BudgetLine;
import org.nusselt.uncertainty.ErrorSource;
import org.nusselt.uncertainty.Uncertain;

/** On synthetic runs. */
class SystematicErrorsTest {
    private static final ErrorSource OFFSET = Runs.systematic("offset");
    private static final ErrorSource GAIN = Runs.systematic("gain");
    private static final double[] X = Runs.spread(2, 60, 12);
    private static final double[] Y = Runs.noisy(X, x -> 3 + 2 * Math.pow(x, 0.6), 0.04);

    /** x has an offset of 0.3 and y a gain error of 2 %; the offset is moved by so many of its standard deviations. */
    private static List<RunResult> runs(double moved) {
        List<RunResult> runs = new ArrayList<>();
        for (int i = 0; i < X.length; i++) {
            runs.add(Runs.run(
                    "" + i,
                    Map.of(),
                    Map.of(
                            "x",
                                    Uncertain.exact(X[i] + 0.3 * moved)
                                            .plus(OFFSET, 0.3)
                                            .plus(Runs.random("x"), 0.4),
                            "y", Uncertain.exact(Y[i]).plus(GAIN, 0.02 * Y[i]).plus(Runs.random("y"), 0.5))));
        }
        return runs;
    }

    @ParameterizedTest
    @CsvSource({
        "y = C * x^n, true, false",
        "y = C * x^n, false, false",
        "y = C * x^n, true, true",
        "y = a + C * x^n, true, false",
        "y = a + C * x^n, false, true",
        "y / x = C * x^n, true, false"
    })
    void contributionIsWhatMovingTheErrorAndFittingAgainGives(String equation, boolean log, boolean weighted) {
        FitModel model = Scope.of("x", "y").model(equation);
        FittedLaw law = Runs.law(Runs.fit(model, log, weighted, runs(0)));
        FittedLaw above = Runs.law(Runs.fit(model, log, weighted, runs(0.01)));
        FittedLaw below = Runs.law(Runs.fit(model, log, weighted, runs(-0.01)));

        for (Parameter parameter : law.parameters()) {
            double refitted = (above.parameter(parameter.name()).value()
                            - below.parameter(parameter.name()).value())
                    / 0.02;
            assertThat(parameter.budget().line("offset").orElseThrow().contribution())
                    .isCloseTo(refitted, withinPercentage(0.05));
        }
    }

    @Test
    void gainErrorPassesWholeIntoTheConstantAndNotIntoTheExponent() {
        FittedLaw law = Runs.law(Runs.onLogarithms("y = C * x^n", runs(0)));
        Parameter constant = law.parameter("C");

        assertThat(constant.budget().line("gain").orElseThrow().contribution())
                .isCloseTo(0.02 * constant.value(), within(1e-9));
        assertThat(law.parameter("n").budget().line("gain")).isEmpty();
        assertThat(constant.u()).isCloseTo(Math.hypot(constant.uScatter(), constant.uSystematic()), within(1e-12));
        assertThat(constant.budget().lines().stream()
                        .mapToDouble(BudgetLine::share)
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void restatedConstantIsThatOfTheSameLawFittedAboutTheMiddle() {
        FittedLaw law = Runs.law(Runs.onLogarithms("y = C * x^n", runs(0)));
        FittedLaw.Restated restated = Objects.requireNonNull(law.restated());
        Parameter direct =
                Runs.law(Runs.onLogarithms("y = C * (x / 11)^n", runs(0))).parameter("C");

        assertThat(restated.model().text()).isEqualTo("C_mid * (x / 11)^n");
        assertThat(restated.constant().value()).isCloseTo(direct.value(), withinPercentage(1e-8));
        assertThat(restated.constant().u()).isCloseTo(direct.u(), withinPercentage(1e-3));
    }

    @Test
    void runAtTheVeryEndOfAPieceDoesNotCountTheStepAsASlope() {
        FittedLaw onStep = Runs.law(Runs.onLogarithms("y = C * x^n * if(x <= " + X[5] + ", 1, 1.2)", runs(0)));
        FittedLaw clear = Runs.law(Runs.onLogarithms("y = C * x^n * if(x <= " + (X[5] + 0.1) + ", 1, 1.2)", runs(0)));

        assertThat(onStep.parameter("n").uSystematic())
                .isCloseTo(clear.parameter("n").uSystematic(), withinPercentage(0.01));
    }
}
