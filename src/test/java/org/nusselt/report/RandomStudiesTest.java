package org.nusselt.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nusselt.result.Results;

/** Seeded random tables and pipelines. However odd the numbers, every output is written and shows none raw. */
class RandomStudiesTest {
    private static final int STUDIES = Integer.getInteger("nusselt.studies", 15);
    private static final List<String> MODELS = List.of(
            "y = C * x0^n",
            "y = C * x0^n * x1^m",
            "y = a + b * x0",
            "f = a * x1 + b * t",
            "y = C * x0^n * c^p",
            "Nu = C * Ra^n");

    @TempDir
    Path folder;

    @Test
    void everyStudyIsWritten() throws IOException {
        for (int seed = 0; seed < STUDIES; seed++) {
            Results results = study(new Random(31L * seed * seed + seed));
            assertThat(Summary.of(results)).as("seed %d", seed).doesNotContain("NaN", "Infinity");
            for (Path file : Outputs.write(results, folder.resolve("out"), true)) {
                if (file.toString().matches(".*\\.(svg|tex|csv)")) {
                    assertThat(Files.readString(file))
                            .as("%s of seed %d", file, seed)
                            .doesNotContain("NaN", "Infinity");
                }
            }
        }
    }

    private Results study(Random random) throws IOException {
        int inputs = 2 + random.nextInt(9);
        double scale = Math.pow(10, random.nextInt(-9, 10));
        double spread = Math.pow(10, random.nextInt(-8, 2));
        StringBuilder table = new StringBuilder("group,y,t,Ts");
        StringBuilder pipeline = new StringBuilder("inputs:\n  y: {column: y, uncertainty: 2 % random}\n")
                .append("  t: {column: t, unit: deg}\n  Ts: {column: Ts, unit: degC, uncertainty: 0.5 K dof=3}\n");
        StringJoiner sum = new StringJoiner(" + ");
        for (int i = 0; i < inputs; i++) {
            table.append(",x").append(i);
            pipeline.append("  x" + i + ": {column: x" + i
                    + (random.nextInt(6) == 0 ? "" : ", uncertainty: " + (1 + random.nextInt(9)) + " %") + "}\n");
            sum.add("x" + i);
        }
        int groups = 1 + random.nextInt(10) / (1 + random.nextInt(5));
        boolean signed = random.nextInt(4) == 0;
        for (int run = 1 + random.nextInt(1 + random.nextInt(45)); run > 0; run--) {
            table.append("\n" + run % groups + "," + random.nextDouble(signed ? -3 : 1, 3) + ","
                    + 30 * random.nextInt(4) + "," + random.nextInt(15, 90));
            for (int i = 0; i < inputs; i++) {
                table.append(',')
                        .append(scale * (signed ? random.nextInt(-2, 3) : Math.exp(spread * random.nextGaussian())));
            }
        }
        pipeline.append("formulas:\n  f: " + sum + "\n  g: x0 / x1\n  c: cos(t / 2)\n")
                .append(
                        "fluid: air\nheat_balance: {power: y * 1 W, area: 0.01 m2 ± 1 %, length: 0.1 m, surface: Ts, ambient: 20 degC,")
                .append(" losses: {leads: " + random.nextInt(-1, 2) + " W}}\n")
                .append(random.nextBoolean() ? "monte_carlo: {trials: 10000}\n" : "")
                .append("fits:\n  law: {model: " + MODELS.get(random.nextInt(MODELS.size())))
                .append(random.nextBoolean() ? ", by: group" : "")
                .append(random.nextBoolean() ? ", residuals: absolute}\n" : "}\n");
        return Studies.ofTable(folder, table + "\n", pipeline.toString());
    }
}
