package org.nusselt.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    /** Rounded by hand, by GUM 7.2.6. */
    @ParameterizedTest
    @CsvSource({
        "12.9229, 0.6239, 12.92 ± 0.62", "52593.5, 1436.3, (5.26 ± 0.14)e4", "1.0, 0.0996, 1.00 ± 0.10",
        "13747698.7, 240598, (1.375 ± 0.024)e7", "-0.0001, 0.25, 0.00 ± 0.25", "3.68e-5, 1.78e-6, (3.68 ± 0.18)e-5",
        "0.064, 0, 0.064", "250.4, 31.7, 250 ± 32", "0.050000838, 3.1663879e-8, 0.050000838 ± 0.000000032"
    })
    void uncertaintyHasTwoDigitsAndTheValueMatches(double value, double u, String written) {
        assertThat(Digits.plusMinus(value, u)).isEqualTo(written);
    }

    @Test
    void loneNumbers() {
        assertThat(Digits.significant(1e7, 3)).isEqualTo("1e7");
        assertThat(Digits.uncertainty(0.5)).isEqualTo("0.50");
        assertThat(Digits.percent(0.0321)).isEqualTo("3.2 %");
        assertThat(Digits.duration(27000)).isEqualTo("7.5 h");
    }
}
