package org.nusselt.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nusselt.Bench;
import org.nusselt.result.Quantity;
import org.nusselt.result.RunResult;

/** The worked examples of JCGM 100 and JCGM 101. Expected values are the guides', recomputed to more digits. */
class GumExamplesTest {
    @TempDir
    Path folder;

    @Test
    void endGaugeMatchesGumAnnexH1() {
        RunResult run = new Bench(folder).runOne("""
                inputs:
                  ls: 50000623 nm ± 25 nm dof=18
                  d0: 215 nm ± 5.8 nm dof=24
                  d1: 0 nm ± 3.9 nm dof=5
                  d2: 0 nm ± 6.7 nm dof=8
                  alpha: 11.5e-6 1/K ± 2e-6 1/K rectangular
                  theta: -0.1 K ± 0.2 K ± 0.5 K arcsine
                  d_alpha: 0 1/K ± 1e-6 1/K rectangular dof=50
                  d_theta: 0 K ± 0.05 K rectangular dof=2
                formulas:
                  d: d0 + d1 + d2
                  l: ls + d - ls * (d_alpha * theta + alpha * d_theta)
                monte_carlo: {trials: 1000}
                """);
        Quantity length = run.quantity("l");
        assertThat(length.value()).isCloseTo(50_000_838e-9, within(1e-12));
        assertThat(length.u()).isCloseTo(31.663879e-9, within(1e-14));
        assertThat(length.estimate().dof()).isCloseTo(16.751856, within(1e-5));
        assertThat(length.budget().line("d_theta").orElseThrow().contribution())
                .isCloseTo(-16.599027e-9, within(1e-14));
        assertThat(run.quantity("d").estimate().dof()).isCloseTo(25.447251, within(1e-5));
    }

    @Test
    void impedanceMatchesGumAnnexH2() {
        RunResult run = new Bench(folder).runOne("""
                inputs:
                  V: 4.999 V ± 0.00320936 V dof=4
                  I: 19.661 mA ± 0.00947101 mA dof=4
                  phi: 1.04446 rad ± 0.000752064 rad dof=4
                correlated: [[V, I, -0.355311], [V, phi, 0.857624], [I, phi, -0.645111]]
                formulas: {R: V / I * cos(phi), X: V / I * sin(phi), Z: V / I}
                """);
        Uncertain r = run.quantity("R").estimate();
        Uncertain x = run.quantity("X").estimate();
        assertThat(r.u()).isCloseTo(0.071071, within(2e-6));
        assertThat(x.u()).isCloseTo(0.295582, within(2e-6));
        assertThat(run.quantity("Z").u()).isCloseTo(0.236336, within(2e-6));
        assertThat(r.covariance(x) / (r.u() * x.u())).isCloseTo(-0.588430, within(2e-5));
        assertThat(r.dof()).isCloseTo(4, within(1e-9));
        assertThat(run.quantity("R").budget().lines().stream()
                        .mapToDouble(BudgetLine::share)
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    /** √3 is the half-width of a rectangle with u = 1. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 3.919928",
        "1.7320508 rectangular, 1.7320508 rectangular, 3.879407",
        "1.7320508 rectangular, 17.320508 rectangular, 17.015814"
    })
    void sumsMatchJcgm101Section92(String three, String fourth, double end) {
        MonteCarloResult sum = new Bench(folder)
                .runOne("inputs: {a: 0 ± %s, b: 0 ± %<s, c: 0 ± %<s, d: 0 ± %s}\n".formatted(three, fourth)
                        + "formulas: {y: a + b + c + d}\nmonte_carlo: {trials: 1e6}")
                .quantity("y")
                .monteCarlo();
        assertThat(sum.low95()).isCloseTo(-end, withinPercentage(0.5));
        assertThat(sum.high95()).isCloseTo(end, withinPercentage(0.5));
        assertThat(sum.agrees()).as("to one digit of u").isTrue();
    }

    @Test
    void massCalibrationMatchesJcgm101Section93() {
        RunResult run = new Bench(folder).runOne("""
                inputs:
                  m: 100000 ± 0.050
                  dm: 1.234 ± 0.020
                  air: 1.2 ± 0.1 rectangular
                  weight: 8000 ± 1000 rectangular
                  reference: 8000 ± 50 rectangular
                formulas:
                  y: (m + dm) * (1 + (air - 1.2) * (1/weight - 1/reference)) - 100000
                monte_carlo: {trials: 1e6}
                """);
        MonteCarloResult trials = run.quantity("y").monteCarlo();
        assertThat(run.quantity("y").u()).isCloseTo(0.053852, within(1e-6));
        assertThat(trials.u()).isCloseTo(0.075480, within(3e-4));
        assertThat(trials.low95()).isCloseTo(1.084433, within(1e-3));
        assertThat(trials.high95()).isCloseTo(1.383567, within(1e-3));
        assertThat(Bench.said(run)).contains("First order is not good enough for `y`");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 50, 50, 0",
        "0.010, 0, 150, 111.803, 100",
        "0.050, 0, 2550, 502.494, 500",
        "0, 0.9, 50, 67.268, 0",
        "0.010, 0.9, 150, 120.520, 100",
        "0.050, 0.9, 2550, 504.505, 500"
    })
    void comparisonLossMatchesJcgm101Section94(String x1, String r, double mean, double u, double firstOrder) {
        Quantity loss = new Bench(folder)
                .runOne("inputs: {a: %s ± 0.005, b: 0 ± 0.005}\ncorrelated: [a, b, %s]\n".formatted(x1, r)
                        + "formulas: {y: 1e6 * (a^2 + b^2)}\nmonte_carlo: {trials: 1e6}")
                .quantity("y");
        assertThat(loss.u()).isCloseTo(firstOrder, within(1e-9));
        assertThat(loss.monteCarlo().mean()).isCloseTo(mean, withinPercentage(0.5));
        assertThat(loss.monteCarlo().u()).isCloseTo(u, withinPercentage(0.7));
        assertThat(loss.monteCarlo().agrees()).isFalse();
    }

    /** Student's t at 97.5 %, from SciPy. */
    @ParameterizedTest
    @CsvSource({
        "1, 12.7062047",
        "9, 2.2621572",
        "29, 2.0452296",
        "30, 2.0422725",
        "120, 1.9799304",
        "Infinity, 1.959964"
    })
    void coverageFactorsMatchStudentsT(double dof, double t) {
        assertThat(Coverage.factor95(dof)).isCloseTo(t, within(2e-7));
    }
}
