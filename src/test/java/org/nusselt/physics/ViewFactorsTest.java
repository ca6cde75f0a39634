package org.nusselt.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewFactorsTest {
    @Test
    void unitSquaresMatchThePublishedFactors() {
        assertThat(ViewFactors.parallelRectangles(1, 1, 1)).isCloseTo(0.19982, within(5e-6));
        assertThat(ViewFactors.perpendicularRectangles(1, 1, 1)).isCloseTo(0.20004, within(5e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.32, 0.16", "1, 100, 0.01", "0.01, 0.02, 5"})
    void theFactorsFromOneFaceOfABoxSumToOne(double a, double b, double height) {
        double sides =
                ViewFactors.perpendicularRectangles(a, b, height) + ViewFactors.perpendicularRectangles(b, a, height);
        assertThat(ViewFactors.parallelRectangles(a, b, height) + 2 * sides).isCloseTo(1, within(1e-9));
    }

    /** (3 − √5)/2 for equal disks a radius apart; r²/gap² for distant ones; and reciprocity. */
    @Test
    void disksMatchTheirLimits() {
        assertThat(ViewFactors.coaxialDisks(1, 1, 1)).isCloseTo((3 - Math.sqrt(5)) / 2, within(1e-14));
        assertThat(ViewFactors.coaxialDisks(1, 2, 1e5)).isCloseTo(4e-10, withinPercentage(1e-4));
        assertThat(ViewFactors.coaxialDisks(1, 3, 2)).isCloseTo(9 * ViewFactors.coaxialDisks(3, 1, 2), within(1e-14));
    }
}
