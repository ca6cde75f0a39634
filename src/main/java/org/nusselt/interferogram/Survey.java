package org.nusselt.interferogram;

import org.jspecify.annotations.Nullable;
import org.nusselt.base.NusseltException;

/**
 * Where to look in an image, and where the count of fringes starts.
 *
 * @param stations how many equal parts the wall is cut into; a station is the middle of one
 * @param darkField whether the undisturbed field, order 0, is dark
 * @param referencePoint order 0 in a closed cell, which has no undisturbed field
 * @param depth how far from the wall to look, in pixels
 */
public record Survey(
        Wall wall,
        int stations,
        boolean darkField,
        @Nullable Point referencePoint,
        double depth) {
    public Survey {
        if (referencePoint != null && wall.out(referencePoint) < -1) {
            throw new NusseltException("The reference point " + referencePoint
                    + " is behind the wall. Give it as [column, row], on the side that `toward` names.");
        }
    }

    /** In pixels from the wall's start. */
    double along(int station) {
        return (station + 0.5) * wall.length() / stations;
    }
}
