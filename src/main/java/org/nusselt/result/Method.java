package org.nusselt.result;

import java.util.List;
import org.nusselt.formula.Expression;

/**
 * The method as it was applied to one pipeline, in sentences and equations.
 *
 * @param reduction what the reduction does and assumes
 * @param equations in the order of calculation
 * @param properties where the fluid's properties come from; empty if none are used
 * @param windows how each run was cut from its log; empty if no log was read
 * @param errors how each error term was read
 * @param exact the inputs that were given no uncertainty
 * @param losses the names of the results that are heat losses
 */
public record Method(
        List<String> reduction,
        List<Equation> equations,
        String properties,
        String windows,
        List<ErrorReading> errors,
        List<String> exact,
        List<String> losses) {
    public Method {
        reduction = List.copyOf(reduction);
        equations = List.copyOf(equations);
        errors = List.copyOf(errors);
        exact = List.copyOf(exact);
        losses = List.copyOf(losses);
    }

    /** One step of the model, with a few words on what it is. */
    public record Equation(String name, Expression formula, String meaning) {}

    /** One error term of one input: as it was written, and what it was taken to mean. */
    public record ErrorReading(String input, String written, String reading) {}
}
