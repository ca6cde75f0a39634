package org.nusselt.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.nusselt.base.Digits;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;
import org.nusselt.units.Unit;

/** A formula as a tree. The users' formulas and the built-in physics are both written in it. */
public sealed interface Expression {
    /**
     * A number.
     *
     * @param value in SI
     * @param written as the formula spells it, unit included
     */
    record Constant(double value, Unit unit, String written) implements Expression {
        public static Constant of(double value) {
            return new Constant(value, Unit.ONE, Digits.significant(value, 12));
        }
    }

    /** An input, a result or a parameter. */
    record Name(String name) implements Expression {}

    /** Quoted text, which can only be compared with a label. */
    record Text(String value) implements Expression {}

    /** An operator or a function with its arguments. */
    record Call(Operator operator, List<Expression> arguments) implements Expression {
        public Call {
            arguments = List.copyOf(arguments);
        }

        public Call(Operator operator, Expression... arguments) {
            this(operator, List.of(arguments));
        }

        /** The same call with each argument changed. */
        public Call map(UnaryOperator<Expression> change) {
            List<Expression> changed = new ArrayList<>();
            for (Expression argument : arguments) {
                changed.add(change.apply(argument));
            }
            return new Call(operator, changed);
        }
    }

    /** Reads a formula that uses the standard functions alone. */
    static Expression parse(String text) {
        return parse(text, Vocabulary.STANDARD);
    }

    static Expression parse(String text, Vocabulary vocabulary) {
        return FormulaParser.parse(text, vocabulary);
    }

    /** The names that it uses, in order of appearance. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        visit(part -> {
            if (part instanceof Name name) {
                names.add(name.name());
            }
        });
        return names;
    }

    /** Shows the visitor this expression and then each part of it. */
    default void visit(Consumer<Expression> visitor) {
        visitor.accept(this);
        if (this instanceof Call call) {
            for (Expression argument : call.arguments()) {
                argument.visit(visitor);
            }
        }
    }

    /** With these names replaced, all at once. */
    default Expression substitute(Map<String, ? extends Expression> replacements) {
        if (this instanceof Name name) {
            Expression replacement = replacements.get(name.name());
            return replacement == null ? this : replacement;
        }
        return this instanceof Call call ? call.map(argument -> argument.substitute(replacements)) : this;
    }

    /** With each test such as {@code venting == "top"} settled to 1 or 0; a label that is absent counts as empty. */
    default Expression withLabels(Map<String, String> labels) {
        if (!(this instanceof Call call)) {
            return this;
        }
        if (call.operator() == Logic.EQUAL || call.operator() == Logic.UNEQUAL) {
            for (int side = 0; side < 2; side++) {
                if (call.arguments().get(side) instanceof Text text
                        && call.arguments().get(1 - side) instanceof Name label) {
                    boolean same = text.value().equals(labels.getOrDefault(label.name(), ""));
                    return Constant.of(same == (call.operator() == Logic.EQUAL) ? 1 : 0);
                }
            }
        }
        return call.map(argument -> argument.withLabels(labels));
    }

    /** The value, with every name given in SI. To evaluate many times, compile a {@link Program}. */
    default double evaluate(Map<String, Double> values) {
        List<String> names = List.copyOf(names());
        double[] given = new double[names.size()];
        for (int i = 0; i < given.length; i++) {
            Double value = values.get(names.get(i));
            if (value == null) {
                throw new NusseltException(Spelling.quote(names.get(i)) + " has no value. "
                        + Spelling.mend(names.get(i), new TreeSet<>(values.keySet())));
            }
            given[i] = value;
        }
        return Program.of(names, this).at(given).result();
    }

    /** As a user would type it, with no more brackets than it needs. */
    default String text() {
        return text(UnaryOperator.identity());
    }

    /** The same with each name spelt by the caller, for instance as its value. */
    default String text(UnaryOperator<String> spelling) {
        return FormulaPrinter.print(this, spelling);
    }
}
