package org.nusselt.fit;

import java.util.ArrayList;
import org.nusselt.formula.Elementary;
import org.nusselt.formula.Expression;
import org.nusselt.result.FitResult;
import java.util.List;
import org.nusselt.base.Message;
import org.nusselt.base.NusseltException;
import org.nusselt.formula.Operator;
import java.util.Optional;
import org.nusselt.result.RunResult;
import java.util.Set;
import org.nusselt.base.Spelling;
import org.nusselt.units.Unit;

import org.nusselt.result.FittedLaw.Range;
import tech.tablesaw.selection.Selection;

/** The stage that fits models to runs. */
public final class Fits {
    private static final Set<Operator> OF_ANGLES = Set.of(Elementary.SIN, Elementary.COS, Elementary.TAN);

    private Fits() {}

    /**
     * A result for each group of each fit. Rejected and excluded runs take no part. A fit that cannot be made is
     * returned as rejected, and does not affect the others.
     */
    public static List<FitResult> run(List<Fit> fits, List<RunResult> runs) {
        if (fits.isEmpty()) {
            return List.of();
        }
        List<RunResult> usable = runs.stream().filter(run -> run.status().isUsable()).toList();
        if (usable.isEmpty()) {
            return fits.stream()
                    .map(fit -> rejected(fit, "", List.of(), "There are no points to fit: every run was rejected or excluded."))
                    .toList();
        }
        Groups groups = new Groups(usable);
        List<FitResult> results = new ArrayList<>();
        for (Fit fit : fits) {
            List<Message> messages = new ArrayList<>();
            try {
                groups.of(fit, messages).forEach((group, rows) -> results.add(fitGroup(fit, group, groups, rows, messages)));
            } catch (NusseltException e) {
                results.add(rejected(fit, "", messages, e.getMessage()));
            }
        }
        return Ranking.rank(results);
    }

    private static FitResult fitGroup(Fit whole, String group, Groups groups, Selection rows, List<Message> earlier) {
        List<Message> messages = new ArrayList<>(earlier);
        List<RunResult> runs = groups.runs(rows);
        try {
            Model model = whole.model();
            if (!model.published().isEmpty()) {
                model = Pieces.inUse(model, new Sample(runs, model.variables()));
            }
            GroupFit fitted = new GroupFit(
                    new Fit(whole.name(), model, whole.by(), whole.where(), whole.logResiduals(), whole.weighted()), runs);
            List<Range> ranges = new ArrayList<>();
            for (String variable : model.formula().names()) {
                if (!model.parameters().contains(variable)) {
                    ranges.add(groups.range(variable, rows));
                }
            }
            messages.addAll(fitted.messages());
            unitsNote(model, groups).ifPresent(messages::add);
            return new FitResult(whole.name(), group, model.response(), model.formula(), messages, fitted.law(ranges));
        } catch (NusseltException e) {
            return rejected(whole, group, earlier, e.getMessage());
        }
    }

    /** A constant fitted to kelvin or radians would mislead someone who takes it for Celsius or degrees. */
    private static Optional<Message> unitsNote(Model model, Groups groups) {
        Set<String> exposed = model.response().names();
        exposed.addAll(withoutAngles(model.formula()).names());
        model.parameters().forEach(exposed::remove);
        List<String> converted = new ArrayList<>();
        for (String name : exposed) {
            Unit unit = groups.unit(name);
            Unit si = Unit.si(unit.dimension());
            if (!unit.sameAs(si)) {
                String symbol = unit.sameAs(Unit.DEGREE) ? "radians" : si.suffix().isEmpty() ? "fractions" : si.symbol();
                converted.add(Spelling.quote(name) + " in " + symbol + ", not " + unit.symbol());
            }
        }
        return converted.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.note("The constants are for SI: " + String.join("; ", converted) + "."));
    }

    private static Expression withoutAngles(Expression formula) {
        if (!(formula instanceof Expression.Call call)) {
            return formula;
        }
        return OF_ANGLES.contains(call.operator()) ? Expression.Constant.of(1) : call.map(Fits::withoutAngles);
    }

    private static FitResult rejected(Fit fit, String group, List<Message> earlier, String reason) {
        List<Message> messages = new ArrayList<>(earlier);
        messages.add(Message.error(reason));
        return new FitResult(fit.name(), group, fit.model().response(), fit.model().formula(), messages, null);
    }
}
