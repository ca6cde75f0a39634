package org.nusselt.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import javax.imageio.ImageIO;
import org.nusselt.interferogram.Point;

/**
 * Writes the synthetic data of the example {@code partitioned-enclosure}: the middle cell, 3 cm high, of an enclosure
 * with two partitions on its hot wall. Every run follows the made-up law in {@link #nusselt}.
 */
public final class PartitionedEnclosure {
    /** The law at 90° is Nu = D Gr^A (L/W)^B. */
    public static final double D = 0.14;

    public static final double A = 0.27;
    public static final double B = -0.25;

    private static final double CELL_BOTTOM = 30;
    private static final double CELL_HEIGHT = 30;
    private static final int STATIONS = 14;
    private static final double MILLIMETRES_PER_PIXEL = 0.06;
    private static final double READING_ERROR = 0.01;
    private static final double THERMOCOUPLE_NOISE = 0.03;
    private static final double KELVIN = 273.15;

    private final Path folder;
    private final Random random = new Random(1963);
    private final StringBuilder sheet =
            new StringBuilder("# Synthetic data, made by PartitionedEnclosure.java. Nothing here was measured.\n"
                    + "id,fringes,width (mm),angle (deg),hot (degC),cold (degC),centre (degC)\n");

    private PartitionedEnclosure(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments.length == 0 ? "data/partitioned-enclosure" : arguments[0]));
    }

    public static void write(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("fringes"));
        PartitionedEnclosure study = new PartitionedEnclosure(folder);
        for (double difference : new double[] {16, 25, 35, 45}) {
            study.run(15, 90, difference, false);
        }
        for (double difference : new double[] {20, 25, 31, 37}) {
            study.run(25, 90, difference, difference == 37);
        }
        for (int angle : new int[] {30, 60, 120, 150}) {
            study.run(15, angle, 35, false);
            study.run(25, angle, 31, false);
        }
        Files.writeString(folder.resolve("runs.csv"), study.sheet);
    }

    /** Partitions that lean either way hinder the flow, those that lean down the more. */
    public static double nusselt(double grashof, double aspect, double degrees) {
        double lean = StrictMath.cos(Math.toRadians(degrees));
        return D * StrictMath.pow(grashof, A) * StrictMath.pow(aspect, B) * (1 - 0.14 * lean * lean + 0.04 * lean);
    }

    /** Lengths are in millimetres. */
    private void run(int width, int angle, double difference, boolean asImage) throws IOException {
        double cold = KELVIN + 23 + random.nextInt(11) / 10.0;
        SyntheticAir air = new SyntheticAir(cold + difference, cold);
        double slope = nusselt(air.grashof(width / 1000.0), CELL_HEIGHT / width, angle) / air.nusselt(1);
        double centre = air.temperature(0.5);
        // Air reaches the foot of the hot wall cold, and the head of the cold wall warm.
        DoubleBinaryOperator order = (height, distance) -> {
            double swing = 0.3 * (slope - 1) * StrictMath.cos(Math.PI * height / CELL_HEIGHT);
            CellProfile profile = new CellProfile(slope + swing, slope - swing, StrictMath.pow(slope, -1.8));
            return air.order(profile.share(distance / width), centre);
        };
        String id = String.format(Locale.ROOT, "w%d-a%03d-dT%.0f", width, angle, difference);
        String file = "fringes/" + id + (asImage ? "-synthetic.png" : ".csv");
        if (asImage) {
            paint(order, width, folder.resolve(file));
        } else {
            Files.writeString(folder.resolve(file), table(order, width));
        }
        sheet.append(String.format(
                Locale.ROOT,
                "%s,%s,%d,%d,%.2f,%.2f,%.2f\n",
                id,
                file,
                width,
                angle,
                read(cold + difference),
                read(cold),
                read(centre)));
    }

    private double read(double temperature) {
        return temperature - KELVIN + THERMOCOUPLE_NOISE * random.nextGaussian();
    }

    private String table(DoubleBinaryOperator order, double width) {
        StringBuilder table = new StringBuilder("# Synthetic fringes\ny (mm),x (mm),order\n");
        for (int station = 0; station < STATIONS; station++) {
            double height = (station + 0.5) * CELL_HEIGHT / STATIONS;
            for (double[] fringe : SyntheticAir.crossings(x -> order.applyAsDouble(height, x), width, 0.5)) {
                double distance = fringe[0] + READING_ERROR * random.nextGaussian();
                if (distance > 0.1 && distance < width - 0.1) {
                    table.append(
                            String.format(Locale.ROOT, "%.2f,%.3f,%.1f\n", CELL_BOTTOM + height, distance, fringe[1]));
                }
            }
        }
        return table.toString();
    }

    private static void paint(DoubleBinaryOperator order, double width, Path file) throws IOException {
        SyntheticImage image =
                new SyntheticImage(490, 560).wall(new Point(40, 530), 0).speckle(0.1, 1);
        DoubleBinaryOperator inPixels = (along, out) -> {
            double height = along * MILLIMETRES_PER_PIXEL;
            double distance = out * MILLIMETRES_PER_PIXEL;
            boolean partition = Math.abs(height - CELL_HEIGHT / 2) > CELL_HEIGHT / 2 && distance < 0.6 * width;
            return partition || distance > width ? Double.NaN : order.applyAsDouble(height, distance) + 0.2;
        };
        ImageIO.write(image.paint(inPixels), "png", file.toFile());
    }
}
