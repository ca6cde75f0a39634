package org.nusselt.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.nusselt.pipeline.Pipeline;
import org.nusselt.pipeline.RunOptions;
import org.nusselt.result.Quantity;

/** Times 10⁶ trials of one run of the vented enclosure, from cold, as the difference that they make to the run. */
public final class MonteCarloBenchmark {
    private MonteCarloBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("trials");
        List<String> sheet = Files.readAllLines(Path.of("data/vented-enclosure/runs.csv"));
        Files.writeString(
                folder.resolve("runs.csv"),
                sheet.get(0) + "\n"
                        + sheet.get(2)
                                .replace(
                                        "logs/",
                                        Path.of("data/vented-enclosure/logs").toAbsolutePath() + "/"));
        String text = Files.readString(Path.of("pipelines/vented-enclosure.yaml"))
                .replace("../data/vented-enclosure/", "")
                .replaceFirst("(?s)\nfits:.*", "");
        Pipeline pipeline = Pipeline.load(Files.writeString(folder.resolve("one.yaml"), text));
        pipeline.run();
        for (String when : List.of("first", "second")) {
            long start = System.nanoTime();
            Quantity nu = pipeline.run(RunOptions.DEFAULT.withMonteCarlo(1_000_000))
                    .usableRuns()
                    .get(0)
                    .quantity("Nu");
            System.out.printf(
                    Locale.ROOT,
                    "%s 1e6 trials: %.2f s; u(Nu) %.4f, first order %.4f%n",
                    when,
                    (System.nanoTime() - start) / 1e9,
                    nu.monteCarlo().u(),
                    nu.u());
        }
    }
}
