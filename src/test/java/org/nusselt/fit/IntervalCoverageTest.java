package org.nusselt.fit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A 95 % interval should hold the truth in 95 % of campaigns; over 1,000 the count has a deviation of 0.7 %. */
class IntervalCoverageTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intervalsWithSystematicErrorsHoldTheTruth(boolean weighted) {
        SimulatedCampaigns.Held held = new SimulatedCampaigns(true, weighted).count();

        assertThat(held.exponent()).isBetween(0.93, 0.97);
        assertThat(held.constant()).isBetween(0.93, 0.97);
    }

    @Test
    void intervalsOfScatterAloneDoNot() {
        assertThat(new SimulatedCampaigns(false, false).count().exponent()).isLessThan(0.5);
    }
}
