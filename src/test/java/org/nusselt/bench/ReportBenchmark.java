package org.nusselt.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.nusselt.base.Digits;
import org.nusselt.pipeline.Pipeline;
import org.nusselt.pipeline.RunOptions;
import org.nusselt.report.Browser;
import org.nusselt.report.Outputs;
import org.nusselt.report.Summary;
import org.nusselt.result.Results;

/**
 * Times the outputs of a pipeline from cold, and how long its page takes to open: {@code PIPELINE FOLDER [--no-report]}.
 */
public final class ReportBenchmark {
    private ReportBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        boolean withReport = arguments.length < 3;
        Path folder = Path.of(arguments[1]);
        Results results = Pipeline.load(Path.of(arguments[0]))
                .run(withReport ? RunOptions.DEFAULT : RunOptions.DEFAULT.withoutReport());
        long start = System.nanoTime();
        Summary.of(results);
        print("summary of " + results.runs().size() + " runs", start);
        start = System.nanoTime();
        print(Outputs.write(results, folder, withReport).size() + " files", start);
        Optional<Path> program = Browser.find();
        if (withReport && program.isPresent()) {
            Path page = folder.resolve("report.html");
            try (Browser browser = Browser.start(program.get(), Files.createTempDirectory("profile"))) {
                // The browser is still busy starting when it first answers.
                Thread.sleep(3000);
                start = System.nanoTime();
                browser.open(page);
                browser.run("new Promise(drawn => requestAnimationFrame(() => setTimeout(drawn)))");
                print("opening the page of " + Digits.significant(Files.size(page) / 1e6, 2) + " MB", start);
            }
        }
    }

    private static void print(String work, long start) {
        System.out.println(work + ": " + Digits.significant((System.nanoTime() - start) / 1e9, 2) + " s");
    }
}
