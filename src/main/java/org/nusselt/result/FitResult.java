package org.nusselt.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nusselt.base.Message;
import org.nusselt.formula.Expression;

/**
 * One model fitted to one group of runs.
 *
 * @param group the value of {@code by}; empty without it
 * @param response the left side of the model, such as {@code Nu}
 * @param model its right side, in variables and parameters
 * @param law null where the fit was rejected; the messages then say why
 */
public record FitResult(
        String name,
        String group,
        Expression response,
        Expression model,
        List<Message> messages,
        @Nullable FittedLaw law) {
    public FitResult {
        messages = List.copyOf(messages);
    }

    public Status status() {
        return Status.of(messages);
    }
}
