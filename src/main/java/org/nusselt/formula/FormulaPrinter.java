package org.nusselt.formula;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** A tree back to text. */
final class FormulaPrinter {
    private FormulaPrinter() {}

    static String print(Expression expression, UnaryOperator<String> spelling) {
        if (expression instanceof Expression.Constant number) {
            return number.written();
        }
        if (expression instanceof Expression.Name name) {
            return spelling.apply(name.name());
        }
        if (expression instanceof Expression.Text text) {
            return '"' + text.value() + '"';
        }
        Expression.Call call = (Expression.Call) expression;
        Operator operator = call.operator();
        List<Expression> arguments = call.arguments();
        int binding = operator.precedence();
        if (binding == 0) {
            StringJoiner list = new StringJoiner(", ", operator.symbol() + "(", ")");
            for (Expression argument : arguments) {
                list.add(print(argument, spelling));
            }
            return list.toString();
        }
        if (operator == Arithmetic.NEGATE) {
            return "-" + operand(arguments.get(0), binding + 1, spelling);
        }
        boolean power = operator == Arithmetic.POWER;
        boolean groupsFromLeft = !power && binding != Logic.EQUAL.precedence();
        return operand(arguments.get(0), groupsFromLeft ? binding : binding + 1, spelling)
                + (power ? "^" : " " + operator.symbol() + " ")
                + operand(arguments.get(1), binding + 1, spelling);
    }

    private static String operand(Expression operand, int loosest, UnaryOperator<String> spelling) {
        String text = print(operand, spelling);
        boolean loose;
        if (operand instanceof Expression.Call call) {
            loose = call.operator().precedence() > 0 && call.operator().precedence() < loosest;
        } else {
            // A number with a sign or a unit would be misread beside a power.
            loose = loosest > Arithmetic.NEGATE.precedence() && (text.startsWith("-") || text.contains(" "));
        }
        return loose ? "(" + text + ")" : text;
    }
}
