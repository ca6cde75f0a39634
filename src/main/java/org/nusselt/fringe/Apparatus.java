package org.nusselt.fringe;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nusselt.formula.Expression;
import org.nusselt.ingest.ReadOptions;
import org.nusselt.interferogram.Point;
import org.nusselt.interferogram.Survey;
import org.nusselt.interferogram.Wall;
import org.nusselt.reduce.ErrorTerm;

/**
 * An interferometer and its test section. Each value is a name in the model, or a constant.
 *
 * @param refractivity N as given, or the formula that works it out
 * @param pathLength with any correction for the ends
 * @param surface {@code hot} or {@code cold}, the wall that distances are from; empty to tell it from the fringes
 * @param span the two ends of the stretch of wall that h is averaged over
 * @param wallPosition where the wall truly is, on the scale of the distances; null for zero, with a default error
 */
public record Apparatus(
        Expression wavelength,
        Expression refractivity,
        Expression pathLength,
        Expression reference,
        Expression hot,
        Expression cold,
        String surface,
        Expression length,
        List<Expression> span,
        @Nullable Expression wallPosition,
        @Nullable Table table,
        @Nullable Image image) {
    /**
     * How to read tables of fringes.
     *
     * @param errors of each fringe's distance, in lengths
     * @param scale a factor on the distances; null for none
     */
    public record Table(
            FringeTable layout,
            List<ErrorTerm> errors,
            @Nullable Expression scale,
            ReadOptions options) {
        /** For the tables that {@code nusselt fringes} writes. */
        static final Table DEFAULT = new Table(FringeTable.DEFAULT, List.of(), null, ReadOptions.DEFAULT);

        /** The standard uncertainty of one fringe's distance, m; 0 if none is stated. */
        double positionError() {
            double variance = 0;
            for (ErrorTerm term : errors) {
                double u = Objects.requireNonNull(term.size()).siDifference()
                        / (term.coverage() * term.distribution().divisor());
                variance += u * u;
            }
            return Math.sqrt(variance);
        }

        double dof() {
            return errors.stream().mapToDouble(ErrorTerm::dof).min().orElse(Double.POSITIVE_INFINITY);
        }
    }

    /**
     * How to read interferograms.
     *
     * @param wall the column and row of one end of the span, then of the other
     * @param pixel the length that one stands for
     * @param referencePoint its column and row; empty where there is an undisturbed field
     * @param depth how far from the wall to look; null for as far as the image goes
     */
    public record Image(
            List<Expression> wall,
            Wall.Side toward,
            Expression pixel,
            int stations,
            boolean darkField,
            List<Expression> referencePoint,
            @Nullable Expression depth) {
        /** In pixels, given the value of each formula. Refuses a geometry that cannot be. */
        public Survey survey(ToDoubleFunction<Expression> value) {
            BiFunction<List<Expression>, Integer, Point> point =
                    (list, i) -> new Point(value.applyAsDouble(list.get(i)), value.applyAsDouble(list.get(i + 1)));
            return new Survey(
                    new Wall(point.apply(wall, 0), point.apply(wall, 2), toward),
                    stations,
                    darkField,
                    referencePoint.isEmpty() ? null : point.apply(referencePoint, 0),
                    depth == null ? Double.POSITIVE_INFINITY : value.applyAsDouble(depth) / value.applyAsDouble(pixel));
        }
    }

    Table tableOrDefault() {
        return table == null ? Table.DEFAULT : table;
    }

    /** What the distances are in proportion to. A table that gives no scale has that of the images it was read from. */
    @Nullable
    Expression scale(boolean ofImage) {
        Expression ofTable = ofImage ? null : tableOrDefault().scale();
        return ofTable != null || image == null ? ofTable : image.pixel();
    }
}
