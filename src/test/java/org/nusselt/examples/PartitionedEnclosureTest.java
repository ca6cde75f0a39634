package org.nusselt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nusselt.pipeline.Pipeline;
import org.nusselt.result.Results;
import org.nusselt.result.Status;

class PartitionedEnclosureTest {
    private static final Path DATA = Path.of("data/partitioned-enclosure");

    @Test
    void committedTablesAreWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
        PartitionedEnclosure.write(folder);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .hasSize(16)
                    .allSatisfy(
                            file -> assertThat(file).hasSameTextualContentAs(DATA.resolve(folder.relativize(file))));
        }
    }

    @Test
    void exampleRecoversTheLawThatMadeIt() {
        Results results =
                Pipeline.load(Path.of("pipelines/partitioned-enclosure.yaml")).run();
        assertThat(results.runs()).hasSize(16).allSatisfy(run -> {
            double truth = PartitionedEnclosure.nusselt(
                    run.quantity("Gr").value(),
                    run.quantity("L").value() / run.quantity("W").value(),
                    Math.toDegrees(run.quantity("theta").value()));
            assertThat(run.status()).as(run.messages().toString()).isEqualTo(Status.OK);
            assertThat(run.local()).hasSize(14);
            assertThat(run.quantity("Nu").value()).isCloseTo(truth, withinPercentage(1.5));
        });
    }
}
