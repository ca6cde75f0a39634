package org.nusselt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nusselt.base.Message;
import org.nusselt.pipeline.Pipeline;
import org.nusselt.pipeline.PipelineException;
import org.nusselt.result.Results;
import org.nusselt.result.RunResult;

/** A folder in which a test lays out a pipeline and its files. */
public record Bench(Path folder) {
    /** Writes a file into the folder. */
    public Bench with(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a log of one row a second, each from its time. */
    public Bench withLog(String name, String header, int seconds, IntFunction<String> row) {
        return with(
                name,
                IntStream.range(0, seconds)
                        .mapToObj(t -> t + "," + row.apply(t))
                        .collect(Collectors.joining("\n", "Time (s)," + header + "\n", "\n")));
    }

    /** Writes the pipeline, which follows {@code format: 1} and so begins on line 2. */
    public Path pipeline(String yaml) {
        with("pipeline.yaml", "format: 1\n" + yaml);
        return folder.resolve("pipeline.yaml");
    }

    public Results run(String yaml) {
        return Pipeline.load(pipeline(yaml)).run();
    }

    /** The first run, which is the only one without a run sheet. */
    public RunResult runOne(String yaml) {
        return run(yaml).runs().get(0);
    }

    /** What is wrong with a pipeline that must not load. */
    public List<String> mistakes(String yaml) {
        Path file = pipeline(yaml);
        Throwable thrown = catchThrowable(() -> Pipeline.load(file));
        assertThat(thrown).isInstanceOf(PipelineException.class);
        return ((PipelineException) thrown).mistakes();
    }

    /** All that was said of a run. */
    public static String said(RunResult run) {
        return run.messages().stream().map(Message::text).collect(Collectors.joining("\n"));
    }
}
