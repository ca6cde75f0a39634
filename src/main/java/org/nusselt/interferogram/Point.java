package org.nusselt.interferogram;

import org.nusselt.base.Digits;

/** A place in an image, in pixels from the centre of its top left pixel. */
public record Point(double column, double row) {
    @Override
    public String toString() {
        return "[" + Digits.significant(column, 6) + ", " + Digits.significant(row, 6) + "]";
    }
}
