package org.nusselt.reduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.nusselt.base.Digits;
import org.nusselt.base.Message;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;
import org.nusselt.formula.Expression;
import org.nusselt.ingest.Source;
import org.nusselt.result.Quantity;
import org.nusselt.result.Status;
import org.nusselt.uncertainty.Budget;
import org.nusselt.uncertainty.ErrorSource;
import org.nusselt.uncertainty.Input;
import org.nusselt.uncertainty.MonteCarlo;
import org.nusselt.uncertainty.Uncertain;
import org.nusselt.units.Unit;
import org.nusselt.window.Cut;

/** Reduces runs by one model. Runs that pass through one reducer share its systematic errors. Safe on any thread. */
public final class Reducer {
    private static final Set<String> BUDGETED = Set.of("h", "Nu", "Ra");

    private final Model model;
    private final @Nullable MonteCarlo monteCarlo;
    private final boolean forReport;
    private final Map<String, List<ErrorSource>> systematic = new ConcurrentHashMap<>();
    private final UnitSlips slips;

    /**
     * What became of a run. An error among the messages means that it is rejected, and has no quantities.
     *
     * @param files those that the reduction read
     */
    public record Reduced(Map<String, Quantity> quantities, Reduction.Findings findings, List<Source> files) {}

    public Reducer(Model model, @Nullable MonteCarlo monteCarlo, boolean forReport) {
        this.model = model;
        this.monteCarlo = monteCarlo;
        this.forReport = forReport;
        slips = new UnitSlips(model);
    }

    /**
     * Reduces one run.
     *
     * @param cut the window of its log; null without one
     */
    public Reduced reduce(String id, List<Reading> readings, @Nullable Cut cut, @Nullable Path fringes) {
        List<Message> messages = new ArrayList<>();
        List<Source> files = List.of();
        try {
            RunModel run =
                    new RunModel(model, RunInputs.of(model, new Sources(model, systematic), readings, cut, messages));
            files = run.files();
            Reduction.Review review = model.reduction().begin(run, fringes, forReport);
            Solution solution = run.solve();
            messages.addAll(slips.in(solution));
            checkValues(solution);
            Reduction.Findings findings = review.of(solution);
            messages.addAll(findings.messages());
            if (Status.of(messages).isUsable()) {
                solution.requireFinite();
                Map<String, Quantity> quantities = quantities(solution);
                if (monteCarlo != null) {
                    messages.addAll(Simulation.addTo(quantities, id, solution, model.requirements(), monteCarlo));
                }
                return new Reduced(
                        quantities, new Reduction.Findings(messages, findings.local(), findings.overlay()), files);
            }
        } catch (NusseltException e) {
            messages.add(Message.error(e.getMessage()));
        }
        return new Reduced(Map.of(), Reduction.Findings.of(messages), files);
    }

    static boolean hasBudget(String name, Quantity.Role role) {
        return role == Quantity.Role.FORMULA || BUDGETED.contains(name);
    }

    private void checkValues(Solution solution) {
        for (Input input : solution.inputs()) {
            double value = input.estimate().value();
            if (input.unit().hasOffset() && value <= 0) {
                throw new NusseltException(Spelling.quote(input.name()) + " is "
                        + Digits.significant(input.unit().fromSi(value), 6)
                        + input.unit().suffix()
                        + ", which is below absolute zero. If that is a code for no reading, empty the cell.");
            }
        }
        for (Requirement requirement : model.requirements()) {
            requirement.objection(solution.value(requirement.name())).ifPresent(why -> {
                throw new NusseltException(why);
            });
        }
    }

    private Map<String, Quantity> quantities(Solution solution) {
        Map<String, Quantity> quantities = new LinkedHashMap<>();
        for (Input input : solution.inputs()) {
            InputDefinition definition = model.input(input.name());
            Quantity.Role role = definition == null ? Quantity.Role.WORKING : definition.role();
            quantities.put(input.name(), quantity(solution, input.name(), role, input.estimate(), input.unit(), null));
        }
        for (Step step : solution.steps()) {
            Uncertain estimate = solution.estimate(step.name());
            if (!Double.isFinite(estimate.u())) {
                throw new NusseltException(Spelling.quote(step.name()) + " has no finite uncertainty: its formula is"
                        + " infinitely steep at these values, as a square root is at zero. Check the inputs.");
            }
            quantities.put(
                    step.name(),
                    quantity(solution, step.name(), step.role(), estimate, solution.unit(step), step.formula()));
        }
        return quantities;
    }

    private static Quantity quantity(
            Solution solution,
            String name,
            Quantity.Role role,
            Uncertain estimate,
            Unit unit,
            @Nullable Expression formula) {
        Budget budget = hasBudget(name, role) ? solution.budget(name) : Budget.NONE;
        return new Quantity(name, role, estimate, unit, formula, budget, null);
    }
}
