package org.nusselt.formula;

import java.util.List;

/** Comparisons and their connectives. True is 1 and false is 0. */
public enum Logic implements Operator {
    OR("or", 1),
    AND("and", 2),
    AT_MOST("<=", 3),
    AT_LEAST(">=", 3),
    LESS("<", 3),
    GREATER(">", 3),
    EQUAL("==", 3),
    UNEQUAL("!=", 3),
    NOT("not", 0),
    /** {@code if(test, then, otherwise)}. */
    IF("if", 0);

    /** So that 200 mm equals 20 cm, whatever rounding the conversion left. */
    private static final double SAME_WITHIN = 1e-12;

    private final String symbol;
    private final int precedence;

    Logic(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public int precedence() {
        return precedence;
    }

    @Override
    public Expression call(List<Expression> arguments) {
        return callWith(this == NOT ? 1 : this == IF ? 3 : 2, arguments);
    }

    @Override
    public double apply(double[] x) {
        double a = x[0];
        double b = this == IF ? a : x[x.length - 1];
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        boolean same = a == b || Math.abs(a - b) <= SAME_WITHIN * Math.min(Math.abs(a), Math.abs(b));
        boolean truth = switch (this) {
            case OR -> a != 0 || b != 0;
            case AND -> a != 0 && b != 0;
            case AT_MOST -> same || a < b;
            case AT_LEAST -> same || a > b;
            case LESS -> !same && a < b;
            case GREATER -> !same && a > b;
            case EQUAL -> same;
            case UNEQUAL -> !same;
            case NOT -> a == 0;
            case IF -> a != 0;
        };
        if (this == IF) {
            return x[truth ? 1 : 2];
        }
        return truth ? 1 : 0;
    }

    @Override
    public double[] partials(double[] x, double y) {
        double[] slopes = new double[x.length];
        if (this == IF) {
            slopes[x[0] != 0 ? 1 : 2] = 1;
        }
        return slopes;
    }

    @Override
    public Kind kind(List<Kind> arguments) {
        if (this == IF) {
            arguments.get(0).require(Kind.NUMBER, "the test");
            return Aggregate.MEAN.kind(arguments.subList(1, 3));
        }
        if (precedence == EQUAL.precedence) {
            Kind.common(arguments);
            arguments.get(1).require(arguments.get(0), "the right side");
        } else {
            arguments.forEach(argument -> argument.require(Kind.NUMBER, "each test"));
        }
        return Kind.NUMBER;
    }
}
