package org.nusselt.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nusselt.base.NusseltException;
import org.nusselt.units.Dimension;

class FormulaTest {
    private static final Map<String, Kind> KINDS = Map.of(
            "L", Kind.of(Dimension.LENGTH),
            "Q", Kind.of(Dimension.POWER),
            "Ts", Kind.TEMPERATURE,
            "Ta", Kind.TEMPERATURE,
            "n", Kind.NUMBER);
    private static final Vocabulary WORDS = Vocabulary.STANDARD.withNames(KINDS::containsKey);

    /** Expected values are worked by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + 2 * 3; 7
            2 ^ 3 ^ 2; 512
            -2 ^ 2; -4
            2 ^ -1 * 4; 2
            8 / 4 / 2; 1
            1 - 2 - 3; -4
            2 ** 3 × 2 − 1; 15
            cos(60 deg); 0.5
            -5 degC; 268.15
            3 m^2; 3
            2 cm2; 0.0002
            0.5 W/(m*K); 0.5
            50 % * 4; 2
            200 mm == 20 cm; 1
            1 < 2 < 3; 1
            3 > 2 > 2; 0
            1 < 2 and 2 < 1 or 1; 1
            if(1 > 2, sqrt(-1), 5); 5
            max(1, 7, 3) - min(4, 2) + mean(1, 2); 6.5
            log10(1e3) + ln(exp(2)); 5
            """)
    void evaluates(String formula, double expected) {
        Expression parsed = Expression.parse(formula, WORDS);
        assertThat(parsed.evaluate(Map.of())).isCloseTo(expected, within(1e-12));
        assertThat(Expression.parse(parsed.text(), WORDS).evaluate(Map.of())).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aKnownNameEndsAUnit() {
        assertThat(Expression.parse("2 cm/L", WORDS).names()).containsExactly("L");
        assertThat(Expression.parse("2 W/K*Ts", WORDS).names()).containsExactly("Ts");
    }

    /** Against central differences. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x * y / (x + y) - x",
                "x^y + y^3 + x^4 + x^2",
                "sqrt(x) * cbrt(y) + abs(-x) + exp(x * y)",
                "ln(x) + log10(y) + sin(x) * cos(y) + tan(x)",
                "asin(x) + acos(x / y) + atan(y) + atan2(x, y)",
                "sinh(x) + cosh(y) * tanh(x)",
                "max(x, y) + 2 * min(x, y) + mean(x, y, 1) + sum(x, y) + if(x < y, x * y, 0)"
            })
    void derivativesAreExactAndBatchesAgree(String formula) {
        Program program = Program.of(List.of("x", "y"), Expression.parse(formula));
        double[] gradient = program.at(0.4, 1.3).gradient();
        double h = 1e-6;
        assertThat(gradient[0])
                .isCloseTo(
                        (program.at(0.4 + h, 1.3).result()
                                        - program.at(0.4 - h, 1.3).result())
                                / (2 * h),
                        within(1e-7));
        assertThat(gradient[1])
                .isCloseTo(
                        (program.at(0.4, 1.3 + h).result()
                                        - program.at(0.4, 1.3 - h).result())
                                / (2 * h),
                        within(1e-7));
        Batch batch = program.batch(2);
        batch.inputs()[0][1] = 0.4;
        batch.inputs()[1][1] = 1.3;
        batch.run();
        assertThat(batch.values("")[1]).isEqualTo(program.at(0.4, 1.3).result());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2 * (L + 1; never closed
            2 *; ends too soon
            L Q; must be one of
            2 Lx; put `*` between
            L = 2; write `==`
            sqr(L); Did you mean `sqrt`
            sqrt(1,5); takes 1 argument
            L + Q; one part is in m and another is in W
            L + 2; a pure number
            exp(L); the argument is in m
            L ^ n; not a fixed number
            Ts - Ta > 5 degC; write a difference in K
            "top" + 1; is text
            """)
    void saysWhatIsWrong(String formula, String words) {
        assertThatThrownBy(() -> Kind.of(Expression.parse(formula, WORDS), KINDS::get))
                .isInstanceOf(NusseltException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(Ts + Ta) / 2; °C",
                "Ts - Ta; K",
                "Q / (L^2 * (Ts - Ta)); W/(m2*K)",
                "sqrt(L^2); m",
                "max(Q, 0); W"
            })
    void findsTheUnitOfAResult(String formula, String symbol) {
        assertThat(Kind.of(Expression.parse(formula), KINDS::get).unit().symbol())
                .isEqualTo(symbol);
    }

    @Test
    void refusesNestingPastTheLimit() {
        assertThat(Expression.parse("(".repeat(200) + "1" + ")".repeat(200)).evaluate(Map.of()))
                .isEqualTo(1);
        for (String opening : List.of("(", "-", "sqrt(", "2^")) {
            assertThatThrownBy(() -> Expression.parse(opening.repeat(100_000) + "1"))
                    .hasMessageContaining("limit of 200");
        }
        assertThatThrownBy(() -> Expression.parse("1+".repeat(100_000) + "1")).hasMessageContaining("limit of");
    }

    @Test
    void namesTheOperationThatHasNoValue() {
        Evaluation evaluation = Program.of(List.of("x"), Expression.parse("1 + 2 * sqrt(x - 3)"))
                .at(1);
        assertThat(evaluation.whyUndefined("")).isEqualTo("`sqrt(-2)` has no finite value");
    }
}
