package org.nusselt.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nusselt.Shared;
import org.nusselt.units.Unit;

class SensorTest {
    private static final Unit MILLIVOLT = Unit.parse("mV");

    /** NIST Monograph 175, at 100 °C (1000 °C for type B). */
    @ParameterizedTest
    @CsvSource({
        "B, 1000, 4.834", "E, 100, 6.319", "J, 100, 5.269", "K, 100, 4.096",
        "N, 100, 2.774", "R, 100, 0.647", "S, 100, 0.646", "T, 100, 4.279"
    })
    void thermocouplesMatchNist(String type, double celsius, double millivolts) {
        Thermocouple couple = Thermocouple.ofType(type);
        assertThat(couple.millivolts(celsius)).isCloseTo(millivolts, within(5e-4));
        assertThat(couple.celsius(couple.millivolts(celsius))).isCloseTo(celsius, within(1e-6));
    }

    @Test
    void invertsTheWholeNistTableToItsRounding() throws IOException {
        List<String> lines = Files.readAllLines(Shared.file("reference/thermocouples/check-table.csv"));
        assertThat(lines).hasSizeGreaterThan(12_000);
        Map<String, Thermocouple> couples = new HashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split(",");
            Thermocouple couple = couples.computeIfAbsent(row[0], Thermocouple::ofType);
            double celsius = Double.parseDouble(row[1]);
            if (!row[0].equals("B") || celsius > 42) {
                double found = couple.celsius(Double.parseDouble(row[2]));
                assertThat(couple.millivolts(found)).as(line).isCloseTo(couple.millivolts(celsius), within(5.001e-4));
            }
        }
    }

    /** NIST has type T at 9.288 mV for 200 °C and 0.992 mV for 25 °C. Adding degrees would give 206 °C. */
    @Test
    void compensatesTheColdJunctionInVoltage() {
        assertThat(Thermocouple.ofType("T").convert(9.288 - 0.992, MILLIVOLT, 298.15))
                .isCloseTo(473.15, within(0.02));
    }

    @Test
    void aReadingNoSensorCouldGiveHasNoValue() {
        assertThat(Thermocouple.ofType("K").convert(80, MILLIVOLT, 298)).isNaN();
        assertThat(new Rtd(100).convert(1e4, Unit.parse("ohm"), Double.NaN)).isNaN();
        assertThat(new Rtd(100).convert(0, Unit.parse("ohm"), Double.NaN)).isNaN();
    }

    /** The IEC 60751 table, printed to 0.01 ohm. */
    @ParameterizedTest
    @CsvSource({"-200, 18.52", "-100, 60.26", "0, 100", "100, 138.51", "850, 390.48"})
    void platinumMatchesTheTable(double celsius, double ohms) {
        assertThat(Rtd.named("Pt100").convert(ohms, Unit.parse("ohm"), Double.NaN))
                .isCloseTo(celsius + 273.15, within(0.02));
        assertThat(Rtd.named("PT1000").convert(ohms / 100, Unit.parse("kohm"), Double.NaN))
                .isCloseTo(celsius + 273.15, within(0.02));
    }

    @Test
    void classesMatchTheReferenceTolerances() throws IOException {
        List<String> lines = Files.readAllLines(Shared.file("reference/thermocouples/tolerances.csv"));
        assertThat(lines).hasSizeGreaterThan(30);
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split(",", -1);
            Tolerance tolerance = Thermocouple.ofType(row[2]).tolerance(row[1]);
            for (double t : new double[] {Double.parseDouble(row[3]) + 1, Double.parseDouble(row[4]) - 1}) {
                double extra =
                        row[8].isEmpty() ? 0 : Double.parseDouble(row[7]) * Math.max(0, t - Double.parseDouble(row[8]));
                double limit = Math.max(Double.parseDouble(row[5]), Double.parseDouble(row[6]) * Math.abs(t)) + extra;
                assertThat(tolerance.halfWidth(t + 273.15)).as(line).isCloseTo(limit, within(1e-9));
                assertThat(tolerance.covers(t + 273.15)).as(line).isTrue();
            }
        }
    }

    /** IEC 60584-1 and IEC 60751. */
    @Test
    void classesGiveTheirLimits() {
        assertThat(Thermocouple.ofType("K").tolerance("1").halfWidth(773.15)).isCloseTo(2, within(1e-9));
        assertThat(Rtd.named("Pt100").tolerance("A").halfWidth(373.15)).isCloseTo(0.35, within(1e-9));
        assertThatThrownBy(() -> Thermocouple.ofType("B").tolerance("1")).hasMessageContaining("`class 2`");
    }
}
