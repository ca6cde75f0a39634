package org.nusselt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nusselt.Bench;
import org.nusselt.result.Results;
import org.nusselt.result.RunResult;
import org.nusselt.result.RunTable;
import org.nusselt.result.Status;

class RunsTest {
    private static final String PLATE = """
            fluid: air
            inputs: {Ts: {column: plate, unit: degC}, Ta: {column: room, unit: degC}}
            heat_balance: {power: 10 W, area: 0.05 m2, length: 0.2 m, surface: Ts, ambient: Ta}
            """;

    @TempDir
    Path folder;

    @Test
    void aBadLogRejectsItsOwnRunAlone() {
        Results results = new Bench(folder)
                .withLog("good.csv", "plate,room", 900, t -> "60,20")
                .withLog("renamed.csv", "plat,room", 900, t -> "60,20")
                .withLog("text.csv", "plate,room", 900, t -> t == 700 ? "6o,20" : "60,20")
                .withLog("rising.csv", "plate,room", 900, t -> (40 + t / 100.0) + ",20")
                .with("runs.csv", """
                        id,log,exclude
                        good,good.csv,no
                        missing,absent.csv,
                        renamed,renamed.csv,
                        text,text.csv,
                        rising,rising.csv,
                        good,good.csv,
                        left,absent.csv,door open
                        """)
                .run("runs: runs.csv\n" + PLATE);
        assertThat(results.usableRuns()).extracting(RunResult::id).containsExactly("good");
        assertThat(results.run("good").quantity("h").value()).isCloseTo(5, within(1e-9));
        assertThat(results.run("left").status()).isEqualTo(Status.EXCLUDED);
        Map.of(
                        "missing", "absent.csv",
                        "renamed", "Did you mean `plat`?",
                        "text", "text.csv line 702",
                        "rising", "plate drifts",
                        "good (row 6)", "an earlier run has the id",
                        "left", "door open")
                .forEach((id, words) ->
                        assertThat(Bench.said(results.run(id))).contains(words).doesNotContain(folder.toString()));
    }

    @Test
    void aPatternGivesRunsInNaturalOrder() {
        Bench bench = new Bench(folder);
        Stream.of("run10.csv", "run2.CSV", "~$run2.csv")
                .forEach(name -> bench.withLog("my logs/" + name, "plate,room", 700, t -> "60,20"));
        assertThat(bench.run("runs: my logs\\*.csv\n" + PLATE).runs())
                .extracting(RunResult::id)
                .containsExactly("run2", "run10");
    }

    @Test
    void windowsByHandTakeUnitsFromTheCellOrTheHeading() {
        Results results = new Bench(folder)
                .withLog("log.csv", "plate,room", 1800, t -> t < 900 ? "40,20" : "60,20")
                .with(
                        "runs.csv",
                        "id;log;from (min);to\nearly;log.csv;1,5;600 s\nlate;log.csv;20;\nbare;log.csv;1;600\n")
                .run("runs: runs.csv\n" + PLATE);
        assertThat(results.run("early").window().start()).isEqualTo(90);
        assertThat(results.run("early").quantity("dT").value()).isCloseTo(20, within(1e-9));
        assertThat(results.run("late").quantity("dT").value()).isCloseTo(40, within(1e-9));
        assertThat(Bench.said(results.run("bare"))).contains("`to`", "must be in s");
    }

    @Test
    void joinsTheLogsOfTwoInstruments() {
        RunResult run = new Bench(folder)
                .withLog("a.csv", "plate", 900, t -> "60")
                .withLog("b.csv", "room", 900, t -> "20")
                .with("runs.csv", "log,rig\na.csv; b.csv,north\n")
                .runOne("runs: runs.csv\n" + PLATE);
        assertThat(run.quantity("dT").value()).isCloseTo(40, within(1e-9));
        assertThat(run.labels()).isEqualTo(Map.of("rig", "north"));
    }

    @Test
    void thePipelinesUnitWinsWithAWarning() {
        RunResult run =
                new Bench(folder).with("runs.csv", "plate (degF),room\n60,20\n").runOne("runs: runs.csv\n" + PLATE);
        assertThat(run.quantity("dT").value()).isCloseTo(40, within(1e-9));
        assertThat(Bench.said(run)).contains("is read in °C as the pipeline says");
    }

    @Test
    void aColumnWithNoUnitAnywhereIsNotTakenForKelvin() {
        RunResult run = new Bench(folder)
                .with("runs.csv", "plate,room\n330,290\n")
                .runOne("runs: runs.csv\n" + PLATE.replace(", unit: degC", ""));
        assertThat(run.status()).isEqualTo(Status.REJECTED);
        assertThat(Bench.said(run)).contains("a pure number, but must be in K", "`unit`");
    }

    @Test
    void warnsOfAnAngleThatLooksLikeDegrees() {
        RunResult run = new Bench(folder).runOne("inputs: {theta: 30}\nformulas: {c: cos(theta)}");
        assertThat(Bench.said(run)).contains("taken in radians");
    }

    @Test
    void theTableKeepsNamesThatDifferInCase() {
        Results results = new Bench(folder).run("inputs: {H: 2 m ± 1 cm}\nformulas: {h: 3 * H}");
        assertThat(results.table().doubleColumn("h").get(0)).isEqualTo(6);
        RunTable table = new RunTable(results.runs());
        assertThat(table.table().doubleColumn(table.column("u(H)")).get(0)).isEqualTo(0.01);
    }
}
