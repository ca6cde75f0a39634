package org.nusselt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.nusselt.Bench;
import org.nusselt.base.NusseltException;
import org.nusselt.report.Summary;
import org.nusselt.result.Results;

/**
 * Damages pipelines at random and runs them: whatever comes of one must be a result or a message. For a long search,
 * run it with a number of seconds.
 */
final class PipelineFuzz {
    private static final String SEED_PIPELINE = """
            format: 1
            runs: runs.csv
            fluid: {name: air, pressure: 92 kPa ± 1 %, uncertainty: {conductivity: 0.5 %}}
            shared_errors: {bath: 0.15 K rectangular}
            inputs:
              L: 20 cm ± 0.5 mm triangular dof=9
              k: 0.19 W/(m*K) +- 2 % k=2
              V: {column: V, unit: V, uncertainty: [0.25 %, 0.02 V random], uncertainty_column: uV}
              I: {value: 5 mV ± 1 %, sensor: {polynomial: [0, 0.1], gives: A}}
              Tj: 25 degC ± 0.3 K
              Ts: {columns: [a, b], unit: degC, uncertainty: [0.2 K k=2, bath]}
              Ta: {column: c, unit: mV, sensor: {thermocouple: K, cold_junction: Tj}, uncertainty: class 1}
            correlated: [[L, V, 0.3]]
            formulas:
              A: pi * L^2 / 4
              F: view_disks(L, 2 * L, 5 cm) * cos(30 deg)
              spread: if(dT > 1 K and Ra < 1e12, max(Ts - Ta) - min(Ts - Ta), 0) + rate(Ts) * 1 s
            steady: {window: 20 s, band: 0.2 K}
            heat_balance:
              power: V * I
              area: A
              length: L
              surface: Ts
              ambient: Ta
              average: local
              losses:
                wall: {type: conduction, conductivity: k, length: 1 mm, inner_radius: 1 cm, outer_radius: L, inner: Ts, outer: Ta}
                glow: {type: radiation, emissivity: 0.1 ± 0.01, view_factor: F}
                leads: 0.001 W/K * dT
            monte_carlo: {trials: 100, seed: 3}
            fits:
              law: {model: Nu = C * Ra^n, where: Ra > 1e3, fixed: {n: 1/4}}
            compare: {sphere-churchill: {}}
            """;
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\s+|.");
    private static final List<String> STRANGERS = List.of(
            "0",
            "-1",
            "1e308",
            "1e-320",
            "1e999",
            "NaN",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ":",
            "^",
            "±",
            "%",
            "*",
            "/",
            "\"",
            "'",
            "\\",
            "\n",
            "\t",
            "\0",
            "&a",
            "*a",
            "!!x",
            "<<",
            "~",
            "?",
            "|",
            "-",
            "degC",
            "degF",
            "m^1e9",
            "rate(",
            "mean(",
            "Ts[a]",
            "h",
            "Nu",
            "温度",
            "😀",
            "class",
            "k=",
            "dof=",
            "dof=1",
            "==",
            "9".repeat(400),
            "");

    private PipelineFuzz() {}

    public static void main(String[] arguments) throws IOException {
        Bench bench = bench(Files.createTempDirectory("fuzz"));
        long end = System.nanoTime() + Long.parseLong(arguments[0]) * 1_000_000_000L;
        Set<String> seen = new HashSet<>();
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        long seed = first;
        for (; System.nanoTime() < end; seed++) {
            try {
                attempt(bench, seed);
            } catch (RuntimeException | Error fault) {
                if (seen.add(fault.getClass() + Arrays.toString(Arrays.copyOf(fault.getStackTrace(), 3)))) {
                    System.out.println("seed " + seed + ": "
                            + damaged(seed)
                                    .lines()
                                    .filter(line -> !SEED_PIPELINE.contains(line + "\n"))
                                    .toList());
                    fault.printStackTrace(System.out);
                }
            }
        }
        System.out.println((seed - first) + " pipelines, " + seen.size() + " kinds of fault");
    }

    static Bench bench(Path folder) {
        return new Bench(folder)
                .withLog("1.csv", "V,a,b,c", 30, t -> "10,50,52," + t % 2 * 0.001)
                .withLog("2.csv", "V,a,b,c", 30, t -> "20,70,73,0")
                .with("runs.csv", "log,uV\n1.csv,0.1\n2.csv,0.1\n");
    }

    /** Whether the pipeline of this seed ran; seed 0 is undamaged. */
    static boolean attempt(Bench bench, long seed) {
        try {
            Results results = Pipeline.load(
                            bench.with("fuzz.yaml", damaged(seed)).folder().resolve("fuzz.yaml"))
                    .run();
            assertThat(Summary.of(results)).doesNotContain("A fault in Nusselt", "NaN ±", "± NaN");
            return !results.hasRejections();
        } catch (NusseltException refused) {
            assertThat(refused.getMessage()).contains("fuzz.yaml");
            return false;
        }
    }

    private static String damaged(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> tokens = new ArrayList<>(TOKEN.matcher(SEED_PIPELINE)
                .results()
                .map(token -> token.group())
                .toList());
        for (int edits = seed == 0 ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            String other = random.nextBoolean()
                    ? STRANGERS.get(random.nextInt(STRANGERS.size()))
                    : tokens.get(random.nextInt(tokens.size()));
            // Most edits spare the spaces, so that the YAML survives and the values' own parsers are reached.
            at = tokens.get(at).isBlank() && at > 0 && random.nextInt(5) > 0 ? at - 1 : at;
            tokens.set(at, random.nextInt(3) > 0 ? other : tokens.get(at) + " " + other);
        }
        return String.join("", tokens);
    }
}
