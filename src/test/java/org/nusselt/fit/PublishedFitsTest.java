package org.nusselt.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nusselt.result.FittedLaw;
import org.nusselt.result.FittedLaw.Prediction;
import org.nusselt.result.RunResult;
import org.nusselt.uncertainty.Uncertain;
import org.nusselt.units.Unit;

class PublishedFitsTest {
    private static final double[] READING = {
        21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511
    };
    private static final double[] CORRECTION = {
        -0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160
    };

    @Test
    void thermometerLineMatchesGumAnnexH3() {
        FittedLaw law = Runs.law(Runs.absolute("b = y1 + y2 * (t - 20)", Runs.exact("t b", READING, CORRECTION)));

        assertThat(law.parameter("y1").value()).isCloseTo(-0.1712, within(5e-5));
        assertThat(law.parameter("y1").u()).isCloseTo(0.0029, within(5e-5));
        assertThat(law.parameter("y2").value()).isCloseTo(0.00218, within(5e-6));
        assertThat(law.parameter("y2").u()).isCloseTo(0.00067, within(5e-6));
        assertThat(law.correlation().get(0).get(1)).isCloseTo(-0.930, within(5e-4));
    }

    /** The GUM gives b(30 °C) = −0.1494 with u = 0.0041, and s = 0.0035; Student's t at 9 degrees of freedom is 2.262. */
    @Test
    void bandsMatchGumAnnexH3() {
        FittedLaw law = Runs.law(Runs.absolute("b = y1 + y2 * (t - 20)", Runs.exact("t b", READING, CORRECTION)));
        Prediction at30 = law.predictor().at(Map.of("t", 30.0));

        assertThat(at30.value()).isCloseTo(-0.1494, within(5e-5));
        assertThat((at30.confidenceHigh() - at30.value()) / 2.262).isCloseTo(0.0041, within(5e-5));
        assertThat((at30.value() - at30.predictionLow()) / 2.262).isCloseTo(Math.hypot(0.0041, 0.0035), within(5e-5));
    }

    /** Pearson's points with York's weights, whose line is the usual test of errors in both variables. */
    @Test
    void errorsInBothVariablesGiveYorksLine() {
        double[] x = {0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4};
        double[] y = {5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5};
        double[] weightOfX = {1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1};
        double[] weightOfY = {1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500};
        List<RunResult> runs = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            runs.add(Runs.run(
                    "" + i,
                    Map.of(),
                    Map.of(
                            "x", Uncertain.exact(x[i]).plus(Runs.random("x"), 1 / Math.sqrt(weightOfX[i])),
                            "y", Uncertain.exact(y[i]).plus(Runs.random("y"), 1 / Math.sqrt(weightOfY[i])))));
        }

        FittedLaw law = Runs.law(Runs.fit(Scope.of("x", "y").model("y = a + b * x"), false, true, runs));

        assertThat(law.parameter("a").value()).isCloseTo(5.47991, within(1e-5));
        assertThat(law.parameter("b").value()).isCloseTo(-0.48053, within(1e-5));
        assertThat(law.parameter("b").uScatter()).isCloseTo(0.0578, withinPercentage(1));
        assertThat(law.statistics().chi2()).isCloseTo(11.86635, within(1e-5));
    }

    /** Chan and Tien's open cavity. The expected figures are from NumPy's polyfit of the logarithms. */
    @Test
    void powerLawIsTheTrendLineOfASpreadsheet() {
        FittedLaw law = Runs.law(Runs.onLogarithms(
                "Nu = C * Ra^n", Runs.exact("Ra Nu", Runs.spread(1e6, 1e9, 4), new double[] {15.0, 28.6, 56.8, 105})));

        assertThat(law.parameter("n").value()).isCloseTo(0.28332764, within(1e-7));
        assertThat(law.parameter("n").uScatter()).isCloseTo(0.00405496, within(1e-7));
        assertThat(law.parameter("C").value()).isCloseTo(0.29994485, within(1e-7));
        assertThat(law.parameter("C").low95()).isCloseTo(0.22117813, within(1e-6));
        assertThat(law.parameter("C").high95()).isCloseTo(0.40676226, within(1e-6));
        assertThat(law.statistics().r2()).isCloseTo(0.99959051, within(1e-7));
        assertThat(law.statistics().rmsDeviation()).isCloseTo(0.01486402, within(1e-7));
        assertThat(law.statistics().maxDeviation()).isCloseTo(0.02491012, within(1e-7));
        assertThat(law.ranges()).containsExactly(new FittedLaw.Range("Ra", Unit.ONE, 1e6, 1e9));
    }
}
