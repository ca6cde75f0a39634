package org.nusselt.uncertainty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** First-order results and budgets for functions of one run's inputs. */
public final class Budgeting {
    private final Propagation propagation;
    private final List<Group> groups = new ArrayList<>();
    private final boolean showsInputs;
    /** Each source's size in the first input that has it: negative for a gain error on a negative reading. */
    private final double[] sizes;

    /** The sources that make one line. */
    private static final class Group {
        final ErrorSource first;
        final Input home;
        final List<Integer> members = new ArrayList<>();
        final Set<String> readings = new LinkedHashSet<>();
        double variance;
        double welch;

        Group(ErrorSource first, Input home) {
            this.first = first;
            this.home = home;
        }
    }

    public Budgeting(List<Input> inputs) {
        this(inputs, true);
    }

    Budgeting(List<Input> inputs, boolean showsInputs) {
        this.showsInputs = showsInputs;
        List<Uncertain> estimates = new ArrayList<>();
        inputs.forEach(input -> estimates.add(input.estimate()));
        propagation = Propagation.over(estimates);
        Map<String, Group> byName = new HashMap<>();
        sizes = new double[propagation.sources().length];
        for (int a = 0; a < inputs.size(); a++) {
            int[] positions = propagation.positions(a);
            for (int i = 0; i < positions.length; i++) {
                double size = estimates.get(a).component(i);
                if (size != 0 && sizes[positions[i]] == 0) {
                    sizes[positions[i]] = size;
                    place(byName, positions[i], inputs.get(a), size);
                }
            }
        }
    }

    /** The function's value with its error, given its derivative with respect to each input. */
    public Uncertain estimate(double value, double... sensitivities) {
        return propagation.combine(value, sensitivities);
    }

    public Budget budget(double... sensitivities) {
        Uncertain result = propagation.combine(0, sensitivities);
        double[] parts = result.varianceParts();
        double[] gross = new double[parts.length];
        propagation.accumulate(sensitivities, new double[parts.length], gross);
        List<BudgetLine> lines = new ArrayList<>();
        for (Group group : groups) {
            double signed = 0;
            double squares = 0;
            double grossSquares = 0;
            double part = 0;
            for (int s : group.members) {
                signed += result.component(s) * (showsInputs ? Math.signum(sizes[s]) : 1);
                squares += result.component(s) * result.component(s);
                grossSquares += gross[s] * gross[s];
                part += parts[s];
            }
            if (grossSquares > 0) {
                double contribution = Math.copySign(Math.sqrt(squares), signed);
                double share = result.u() > 0 ? part / (result.u() * result.u()) : 0;
                lines.add(line(group, contribution, share, showsInputs ? 1 - Math.sqrt(squares / grossSquares) : 0));
            }
        }
        lines.sort((a, b) -> Double.compare(Math.abs(b.share()), Math.abs(a.share())));
        return new Budget(lines);
    }

    private void place(Map<String, Group> byName, int position, Input home, double size) {
        ErrorSource source = propagation.sources()[position];
        Group group = byName.get(source.label().name());
        if (group == null) {
            group = new Group(source, home);
            byName.put(source.label().name(), group);
            groups.add(group);
        }
        group.members.add(position);
        group.readings.add(source.label().reading());
        group.variance += size * size;
        group.welch += size * size * size * size / source.dof();
    }

    private BudgetLine line(Group group, double contribution, double share, double cancelled) {
        ErrorSource.Label label = group.first.label();
        double u = showsInputs ? Math.sqrt(group.variance) : Double.NaN;
        boolean ownError = showsInputs && label.name().startsWith(group.home.name());
        return new BudgetLine(
                label.name(),
                label.instrument(),
                group.readings.size() == 1 || !showsInputs ? label.reading() : String.join("; ", group.readings),
                group.first.isSystematic(),
                ownError ? group.home.estimate().value() : Double.NaN,
                u,
                group.home.unit(),
                group.variance * group.variance / group.welch,
                contribution / u,
                contribution,
                share,
                cancelled);
    }
}
