package org.nusselt.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nusselt.formula.Expression;

class TypesetterTest {
    /** A notation that a formula reader takes back, with every grouping that print implies written out. */
    private static final Notation TEXT = new Notation() {
        @Override
        public String number(String digits, String unit) {
            return (digits + " " + unit).strip();
        }

        @Override
        public String symbol(Symbol symbol) {
            return symbol.base() + symbol.subscript();
        }

        @Override
        public String word(String text) {
            return text;
        }

        @Override
        public String operator(String symbol) {
            return symbol.equals(" ") ? "*" : symbol;
        }

        @Override
        public String bracket(String bracket) {
            return bracket;
        }

        @Override
        public String fenced(String open, String inside, String close) {
            return (open.equals("|") ? "abs(" : "(") + inside + ")";
        }

        @Override
        public String fraction(String above, String below) {
            return "((" + above + ")/(" + below + "))";
        }

        @Override
        public String power(String base, String exponent) {
            return base + "^(" + exponent + ")";
        }

        @Override
        public String squareRoot(String inside) {
            return "sqrt(" + inside + ")";
        }

        @Override
        public String row(List<String> elements) {
            return String.join("", elements);
        }
    };

    private static final Map<String, Double> VALUES = Map.of("a", 1.25, "b", -0.75, "c", 3.0);

    @Test
    void whatIsSetHasTheValueOfTheFormulaWhetherOrNotItBreaks() {
        Random random = new Random(7);
        Typesetter symbols = new Typesetter(TEXT);
        Typesetter numbers = symbols.withValues(name -> VALUES.get(name).toString());
        int broken = 0;
        for (int i = 0; i < 600; i++) {
            Expression formula = Expression.parse(formula(random, 1 + i % 6));
            double expected = formula.evaluate(VALUES);
            for (Typesetter typesetter : List.of(symbols, numbers)) {
                List<String> pieces = typesetter.pieces(formula);
                broken += pieces.size() > 1 ? 1 : 0;
                if (Math.abs(expected) < 1e6) {
                    String set = String.join("", pieces);
                    assertThat(Expression.parse(set).evaluate(VALUES))
                            .as("%s as %s", formula.text(), set)
                            .isCloseTo(expected, within(1e-6));
                }
            }
        }
        assertThat(broken).isGreaterThan(50);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a * b + c; 1.25*(-0.75)+3.0",
                "b ^ 2; (-0.75)^(2)",
                "c - 20 degC; 3.0-293.15",
                "a * 5 cm; 1.25*0.05",
            })
    void numbersGoInInSiWithTheBracketsThatTheyNeed(String formula, String set) {
        Typesetter numbers =
                new Typesetter(TEXT).withValues(name -> VALUES.get(name).toString());
        assertThat(numbers.whole(Expression.parse(formula))).isEqualTo(set);
    }

    @ParameterizedTest
    @CsvSource({
        "Q_conv,Q,conv",
        "theta,θ,''",
        "nu_fluid,ν,fluid",
        "Ts[TC 1],Ts,TC 1",
        "C2,C,2",
        "dT,ΔT,''",
        "_up,_up,''",
        "view_factor,view_factor,''",
        "omega,ω,''"
    })
    void namesBecomeSymbols(String name, String base, String subscript) {
        assertThat(Symbol.of(name)).isEqualTo(new Symbol(base, subscript));
    }

    private static String formula(Random random, int depth) {
        if (depth == 0) {
            return List.of("a", "b", "c", "2", "1.5e-1").get(random.nextInt(5));
        }
        String left = "(" + formula(random, depth - 1) + ")";
        return switch (random.nextInt(9)) {
            case 0 -> "-" + left;
            case 1 -> left + "^2";
            case 2 -> "1.1^cos" + left;
            case 3 -> "max(abs" + left + ", " + formula(random, depth - 1) + ")";
            case 4 -> "a^(" + formula(random, 1) + ")*" + left;
            default -> left + "+-*/".charAt(random.nextInt(4)) + "(" + formula(random, depth - 1) + ")";
        };
    }
}
