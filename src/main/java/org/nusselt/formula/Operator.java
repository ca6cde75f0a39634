package org.nusselt.formula;

import java.util.ArrayList;
import java.util.List;
import org.nusselt.base.Digits;
import org.nusselt.base.NusseltException;
import org.nusselt.units.Unit;

/** An operator or a function of the formula language. Outside its domain it gives NaN and never throws. */
public interface Operator {
    /** How a formula spells it. */
    String symbol();

    /** How tightly an infix or prefix operator binds, from 1; 0 for a function, which is written with brackets. */
    default int precedence() {
        return 0;
    }

    /** The expression for a call, which may be another than a plain call; refuses a wrong number of arguments. */
    Expression call(List<Expression> arguments);

    double apply(double[] x);

    /** The kind of the result; refuses arguments of the wrong dimensions. */
    Kind kind(List<Kind> arguments);

    /** The partial derivatives at x, where the value is y. By central differences, unless overridden. */
    default double[] partials(double[] x, double y) {
        double[] slopes = new double[x.length];
        double[] moved = x.clone();
        for (int i = 0; i < x.length; i++) {
            double step = 1e-6 * (x[i] == 0 ? 1e-3 : Math.abs(x[i]));
            moved[i] = x[i] + step;
            double above = apply(moved);
            moved[i] = x[i] - step;
            double below = apply(moved);
            moved[i] = x[i];
            if (Double.isNaN(above) || Double.isNaN(below)) {
                slopes[i] = (Double.isNaN(above) ? y - below : above - y) / step;
            } else {
                slopes[i] = (above - below) / (2 * step);
            }
        }
        return slopes;
    }

    /** Many evaluations at once: {@code out[t]} from {@code x[0][t], x[1][t], ...}. */
    default void applyAll(double[][] x, double[] out) {
        double[] one = new double[x.length];
        for (int t = 0; t < out.length; t++) {
            for (int i = 0; i < x.length; i++) {
                one[i] = x[i][t];
            }
            out[t] = apply(one);
        }
    }

    /** Why there is no finite value at x, as a clause for a message. */
    default String whyUndefined(double[] x) {
        List<Expression> numbers = new ArrayList<>();
        for (double value : x) {
            numbers.add(new Expression.Constant(value, Unit.ONE, Digits.significant(value, 5)));
        }
        return "`" + new Expression.Call(this, numbers).text() + "` has no finite value";
    }

    /** A plain call, if there are so many arguments. */
    default Expression callWith(int count, List<Expression> arguments) {
        if (arguments.size() != count) {
            throw new NusseltException("`" + symbol() + "` takes " + count + (count == 1 ? " argument" : " arguments")
                    + ", not " + arguments.size() + ". Separate arguments by commas, and use a decimal point.");
        }
        return new Expression.Call(this, arguments);
    }
}
