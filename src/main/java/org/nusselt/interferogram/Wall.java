package org.nusselt.interferogram;

import java.util.Locale;
import org.nusselt.base.NusseltException;

/** A straight wall in an image, and the side of it that the fluid is on. */
public final class Wall {
    private static final double SHORTEST = 2;

    /** A side within about 10° of the wall's own direction could mean either face. */
    private static final double LEAST_COSINE = 0.17;

    /** A direction in the image as it is shown. */
    public enum Side {
        LEFT(-1, 0),
        RIGHT(1, 0),
        UP(0, -1),
        DOWN(0, 1);

        private final int columns;
        private final int rows;

        Side(int columns, int rows) {
            this.columns = columns;
            this.rows = rows;
        }
    }

    private final Point start;
    private final double length;
    private final Point tangent;
    private final Point normal;

    public Wall(Point start, Point end, Side toward) {
        this.start = start;
        length = Math.hypot(end.column() - start.column(), end.row() - start.row());
        if (!(length >= SHORTEST)) {
            throw new NusseltException("The two ends of the wall are the same point. Give each end as [column, row].");
        }
        tangent = new Point((end.column() - start.column()) / length, (end.row() - start.row()) / length);
        double cosine = tangent.column() * toward.rows - tangent.row() * toward.columns;
        if (Math.abs(cosine) < LEAST_COSINE) {
            throw new NusseltException("`toward: " + toward.name().toLowerCase(Locale.ROOT)
                    + "` runs along the wall from " + start + " to " + end + ". Write "
                    + (toward.rows == 0 ? "`up` or `down`" : "`left` or `right`")
                    + ", and check that each end is [column, row].");
        }
        normal = new Point(-tangent.row() * Math.signum(cosine), tangent.column() * Math.signum(cosine));
    }

    /** In pixels. */
    public double length() {
        return length;
    }

    /** The point so far along the wall from its start, and so far out into the fluid. */
    Point at(double along, double out) {
        return new Point(
                start.column() + along * tangent.column() + out * normal.column(),
                start.row() + along * tangent.row() + out * normal.row());
    }

    double along(Point point) {
        return component(point, tangent);
    }

    double out(Point point) {
        return component(point, normal);
    }

    private double component(Point point, Point direction) {
        return (point.column() - start.column()) * direction.column() + (point.row() - start.row()) * direction.row();
    }
}
