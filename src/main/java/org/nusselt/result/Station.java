package org.nusselt.result;

import java.util.List;
import org.nusselt.uncertainty.Uncertain;

/**
 * One place along the wall of an interferometer run, in SI.
 *
 * @param y along the wall
 * @param profile the fringes, outward from the wall
 * @param fitted points on the fitted profile, from the wall as far as the fit reaches
 * @param gradient dT/dx at the wall
 */
public record Station(double y, Uncertain h, Uncertain nu, double gradient, List<Point> profile, List<Point> fitted) {
    public Station {
        profile = List.copyOf(profile);
        fitted = List.copyOf(fitted);
    }

    /** A temperature at a distance from the wall. */
    public record Point(double distance, double temperature) {}
}
