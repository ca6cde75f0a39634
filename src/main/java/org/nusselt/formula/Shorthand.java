package org.nusselt.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A function that stands for a formula in its parameters, and is written out when it is read. */
public record Shorthand(String symbol, List<String> parameters, Expression body) implements Operator {
    public Shorthand {
        parameters = List.copyOf(parameters);
    }

    @Override
    public Expression call(List<Expression> arguments) {
        callWith(parameters.size(), arguments);
        return body.substitute(byParameter(arguments::get));
    }

    @Override
    public double apply(double[] x) {
        return body.evaluate(byParameter(i -> x[i]));
    }

    @Override
    public Kind kind(List<Kind> arguments) {
        Map<String, Kind> kinds = byParameter(arguments::get);
        return Kind.of(body, name -> kinds.getOrDefault(name, Kind.UNKNOWN));
    }

    private <T> Map<String, T> byParameter(IntFunction<T> argument) {
        Map<String, T> named = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            named.put(parameters.get(i), argument.apply(i));
        }
        return named;
    }
}
