package org.nusselt.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.nusselt.result.FitResult;
import org.nusselt.result.FittedLaw;
import org.nusselt.result.RunResult;
import org.nusselt.result.Status;
import org.nusselt.uncertainty.ErrorSource;
import org.nusselt.uncertainty.Uncertain;

/** Whatever the formula and the points, a fit gives either finite numbers or a reason. */
class AnyModelTest {
    @Provide
    Arbitrary<String> formulas() {
        Arbitrary<String> forms = Arbitraries.of(
                "(L + R)",
                "(L - R)",
                "(L * R)",
                "(L / R)",
                "(L^R)",
                "(exp(L) * R)",
                "(ln(L) + R)",
                "(cos(L) * R)",
                "(sqrt(L) + R)",
                "max(L, R)",
                "if(x < 2, L, R)");
        return Arbitraries.recursive(
                () -> Arbitraries.of("x", "x", "a", "b", "c", "2"),
                part -> Combinators.combine(forms, part, part)
                        .as((form, left, right) -> form.replace("L", left).replace("R", right)),
                1,
                3);
    }

    @Provide
    Arbitrary<List<Double>> columns() {
        return Arbitraries.frequencyOf(
                        Tuple.of(20, Arbitraries.doubles().between(0.1, 9)),
                        Tuple.of(1, Arbitraries.of(0.0, -1.0, 1e-200, 1e200)))
                .list()
                .ofSize(6);
    }

    @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void givesNumbersOrAReason(
            @ForAll("formulas") String formula,
            @ForAll("columns") List<Double> x,
            @ForAll("columns") List<Double> y,
            @ForAll boolean logResiduals,
            @ForAll boolean weighted) {
        ErrorSource offset = Runs.systematic("offset");
        List<RunResult> runs = new ArrayList<>();
        for (int i = 0; i < x.size(); i++) {
            runs.add(Runs.run(
                    "" + i,
                    Map.of(),
                    Map.of(
                            "x", Uncertain.exact(x.get(i)).plus(offset, 0.1).plus(Runs.random("x"), 0.1),
                            "y", Uncertain.exact(y.get(i)).plus(Runs.random("y"), 0.1))));
        }

        FitResult fit = Runs.fit(Runs.scope(runs).model("y = a * x + " + formula), logResiduals, weighted, runs);

        FittedLaw law = fit.law();
        assertThat(fit.status() == Status.REJECTED).isEqualTo(law == null);
        if (law != null) {
            assertThat(law.parameters()).allSatisfy(parameter -> {
                assertThat(parameter.u()).isFinite().isNotNegative();
                assertThat(parameter.value()).isFinite().isBetween(parameter.low95(), parameter.high95());
            });
        }
    }
}
