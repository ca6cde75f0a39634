package org.nusselt.interferogram;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.nusselt.base.NusseltException;

/** Decodes an image file, whatever its name says it is. */
final class ImageFile {
    private static final long MOST_PIXELS = 200_000_000;

    private ImageFile() {}

    static Picture read(Path file) {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new NusseltException("This is not a PNG, JPEG, TIFF or BMP image. Save it as one of these.");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return new Picture(decode(reader), orientation(file));
            } finally {
                reader.dispose();
            }
        } catch (NusseltException refused) {
            throw refused;
        } catch (IOException | RuntimeException e) {
            // The decoders meet a damaged file with whatever exception its bytes happen to cause.
            throw damaged(e);
        }
    }

    private static Orientation orientation(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return Orientation.of(in);
        }
    }

    private static BufferedImage decode(ImageReader reader) throws IOException {
        String size = reader.getWidth(0) + " × " + reader.getHeight(0) + " pixels";
        if ((long) reader.getWidth(0) * reader.getHeight(0) >= MOST_PIXELS) {
            throw new NusseltException(
                    "The image is " + size + ", and the limit is 200 megapixels. Crop it to the wall and its fringes.");
        }
        // A JPEG that was cut short is filled out with grey, and only a warning tells.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try {
            BufferedImage image = reader.read(0);
            for (String warning : warnings) {
                if (warning.toLowerCase(Locale.ROOT).contains("premature end")) {
                    throw new IOException(warning);
                }
            }
            return image;
        } catch (OutOfMemoryError e) {
            throw tooLarge(size, e);
        } catch (IOException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw tooLarge(size, e);
            }
            throw e;
        }
    }

    private static NusseltException tooLarge(String size, Throwable cause) {
        return new NusseltException(
                "There is not enough memory for an image of " + size
                        + ". Crop it to the wall and its fringes, or give Java more, as with NUSSELT_JAVA_OPTIONS=-Xmx4g.",
                cause);
    }

    private static NusseltException damaged(Exception cause) {
        return new NusseltException(
                "The image is damaged, locked, or of a kind that cannot be decoded. "
                        + "Open it in an image editor and save it as a grey or RGB PNG.",
                cause);
    }
}
