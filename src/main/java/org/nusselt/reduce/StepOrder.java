package org.nusselt.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;

/** Puts steps in an order in which each comes after those that it uses. */
final class StepOrder {
    private final Map<String, Step> steps;
    private final Consumer<List<String>> onCircle;
    private final Map<String, Step> ordered = new LinkedHashMap<>();

    private record Visit(Step step, Iterator<String> uses) {}

    private StepOrder(Map<String, Step> steps, Consumer<List<String>> onCircle) {
        this.steps = steps;
        this.onCircle = onCircle;
    }

    /**
     * The steps that the wanted names need, themselves included.
     *
     * @param onCircle is told of each circle, as names from one back to the same
     */
    static List<Step> of(Map<String, Step> steps, Collection<String> wanted, Consumer<List<String>> onCircle) {
        StepOrder order = new StepOrder(steps, onCircle);
        wanted.forEach(order::add);
        return List.copyOf(order.ordered.values());
    }

    /** The same, for a model that has been checked. */
    static List<Step> of(Map<String, Step> steps, Collection<String> wanted) {
        return of(steps, wanted, circle -> {
            throw new NusseltException(inWords(circle));
        });
    }

    static String inWords(List<String> circle) {
        return Spelling.quote(circle.get(0)) + " depends on itself: " + String.join(" → ", circle)
                + ". Work one of these out from the inputs instead.";
    }

    // With a stack of its own, since a chain of formulas may be longer than the thread's.
    private void add(String root) {
        Deque<Visit> stack = new ArrayDeque<>();
        Set<String> open = new LinkedHashSet<>();
        enter(root, stack, open);
        while (!stack.isEmpty()) {
            Visit visit = stack.getFirst();
            if (visit.uses().hasNext()) {
                enter(visit.uses().next(), stack, open);
            } else {
                stack.removeFirst();
                open.remove(visit.step().name());
                ordered.put(visit.step().name(), visit.step());
            }
        }
    }

    private void enter(String name, Deque<Visit> stack, Set<String> open) {
        Step step = steps.get(name);
        if (step == null || ordered.containsKey(name)) {
            return;
        }
        if (open.add(name)) {
            stack.addFirst(new Visit(step, step.formula().names().iterator()));
        } else {
            List<String> circle = new ArrayList<>(open);
            circle.add(name);
            onCircle.accept(circle.subList(circle.indexOf(name), circle.size()));
        }
    }
}
