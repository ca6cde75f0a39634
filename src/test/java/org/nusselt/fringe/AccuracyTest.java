package org.nusselt.fringe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nusselt.Bench.said;
import static org.nusselt.fringe.SyntheticRun.ROOM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nusselt.Shared;
import org.nusselt.examples.CellProfile;
import org.nusselt.examples.SyntheticAir;
import org.nusselt.examples.SyntheticImage;
import org.nusselt.pipeline.Pipeline;
import org.nusselt.result.Results;
import org.nusselt.result.RunResult;
import org.nusselt.result.Status;
import org.nusselt.uncertainty.Uncertain;

/** Against fields whose heat flux is known: Ostrach's boundary layer, pure conduction, and made-up closed cells. */
class AccuracyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"15, 0.5, 0", "25, 1, 0", "45, 0.5, 0.5", "90, 1, 1"})
    void pureConductionGivesNusseltOne(double difference, double step, double referenceShare) {
        RunResult run = conduction(difference, referenceShare).tabulate(step).reduce();
        assertThat(run.status()).as(said(run)).isEqualTo(Status.OK);
        assertThat(run.quantity("Nu").value()).isCloseTo(1, withinPercentage(0.5));
    }

    @Test
    void pureConductionInAnImageGivesNusseltOne() throws IOException {
        RunResult run = conduction(45, 0.5)
                .photograph(SyntheticRun.camera(), 0.3, ", reference_point: [145, 170]")
                .reduce();
        assertThat(run.status()).as(said(run)).isEqualTo(Status.OK);
        assertThat(run.quantity("Nu").value()).isCloseTo(1, withinPercentage(0.5));
        assertThat(run.local()
                        .get(0)
                        .profile()
                        .get(run.local().get(0).profile().size() - 1)
                        .temperature())
                .isLessThan(ROOM + 8);
    }

    @ParameterizedTest
    @CsvSource({"18, 0.5", "25, 1", "45, 0.5", "120, 1", "-12, 0.5", "-30, 1"})
    void boundaryLayerIsWithinOnePerCent(double difference, double step) {
        SyntheticRun plate = SyntheticRun.plate(folder, difference).tabulate(step, 0, new Random(1));
        RunResult run = plate.reduce();
        assertThat(run.status()).as(said(run)).isEqualTo(Status.OK);
        assertThat(run.quantity("Nu").value()).isCloseTo(plate.trueNusselt(), withinPercentage(1));
        assertThat(run.local()).hasSize(SyntheticRun.STATIONS).allSatisfy(station -> {
            assertThat(station.nu().value()).isCloseTo(plate.trueNusselt(1000 * station.y()), withinPercentage(1.5));
            assertThat(station.gradient() * difference).isNegative();
            assertThat(station.fitted().get(0).temperature()).isCloseTo(ROOM + difference, within(0.2));
        });
    }

    @ParameterizedTest(name = "wall slope {0}, core slope {1}")
    @CsvSource({"1.2, 0.7", "1.6, 0.45", "2.4, 0.15", "3.2, 0", "3.5, -0.3"})
    void closedCellIsFittedAsFarAsItsCore(double wall, double core) {
        SyntheticRun cell = cell(wall, core).tabulate(0.5);
        RunResult run = cell.reduce();
        assertThat(run.status()).as(said(run)).isEqualTo(Status.OK);
        assertThat(run.quantity("Nu").value()).isCloseTo(cell.trueNusselt(), withinPercentage(1));
    }

    @Test
    void coldWallOfACellPassesTheHeatThatTheHotOneGives() {
        SyntheticRun cell = cell(2.4, 0.15).tabulate(0.5);
        cell.rows.forEach(row -> row[1] = SyntheticRun.WIDTH - row[1]);
        RunResult run = cell.reduce();
        assertThat(run.status()).as(said(run)).isEqualTo(Status.OK);
        assertThat(run.quantity("Nu").value()).isCloseTo(cell.trueNusselt(), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"30, false", "-20, false", "-20, true"})
    void imageOfAWarmOrChilledPlate(double difference, boolean namedCold) throws IOException {
        SyntheticRun plate = SyntheticRun.plate(folder, difference).photograph(SyntheticRun.camera(), 0, "");
        if (namedCold) {
            plate.with("hot", ROOM + " K").with("cold", (ROOM + difference) + " K");
        }
        RunResult run = plate.reduce();
        assertThat(run.status()).as(said(run)).isEqualTo(Status.OK);
        assertThat(run.quantity("Nu").value()).isCloseTo(plate.trueNusselt(), withinPercentage(2));
    }

    /** Each trial misstates every value by its declared error, or with none declared has only the fringes' own. */
    @ParameterizedTest
    @CsvSource({"1, 0.01", "0, 0.02", "0, 0.002"})
    void intervalHoldsTheTruthNineTimesInTen(double declared, double noise) {
        Random random = new Random(7);
        int trials = 100;
        int held = 0;
        for (int trial = 0; trial < trials; trial++) {
            double difference = 18 + 30 * random.nextDouble();
            SyntheticRun plate = SyntheticRun.plate(folder, difference).tabulate(0.5, noise, random);
            BiFunction<Double, Double, String> misread =
                    (value, u) -> (value + declared * u * random.nextGaussian()) + " ± " + declared * u;
            String room = misread.apply(ROOM, 0.2) + " K";
            plate.with("hot", misread.apply(ROOM + difference, 0.2) + " K")
                    .with("cold", room)
                    .with("reference", misread.apply(ROOM, 0.2) + " K")
                    .with("path_length", misread.apply(200.0, 2.0) + " mm")
                    .with(
                            "table",
                            "{station: y, distance: x, order: n, unit: mm, scale: " + misread.apply(1.0, 0.01) + "}")
                    .withFluid("{name: air, pressure: " + misread.apply(87.0, 0.5) + " kPa}");
            held += holds(plate) ? 1 : 0;
        }
        assertThat(held).isGreaterThanOrEqualTo(90);
    }

    @Test
    void intervalHoldsTheTruthInSpeckledImages() throws IOException {
        int held = 0;
        for (int trial = 0; trial < 20; trial++) {
            SyntheticImage camera = SyntheticRun.camera().speckle(0.3, 1).seed(trial);
            held += holds(SyntheticRun.plate(folder, 18 + trial).photograph(camera, 0, "")) ? 1 : 0;
        }
        assertThat(held).isGreaterThanOrEqualTo(18);
    }

    @ParameterizedTest
    @CsvSource({"6-fringe-tables, 1.5", "6-interferograms, 2.5"})
    void matchesTheExactLayerOfRealAir(String name, double percent) {
        Results results =
                Pipeline.load(Shared.file("cases/" + name + "/pipeline.yaml")).run();
        assertThat(results.runs().get(0).quantity("Nu").value()).isCloseTo(4.20131, withinPercentage(percent));
        assertThat(results.runs().get(1).quantity("Nu").value()).isCloseTo(4.72570, withinPercentage(percent));
    }

    private static boolean holds(SyntheticRun synthetic) {
        Uncertain nusselt = synthetic.reduce().quantity("Nu").estimate();
        return Math.abs(nusselt.value() - synthetic.trueNusselt()) <= nusselt.expanded95();
    }

    private SyntheticRun conduction(double difference, double referenceShare) {
        double reference = new SyntheticAir(ROOM + difference, ROOM).temperature(referenceShare);
        return new SyntheticRun(folder, ROOM + difference, ROOM, reference, (y, x) -> 1 - x / SyntheticRun.WIDTH);
    }

    private SyntheticRun cell(double wall, double core) {
        return new SyntheticRun(folder, ROOM + 45, ROOM, ROOM + 22, (y, x) -> {
            double swing = 0.3 * (wall - 1) * Math.cos(Math.PI * y / SyntheticRun.SPAN);
            return new CellProfile(wall + swing, wall - swing, core).share(x / SyntheticRun.WIDTH);
        });
    }
}
