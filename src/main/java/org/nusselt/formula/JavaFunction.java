package org.nusselt.formula;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A function computed in Java, whose derivatives are taken by central differences.
 *
 * @param domain where it is defined, as a clause for a message: "every length must be positive"
 * @param body gives NaN outside that domain
 */
public record JavaFunction(
        String symbol, List<Kind> parameters, Kind result, String domain, ToDoubleFunction<double[]> body)
        implements Operator {
    public JavaFunction {
        parameters = List.copyOf(parameters);
    }

    @Override
    public Expression call(List<Expression> arguments) {
        return callWith(parameters.size(), arguments);
    }

    @Override
    public double apply(double[] x) {
        return body.applyAsDouble(x);
    }

    @Override
    public Kind kind(List<Kind> arguments) {
        for (int i = 0; i < parameters.size(); i++) {
            arguments.get(i).require(parameters.get(i), "argument " + (i + 1));
        }
        return result;
    }

    @Override
    public String whyUndefined(double[] x) {
        return Operator.super.whyUndefined(x) + ": " + domain;
    }
}
