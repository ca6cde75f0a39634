package org.nusselt.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.nusselt.examples.BoundaryLayer;
import org.nusselt.examples.SyntheticImage;
import org.nusselt.interferogram.Interferogram;
import org.nusselt.interferogram.Point;
import org.nusselt.interferogram.Survey;
import org.nusselt.interferogram.Wall;

/** Times a synthetic 3-megapixel interferogram from its PNG file to numbered fringes and the overlay. */
public final class ImageBenchmark {
    private ImageBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        SyntheticImage image = new SyntheticImage(2048, 1536).wall(new Point(150, 1450), 8);
        Survey survey = new Survey(
                new Wall(image.at(0, 0), image.at(1350, 0), image.toward()), 14, false, null, Double.MAX_VALUE);
        Path file = Files.createTempFile("interferogram", ".png");
        try {
            ImageIO.write(
                    image.paint((along, out) -> 9.7 * BoundaryLayer.theta(out / (300 + along / 20))),
                    "png",
                    file.toFile());
            for (int pass = 1; pass <= 5; pass++) {
                long start = System.nanoTime();
                Interferogram read = Interferogram.read(file, survey, true);
                long elapsed = System.nanoTime() - start;
                int fringes = read.scans().stream()
                        .mapToInt(scan -> scan.marks().size())
                        .sum();
                System.out.println("pass " + pass + ": " + fringes + " fringes in " + elapsed / 1_000_000 + " ms");
            }
        } finally {
            Files.delete(file);
        }
    }
}
