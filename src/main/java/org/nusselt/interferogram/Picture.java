package org.nusselt.interferogram;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import org.jspecify.annotations.Nullable;

/**
 * The brightness of an image, in the file's own counts. Samples come from the raster as stored: {@code getRGB} would
 * cut 16 bits to 8 and put a gamma curve on grey.
 */
final class Picture {
    private final Raster raster;
    private final Orientation orientation;
    private final int colours;
    private final float @Nullable [] palette;

    Picture(BufferedImage image, Orientation orientation) {
        this.orientation = orientation;
        raster = image.getRaster();
        colours = Math.min(image.getColorModel().getNumColorComponents(), raster.getNumBands());
        palette = image.getColorModel() instanceof IndexColorModel indexed ? brightnessOf(indexed) : null;
    }

    int width() {
        return orientation.transposed() ? raster.getHeight() : raster.getWidth();
    }

    int height() {
        return orientation.transposed() ? raster.getWidth() : raster.getHeight();
    }

    /** With a pixel to spare, since programs differ on whether an image ends at its width or one short of it. */
    boolean contains(Point point) {
        return point.column() >= -1 && point.column() <= width() && point.row() >= -1 && point.row() <= height();
    }

    float at(int column, int row) {
        int x = orientation.transposed() ? row : column;
        int y = orientation.transposed() ? column : row;
        return stored(
                orientation.mirroredColumns() ? raster.getWidth() - 1 - x : x,
                orientation.mirroredRows() ? raster.getHeight() - 1 - y : y);
    }

    /** Colours count equally: a laser may light any one of them. */
    private float stored(int column, int row) {
        if (palette != null) {
            return palette[Math.min(raster.getSample(column, row, 0), palette.length - 1)];
        }
        float sum = 0;
        for (int band = 0; band < colours; band++) {
            sum += raster.getSampleFloat(column, row, band);
        }
        return Float.isFinite(sum) ? sum : 0;
    }

    /** Interpolated between pixels; outside the image, the nearest edge. */
    double at(Point point) {
        double x = Math.max(0, Math.min(point.column(), width() - 1));
        double y = Math.max(0, Math.min(point.row(), height() - 1));
        int left = (int) x;
        int top = (int) y;
        int right = Math.min(left + 1, width() - 1);
        int bottom = Math.min(top + 1, height() - 1);
        double upper = at(left, top) * (1 - (x - left)) + at(right, top) * (x - left);
        double lower = at(left, bottom) * (1 - (x - left)) + at(right, bottom) * (x - left);
        return upper + (lower - upper) * (y - top);
    }

    private static float[] brightnessOf(IndexColorModel model) {
        float[] brightness = new float[model.getMapSize()];
        for (int i = 0; i < brightness.length; i++) {
            brightness[i] = model.getRed(i) + model.getGreen(i) + model.getBlue(i);
        }
        return brightness;
    }
}
