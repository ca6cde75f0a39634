package org.nusselt.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the synthetic data of the example {@code cooling-curve}: three aluminium spheres cooling in air, read to a
 * tenth of a degree. They follow Nu = 2 + C Ra^(1/4).
 */
public final class CoolingCurve {
    public static final double C = 0.45;

    private static final double DENSITY = 2700;
    private static final double SPECIFIC_HEAT = 920;
    private static final double EMISSIVITY = 0.09;
    private static final int INTERVAL = 3;
    private static final String SYNTHETIC = "# Synthetic data, made by CoolingCurve.java. Nothing here was measured.\n";

    private CoolingCurve() {}

    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments.length == 0 ? "data/cooling-curve" : arguments[0]));
    }

    public static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Random random = new Random(1983);
        StringBuilder sheet = new StringBuilder(SYNTHETIC + "id,log,diameter (mm),mass (g)\n");
        for (int millimetres : new int[] {25, 40, 60}) {
            double diameter = millimetres / 1000.0;
            double area = Math.PI * diameter * diameter;
            double mass = DENSITY * area * diameter / 6;
            LumpedBody sphere = new LumpedBody(
                    area, diameter, mass * SPECIFIC_HEAT, EMISSIVITY, ra -> 2 + C * StrictMath.pow(ra, 0.25));
            String id = "d" + millimetres;
            Files.writeString(folder.resolve(id + ".csv"), log(sphere, random));
            sheet.append(String.format(Locale.ROOT, "%s,%s.csv,%d,%.2f\n", id, id, millimetres, 1000 * mass));
        }
        Files.writeString(folder.resolve("runs.csv"), sheet);
    }

    private static String log(LumpedBody sphere, Random random) {
        StringBuilder log = new StringBuilder(SYNTHETIC + "Time (s),Sphere (degC),Room (degC)\n");
        double air = LumpedBody.KELVIN + 22;
        double surface = LumpedBody.KELVIN + 98;
        for (int second = 0; surface > air + 15; second++) {
            if (second % INTERVAL == 0) {
                log.append(String.format(
                        Locale.ROOT,
                        "%d,%.1f,%.1f\n",
                        second,
                        surface - LumpedBody.KELVIN + 0.05 * random.nextGaussian(),
                        air - LumpedBody.KELVIN + 0.05 * random.nextGaussian()));
            }
            surface = sphere.afterOneSecond(surface, air, 0);
        }
        return log.toString();
    }
}
