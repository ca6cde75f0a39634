package org.nusselt.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nusselt.Shared;

class FluidTest {
    /** Rows of CoolProp 6.6.0, from the full equations of state: rho, cp, mu, k, beta. */
    @ParameterizedTest
    @CsvSource({
        "air, 200, 70000, 1.22132096, 1005.43909, 1.33281025e-05, 0.0184872726, 0.00502983478",
        "air, 300, 101325, 1.17699559, 1006.37391, 1.85373405e-05, 0.0263844657, 0.00334222059",
        "air, 800, 101325, 0.441079184, 1098.68995, 3.73699521e-05, 0.0572488201, 0.00124982275",
        "water, 275, 101325, 999.937926, 4213.47324, 0.00168194473, 0.560293947, -3.51280107e-05",
        "water, 370, 101325, 960.592061, 4212.1426, 0.000291175053, 0.675961731, 0.000733691219"
    })
    void matchesCoolProp(
            String name, double kelvin, double pascal, double rho, double cp, double mu, double k, double beta) {
        assertRow(name, kelvin, pascal, rho, cp, mu, k, beta);
    }

    @ParameterizedTest
    @ValueSource(strings = {"air", "water"})
    void matchesTheWholeReferenceTable(String name) throws IOException {
        List<String> lines = Files.readAllLines(Shared.file("reference/fluids/" + name + ".csv"));
        assertThat(lines).hasSizeGreaterThan(20);
        for (String line : lines.subList(1, lines.size())) {
            assertRow(
                    name,
                    Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray());
        }
    }

    @Test
    void hasNoValueOutsideItsRange() {
        assertThat(Fluid.named("air").property(FluidProperty.DENSITY, 801, 1e5)).isNaN();
        assertThat(Fluid.named("air").property(FluidProperty.DENSITY, 300, 101.325))
                .isNaN();
        assertThat(Fluid.named("water").property(FluidProperty.DENSITY, 400, 1e5))
                .isNaN();
    }

    /** Against the formulation itself, trial by trial, at the widest spread that the polynomial serves and beyond. */
    @ParameterizedTest
    @CsvSource({"air, 300, 5.9", "water, 285, 5.6", "water, 285, 40", "air, 798, 5"})
    void batchesMatchSingleValues(String name, double from, double spread) {
        double[] temperatures =
                IntStream.range(0, 50).mapToDouble(i -> from + spread * i / 49).toArray();
        double[] pressures = IntStream.range(0, 50)
                .mapToDouble(i -> 9e4 + 340 * (i * 7 % 50))
                .toArray();
        for (FluidProperty property : FluidProperty.values()) {
            double[] batch = new double[50];
            new PropertyFunction(Fluid.named(name), property).applyAll(new double[][] {temperatures, pressures}, batch);
            for (int i = 0; i < 50; i++) {
                double single = Fluid.named(name).property(property, temperatures[i], pressures[i]);
                assertThat(batch[i]).isCloseTo(single, within(Double.isNaN(single) ? 0 : 3e-5 * single));
            }
        }
    }

    private static void assertRow(String name, double... row) {
        for (FluidProperty property : FluidProperty.values()) {
            double expected = row[2 + property.ordinal()];
            boolean crossesZero = name.equals("water") && property == FluidProperty.EXPANSION;
            assertThat(Fluid.named(name).property(property, row[0], row[1]))
                    .as("%s at %s K", property, row[0])
                    .isCloseTo(expected, within(crossesZero ? 2e-8 : 5e-4 * expected));
        }
    }
}
