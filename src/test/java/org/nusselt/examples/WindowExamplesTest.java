package org.nusselt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nusselt.pipeline.Pipeline;
import org.nusselt.result.Results;
import org.nusselt.result.Status;

/** The stepped and the cooling example give back the laws that their synthetic logs were made from. */
class WindowExamplesTest {
    @Test
    void everyStepOfPowerLiesOnTheLaw() {
        Results results = Pipeline.load(Path.of("pipelines/stepped-power.yaml")).run();
        assertOnLaw(results, 5, ra -> SteppedPower.C * Math.pow(ra, SteppedPower.N));
        assertThat(parameter(results, "n")).isCloseTo(SteppedPower.N, within(0.003));
        assertThat(parameter(results, "C")).isCloseTo(SteppedPower.C, withinPercentage(3));
    }

    @Test
    void everySliceOfTheCoolingCurvesLiesOnTheLaw() {
        Results results = Pipeline.load(Path.of("pipelines/cooling-curve.yaml")).run();
        assertOnLaw(results, 15, ra -> 2 + CoolingCurve.C * Math.pow(ra, 0.25));
        assertThat(parameter(results, "C")).isCloseTo(CoolingCurve.C, withinPercentage(0.5));
    }

    @Test
    void theCommittedLogsAreWhatTheGeneratorsWrite(@TempDir Path folder) throws IOException {
        SteppedPower.write(folder.resolve("stepped-power"));
        CoolingCurve.write(folder.resolve("cooling-curve"));
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSize(5)
                    .allSatisfy(file -> assertThat(Path.of("data").resolve(folder.relativize(file)))
                            .hasSameTextualContentAs(file));
        }
    }

    private static void assertOnLaw(Results results, int runs, DoubleUnaryOperator law) {
        assertThat(results.runs()).hasSize(runs).allSatisfy(run -> {
            assertThat(run.status()).isEqualTo(Status.OK);
            assertThat(run.quantity("Nu").value())
                    .isCloseTo(law.applyAsDouble(run.quantity("Ra").value()), withinPercentage(0.6));
        });
    }

    private static double parameter(Results results, String name) {
        return Objects.requireNonNull(results.fits().get(0).law())
                .parameter(name)
                .value();
    }
}
