package org.nusselt.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nusselt.Bench;
import org.nusselt.pipeline.Pipeline;
import org.nusselt.report.PlanSummary;
import org.nusselt.result.Results;

/** For y = a·b with errors of 3 % and 4 %, worked by hand. */
class PlanTest {
    private static final String PRODUCT = "inputs: {a: 10 m ± 0.3 m, b: 5 m ± 0.2 m}\nformulas: {y: a * b}";

    @TempDir
    Path folder;

    @Test
    void saysWhatEachSourceAloneWouldHaveToBe() {
        Plan plan = Plan.of(new Bench(folder).run(PRODUCT), Target.parse("y 3.5%"));
        List<Plan.Need> needs = plan.misses().get(0).needs();
        assertThat(needs).extracting(Plan.Need::instrument).containsExactly("b", "a");
        assertThat(needs.get(0).factor()).isCloseTo(Math.sqrt(3.5 * 3.5 - 9) / 4, within(1e-12));
        assertThat(needs.get(1).factor()).isNaN();
        assertThat(PlanSummary.of(plan)).contains("b at 0.090 m", "even if perfect, u(y) is 4.0 %");
    }

    @Test
    void saysSoWhenNoSingleSourceWouldDo() {
        assertThat(PlanSummary.of(Plan.of(new Bench(folder).run(PRODUCT), Target.parse("y 1.25 m2"))))
                .contains("No single source", "b and a together would, each 2 times better");
    }

    @Test
    void anExpandedTargetIsHarderToMeet() {
        Results results = new Bench(folder).run(PRODUCT);
        assertThat(Plan.of(results, Target.parse("y 6 %")).misses()).isEmpty();
        assertThat(Plan.of(results, Target.parse("y 6 % U95")).misses()).hasSize(1);
    }

    @Test
    void theFactorAllowsForCorrelation() {
        String correlated = PRODUCT + "\ncorrelated: [a, b, 0.5]";
        Pipeline pipeline = Pipeline.load(new Bench(folder).pipeline(correlated));
        double factor = Plan.of(pipeline.run(), Target.parse("y 5%"))
                .misses()
                .get(0)
                .needs()
                .get(0)
                .factor();
        Results improved =
                pipeline.withUncertainty("b", List.of(0.2 * factor + " m")).run();
        assertThat(improved.run("1").quantity("y").u()).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void refusesAnInstrumentThatDoesNotSuit() {
        Pipeline pipeline = Pipeline.load(new Bench(folder).pipeline(PRODUCT));
        assertThatThrownBy(() -> pipeline.withUncertainty("b", List.of("1 K"))).hasMessageContaining("in m");
        assertThatThrownBy(() -> pipeline.withUncertainty("c", List.of("1 m"))).hasMessageContaining("`a`, `b`");
    }
}
