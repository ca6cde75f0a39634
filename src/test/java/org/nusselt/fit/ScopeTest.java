package org.nusselt.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nusselt.base.NusseltException;
import org.nusselt.formula.Kind;
import org.nusselt.formula.Vocabulary;
import org.nusselt.units.Dimension;

class ScopeTest {
    private static final Scope SCOPE = scope();

    private static Scope scope() {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        Stream.of("Nu", "Ra", "Gr", "OR", "c", "theta").forEach(name -> kinds.put(name, Kind.NUMBER));
        kinds.put("A", Kind.of(Dimension.AREA));
        kinds.put("m", Kind.of(Dimension.MASS));
        kinds.put("h", Kind.of(Dimension.HEAT_TRANSFER_COEFFICIENT));
        kinds.put("dT", new Kind(Dimension.TEMPERATURE, 0, Double.NaN));
        kinds.put("Ts", Kind.TEMPERATURE);
        return new Scope(kinds, Set.of("theta"), Set.of("venting"), Vocabulary.STANDARD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nu = C * Ra^n                              | C n
            Nu = a * Gr^b                              | a b
            Nu = C1 * Ra^M * (1 - C2 * c^3 + C * c)    | C1 M C2 C
            Nu = (Nu0^p + (C * Ra^n)^p)^(1 / p)        | Nu0 p C n
            Nu = C * (Ra - Rac)^n                      | C Rac n
            Nu = C * cos(theta - theta0)^beta          | C theta0 beta
            h = C * dT^n                               | C n
            ln(h) = a + b * ln(dT)                     | a b
            Nu / Gr^0.25 = C                           | C
            Nu = if(Ra <= 1e9, C, D) * Ra^n            | C D n
            """)
    void unknownNamesAreTheParameters(String equation, String parameters) {
        assertThat(String.join(" ", SCOPE.model(equation).parameters())).isEqualTo(parameters);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nu = C * ra^n                     | Did you mean `Ra`?
            Nu = C * Raa^n                    | Did you mean `Ra`?
            Nu = C * Ra^n * Or^p              | Did you mean `OR`?
            Nu = C * Ra^n * cos(thta / 2)     | Did you mean `theta`?
            Nu = C * Ra^n * Pr^0.33           | `Pr` is not a quantity of the runs
            Nu = C * Rayleigh^n               | has no variable
            nu = C * Ra^n                     | Did you mean `Nu`?
            Nu = C * Ra^n * venting           | is a label
            Nu = C * Ra^n * OR^m              | if one was meant as a parameter
            Nu = A * Ra^n                     | if one was meant as a parameter
            Nu = a + b * (Ts - 20)            | give every number its own
            C * Ra^n                          | is not an equation
            Nu = 0.59 * Ra^0.25               | no parameter left
            """)
    void mistakeInAModelIsExplained(String equation, String words) {
        assertThatThrownBy(() -> SCOPE.model(equation))
                .isInstanceOf(NusseltException.class)
                .hasMessageContaining(words);
    }

    @Test
    void startMarksANameAsAParameter() {
        assertThat(SCOPE.model("Nu = ra * Gr^n", Map.of(), Map.of("ra", 1.0)).parameters())
                .contains("ra");
    }

    @Test
    void onlyParametersCanBeHeld() {
        assertThatThrownBy(() -> SCOPE.model("Nu = C * Ra^n", Map.of("N", 0.25), Map.of()))
                .hasMessageContaining("`fixed` names `N`")
                .hasMessageContaining("Did you mean `n`?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            theta < 30            | Write `30 deg`
            dT > 5                | give every number its own
            venting == top        | text needs quotes
            ventng == "top"       | Did you mean `venting`?
            venting > 3 cm        | is a label
            ra > 1e6              | Did you mean `Ra`?
            Ra + 1                | is not a test
            """)
    void mistakeInATestIsExplained(String test, String words) {
        assertThatThrownBy(() -> SCOPE.where(test))
                .isInstanceOf(NusseltException.class)
                .hasMessageContaining(words);
    }
}
