package org.nusselt.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nusselt.fit.Fit;
import org.nusselt.fit.FitModel;
import org.nusselt.fit.Fits;
import org.nusselt.fit.Runs;
import org.nusselt.ingest.ReadOptions;
import org.nusselt.pipeline.PointTable;
import org.nusselt.result.FitResult;
import org.nusselt.result.RunResult;
import org.nusselt.uncertainty.ErrorSource;
import org.nusselt.uncertainty.Uncertain;

/**
 * Times fits, the first time (in a cold JVM, as a user meets it) and then warm. With no argument it fits a power law to
 * a synthetic campaign of 588 runs in three groups, each run with 12 systematic and 20 random errors; with {@code six},
 * the six-constant law to the same; with the path of a table of {@code venting, Ra, OR, angle, Nu}, that law to it.
 */
public final class FitBenchmark {
    private static final String POWER_LAW = "Nu = C * Ra^m * OR^n";
    private static final String SIX_CONSTANTS =
            "Nu = C1 * Ra^m * OR^n * (1 - C2*c^3 + C3*c^2 + C4*c)".replace("*c", "*cos(angle * pi / 360)");

    private FitBenchmark() {}

    public static void main(String[] arguments) {
        Supplier<List<FitResult>> work;
        if (arguments.length == 0 || arguments[0].equals("six")) {
            List<RunResult> runs = campaign();
            Fit fit = byVenting(Runs.scope(runs).model(arguments.length == 0 ? POWER_LAW : SIX_CONSTANTS));
            work = () -> Fits.run(List.of(fit), runs);
        } else {
            PointTable table = PointTable.read(Path.of(arguments[0]), ReadOptions.DEFAULT);
            Fit fit = byVenting(table.scope().model(SIX_CONSTANTS));
            work = () -> table.fit(fit).fits();
        }
        ThreadMXBean thread = ManagementFactory.getThreadMXBean();
        for (String state : List.of("cold", "warm", "warm")) {
            long start = System.nanoTime();
            long computing = thread.getCurrentThreadCpuTime();
            long laws = work.get().stream().filter(fit -> fit.law() != null).count();
            double computed = (thread.getCurrentThreadCpuTime() - computing) / 1e9;
            double elapsed = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT, "%s: %d laws in %.3f s, %.3f s of it computing%n", state, laws, elapsed, computed);
        }
    }

    private static Fit byVenting(FitModel model) {
        return new Fit("general", model, List.of("venting"), null, true, false, List.of());
    }

    private static List<RunResult> campaign() {
        Random random = new Random(1);
        List<ErrorSource> shared =
                IntStream.range(0, 12).mapToObj(k -> Runs.systematic("s" + k)).toList();
        List<RunResult> runs = new ArrayList<>();
        for (int i = 0; i < 588; i++) {
            double ra = 2e6 * Math.pow(1.5, i % 7);
            double opening = 0.25 * (1 + i / 7 % 4);
            double angle = 30 * (i / 28 % 7);
            double nu = 0.1
                    * Math.cbrt(ra)
                    * Math.pow(opening, 0.2)
                    * (1 + Math.cos(Math.toRadians(angle / 2)))
                    * (1 + 0.02 * random.nextGaussian());
            List<ErrorSource> sources = new ArrayList<>(shared);
            IntStream.range(0, 20).forEach(k -> sources.add(Runs.random("r" + k)));
            runs.add(Runs.run(
                    "r" + i,
                    Map.of("venting", "v" + i / 196),
                    Map.of(
                            "Ra", withErrors(ra, sources, random),
                            "Nu", withErrors(nu, sources, random),
                            "OR", Uncertain.exact(opening),
                            "angle", Uncertain.exact(angle))));
        }
        return runs;
    }

    private static Uncertain withErrors(double value, List<ErrorSource> sources, Random random) {
        Map<ErrorSource, Double> components = new LinkedHashMap<>();
        sources.forEach(source -> components.put(source, 0.005 * value * random.nextDouble()));
        return Uncertain.of(value, components);
    }
}
