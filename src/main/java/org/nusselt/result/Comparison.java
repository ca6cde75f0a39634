package org.nusselt.result;

import java.util.List;
import org.nusselt.base.Message;
import org.nusselt.formula.Expression;

/**
 * The runs held against one published correlation.
 *
 * @param name the entry's id
 * @param formula its right side, with the published constants
 * @param messages such as that the entry is on another basis
 */
public record Comparison(
        String name, String title, Expression formula, String source, List<Message> messages, List<Point> points) {
    public Comparison {
        messages = List.copyOf(messages);
        points = List.copyOf(points);
    }

    /**
     * One run.
     *
     * @param nu what the entry predicts, on the run's own basis
     * @param deviation measured/predicted − 1
     * @param withinUncertainty whether the difference lies within the run's 95 % interval
     */
    public record Point(String run, double nu, double deviation, boolean withinUncertainty, boolean inRange) {}
}
