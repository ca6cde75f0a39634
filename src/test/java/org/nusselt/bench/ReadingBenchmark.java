package org.nusselt.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nusselt.ingest.Log;
import org.nusselt.ingest.ReadOptions;

/**
 * How fast one thread reads and hashes a folder of logs, by its own processor time: {@code ReadingBenchmark FOLDER [PASSES]}. The first pass
 * includes the warming up of the JIT compiler.
 */
public final class ReadingBenchmark {
    private ReadingBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<Path> logs;
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            logs = files.sorted().toList();
        }
        long bytes = 0;
        for (Path log : logs) {
            bytes += Files.size(log);
        }
        List<String> wanted = Log.readAll(logs.get(0), ReadOptions.DEFAULT).channels().stream()
                .map(channel -> channel.heading().name())
                .toList();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        for (int pass = 1; pass <= (args.length > 1 ? Integer.parseInt(args[1]) : 3); pass++) {
            long start = clock.getCurrentThreadCpuTime();
            long rows = 0;
            for (Path log : logs) {
                rows += Log.read(List.of(log), ReadOptions.DEFAULT, wanted).rows();
            }
            double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT, "pass %d: %d rows in %.3f s, %.0f MB/s%n", pass, rows, seconds, bytes / 1e6 / seconds);
        }
    }
}
