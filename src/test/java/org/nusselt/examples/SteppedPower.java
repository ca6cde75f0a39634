package org.nusselt.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the synthetic log of the example {@code stepped-power}: a horizontal tube in air, heated at five powers in
 * turn and read by type T thermocouples in raw millivolts. It follows Nu = C Ra^N.
 */
public final class SteppedPower {
    public static final double C = 0.48;
    public static final double N = 0.25;

    private static final double DIAMETER = 0.025;
    private static final double LENGTH = 0.3;
    private static final double RESISTANCE = 24;
    private static final double[] VOLTS = {6, 8.5, 11, 14, 17};
    private static final int IDLE_SECONDS = 900;
    private static final int STEP_SECONDS = 3600;
    private static final int INTERVAL = 10;
    /** The rise above the air at the top, the side and the bottom of the tube, over its mean. */
    private static final double[] AROUND = {1.02, 1, 0.98};
    /** ITS-90 type T from 0 to 400 °C, mV against °C. */
    private static final double[] TYPE_T = {
        0,
        3.87481063640e-2,
        3.32922278800e-5,
        2.06182434040e-7,
        -2.18822568460e-9,
        1.09968809280e-11,
        -3.08157587720e-14,
        4.54791352900e-17,
        -2.75129016730e-20
    };

    private SteppedPower() {}

    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments.length == 0 ? "data/stepped-power" : arguments[0]));
    }

    public static void write(Path folder) throws IOException {
        LumpedBody tube =
                new LumpedBody(Math.PI * DIAMETER * LENGTH, DIAMETER, 60, 0.06, ra -> C * StrictMath.pow(ra, N));
        Random random = new Random(1975);
        StringBuilder log =
                new StringBuilder("# Synthetic data, made by SteppedPower.java. Nothing here was measured.\n"
                        + "Time,Heater (V),Shunt (mV),Terminals (degC),Top (mV),Side (mV),Bottom (mV),Air (mV)\n");
        double surface = LumpedBody.KELVIN + 21;
        for (int second = 0; second < 2 * IDLE_SECONDS + VOLTS.length * STEP_SECONDS; second++) {
            int step = Math.floorDiv(second - IDLE_SECONDS, STEP_SECONDS);
            double volts = step >= 0 && step < VOLTS.length ? VOLTS[step] : 0;
            double air = LumpedBody.KELVIN + 21 + 0.1 * second / STEP_SECONDS;
            double terminals = LumpedBody.KELVIN + 25 - 2 * StrictMath.exp(-second / 1500.0);
            if (second % INTERVAL == 0) {
                log.append(String.format(
                        Locale.ROOT,
                        "%tT,%.3f,%.2f,%.2f",
                        LocalTime.of(9, 0).plusSeconds(second),
                        volts + 0.002 * random.nextGaussian(),
                        100 * volts / RESISTANCE + 0.01 * random.nextGaussian(),
                        terminals - LumpedBody.KELVIN + 0.01 * random.nextGaussian()));
                for (double share : AROUND) {
                    log.append(thermocouple(air + share * (surface - air), terminals, random));
                }
                log.append(thermocouple(air, terminals, random)).append('\n');
            }
            surface = tube.afterOneSecond(surface, air, volts * volts / RESISTANCE);
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("tube.csv"), log);
    }

    private static String thermocouple(double tip, double terminals, Random random) {
        return String.format(Locale.ROOT, ",%.4f", emf(tip) - emf(terminals) + 0.001 * random.nextGaussian());
    }

    private static double emf(double kelvin) {
        double sum = 0;
        for (int i = TYPE_T.length - 1; i >= 0; i--) {
            sum = sum * (kelvin - LumpedBody.KELVIN) + TYPE_T[i];
        }
        return sum;
    }
}
