package org.nusselt.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.nusselt.physics.Fluid;
import org.nusselt.physics.FluidProperty;

/** Writes the synthetic logs of {@code pipelines/vented-enclosure.yaml} from a known law. Run it from the project's root. */
public final class VentedEnclosure {
    /** Nu = c1·Ra^m·OR^n·(1 − c2·c³ + c3·c² + c4·c), with c = cos(tilt/2). */
    record Law(String venting, double c1, double m, double n, double c2, double c3, double c4) {
        double nusselt(double rayleigh, double opening, double tiltDegrees) {
            double c = StrictMath.cos(Math.toRadians(tiltDegrees / 2));
            return c1 * StrictMath.pow(rayleigh, m) * StrictMath.pow(opening, n) * shape(c);
        }

        double shape(double c) {
            return 1 - c2 * c * c * c + c3 * c * c + c4 * c;
        }
    }

    static final List<Law> LAWS = List.of(
            new Law("top", 0.30, 0.27, 0.18, 1.2, 1.4, 0.35),
            new Law("side", 0.36, 0.25, 0.12, 1.5, 1.5, 0.45),
            new Law("both", 0.28, 0.29, 0.22, 1.0, 1.2, 0.40));

    private static final double AREA = 0.20 * 0.32;
    private static final double HEIGHT = 0.16;
    /** Between the base and the lid, by numerical integration. */
    private static final double BASE_TO_LID = 0.32924;
    /** Each thermocouple's rise, as a share of the mean rise. */
    private static final double[] SHARES = {0.94, 0.98, 1.01, 1.04, 1.03, 1.00};

    private static final double HEATER_OHMS = 22;
    private static final double TIME_CONSTANT = 660;
    private static final int INTERVAL = 20;
    private static final int ROWS = 330;

    private final Random random = new Random(2026);
    private final Fluid air = Fluid.named("air");
    private final Path folder;
    private final StringBuilder sheet = new StringBuilder("id,log,venting,opening ratio,tilt (deg),wall area (m2)\n");
    private int runs;

    private VentedEnclosure(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        write(Path.of("data/vented-enclosure"));
    }

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("logs"));
        VentedEnclosure campaign = new VentedEnclosure(folder);
        double[] openings = {0.25, 0.5, 1};
        double[] rises = {14, 30, 62};
        for (Law law : LAWS) {
            for (double opening : openings) {
                for (double rise : rises) {
                    campaign.run(law, opening, 0, rise);
                }
            }
            for (int i = 0; i < 12; i++) {
                campaign.run(law, openings[i % 3], 30 * (1 + i / 2), rises[(i + i / 3) % 3] + 6);
            }
        }
        Files.writeString(folder.resolve("runs.csv"), campaign.sheet);
    }

    private void run(Law law, double opening, int tilt, double rise) throws IOException {
        String id = String.format(Locale.ROOT, "r%02d", ++runs);
        double ambient = 296 + random.nextGaussian();
        double wallArea = 0.2304 - 0.064 * opening;
        double wallDrop = 0.016 * rise;
        double power = convected(law, opening, tilt, rise, ambient) * (1 + 0.006 * random.nextGaussian())
                + 0.19 * wallArea * wallDrop / 0.008
                + radiated(opening, ambient + rise, ambient);
        sheet.append(String.format(
                Locale.ROOT, "%s,logs/%s.csv,%s,%s,%d,%.4f\n", id, id, law.venting(), opening, tilt, wallArea));
        StringBuilder log = new StringBuilder("# Synthetic data, from a known law\n");
        log.append("Time,Voltage (V),Current (A)");
        for (String name : List.of("TC1", "TC2", "TC3", "TC4", "TC5", "TC6", "Ambient", "Wall in", "Wall out")) {
            log.append(',').append(name).append(" (degC)");
        }
        LocalDateTime start =
                LocalDateTime.of(2026, 3, 2, 9, 0).plusDays(runs / 3).plusHours(runs % 3 * 3L);
        double volts = Math.sqrt(power * HEATER_OHMS);
        for (int row = 0; row < ROWS; row++) {
            double warm = 1 - StrictMath.exp(-row * INTERVAL / TIME_CONSTANT);
            log.append('\n')
                    .append(start.plusSeconds((long) row * INTERVAL)
                            .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)));
            log.append(cell(volts, 0.003, 3)).append(cell(volts / HEATER_OHMS, 0.0002, 4));
            double room = ambient - 273.15;
            for (double share : SHARES) {
                log.append(cell(room + rise * share * warm, 0.03, 2));
            }
            log.append(cell(room, 0.03, 2));
            log.append(cell(room + (0.2 * rise + wallDrop) * warm, 0.02, 2));
            log.append(cell(room + 0.2 * rise * warm, 0.02, 2));
        }
        Files.writeString(folder.resolve("logs/" + id + ".csv"), log.append('\n'));
    }

    private double convected(Law law, double opening, int tilt, double rise, double ambient) {
        ToDoubleFunction<FluidProperty> film = property -> air.property(property, ambient + rise / 2, Fluid.ATMOSPHERE);
        double k = film.applyAsDouble(FluidProperty.CONDUCTIVITY);
        double rho = film.applyAsDouble(FluidProperty.DENSITY);
        double rayleigh = 9.80665
                * film.applyAsDouble(FluidProperty.EXPANSION)
                * rise
                * (HEIGHT * HEIGHT * HEIGHT)
                * (rho * rho)
                * film.applyAsDouble(FluidProperty.SPECIFIC_HEAT)
                / (film.applyAsDouble(FluidProperty.VISCOSITY) * k);
        double h = law.nusselt(rayleigh, opening, tilt) * k / HEIGHT;
        // The law is for the mean of the local coefficients under a uniform flux.
        double meanInverseRise =
                Arrays.stream(SHARES).map(share -> 1 / (share * rise)).average().orElseThrow();
        return AREA * h / meanInverseRise;
    }

    private static double radiated(double opening, double surface, double ambient) {
        double emitted = 5.670374419e-8 * (StrictMath.pow(surface, 4) - StrictMath.pow(ambient, 4));
        return AREA * emitted / (0.88 / 0.12 + 1 / (opening * BASE_TO_LID));
    }

    private String cell(double value, double noise, int decimals) {
        return String.format(Locale.ROOT, ",%." + decimals + "f", value + noise * random.nextGaussian());
    }
}
