package org.nusselt.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefractivityTest {
    /** Results of NIST's Ciddor calculator, printed to 1e-9. */
    @ParameterizedTest
    @CsvSource({
        "321.456, 20, 101325, 50, 1.000283543",
        "1700, 20, 101325, 50, 1.000268041",
        "633, -20, 101325, 50, 1.000314890",
        "633, 60.45, 101325, 50, 1.000235516",
        "633, 20, 10000, 50, 1.000026385",
        "633, 20, 101325, 0, 1.000271800",
        "633, 20, 101325, 100, 1.000270949"
    })
    void indexMatchesNist(double nanometres, double celsius, double pressure, double percent, double index) {
        assertThat(1 + Refractivity.indexLessOne(nanometres * 1e-9, celsius + 273.15, pressure, percent / 100))
                .isCloseTo(index, within(1e-9));
    }

    @Test
    void specificRefractivityIsTwoThirdsOfTheHandbookGladstoneDaleConstant() {
        assertThat(Refractivity.specific(632.8e-9, 293.15, 101325, 0))
                .isCloseTo(2.26e-4 * 2 / 3, withinPercentage(0.2));
    }

    @Test
    void wavelengthOutsideTheFormulaHasNoValue() {
        assertThat(Refractivity.specific(632.8e-6, 293.15, 101325, 0)).isNaN();
    }
}
