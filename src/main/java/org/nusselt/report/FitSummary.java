package org.nusselt.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.nusselt.base.Digits;
import org.nusselt.base.Message;
import org.nusselt.report.view.Laws;
import org.nusselt.report.view.Shown;
import org.nusselt.result.FitResult;
import org.nusselt.result.FittedLaw;
import org.nusselt.units.Unit;

/** One fit, for the terminal. */
final class FitSummary {
    private FitSummary() {}

    static void add(FitResult fit, Function<String, Unit> units, Lines lines) {
        FittedLaw law = fit.law();
        lines.heading("Fit " + Laws.title(fit) + (law == null ? " (rejected): " : ": ") + Laws.model(fit));
        if (law != null) {
            String response = fit.response().text() + " = ";
            lines.paragraph(response + Laws.withValues(fit, law).text());
            if (!law.ranges().isEmpty()) {
                lines.paragraph(("for " + Laws.ranges(law) + ". " + Laws.unitsRemark(fit, law, units)).strip());
            }
            lines.table(parameters(law));
            lines.paragraph(String.join(", ", Laws.statistics(law)) + ".");
            lines.paragraph(Laws.closeness(law));
            FittedLaw.Restated restated = law.restated();
            if (restated != null) {
                FittedLaw.Parameter constant = restated.constant();
                lines.paragraph("About mid-range: " + response
                        + Laws.withValues(law, restated).text() + ", with the constant "
                        + Digits.plusMinus(constant.value(), constant.u()) + ".");
            }
        }
        fit.messages().forEach(message -> lines.paragraph(labelled(message)));
    }

    static String labelled(Message message) {
        return (message.level() == Message.Level.WARNING ? "Warning: " : "") + message.text();
    }

    private static List<List<String>> parameters(FittedLaw law) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                List.of("", "value ± u", "95 % interval", "u scatter", "u systematic", "published", "largest sources"));
        boolean systematic = law.parameters().stream().anyMatch(parameter -> parameter.uSystematic() > 0);
        for (FittedLaw.Parameter parameter : law.parameters()) {
            boolean split = systematic && !parameter.fixed();
            rows.add(List.of(
                    parameter.name(),
                    Digits.plusMinus(parameter.value(), parameter.u()),
                    parameter.fixed() ? "fixed" : Laws.interval(parameter),
                    split ? Digits.uncertainty(parameter.uScatter()) : "",
                    split ? Laws.systematic(parameter) : "",
                    Double.isNaN(parameter.published()) ? "" : Digits.significant(parameter.published(), 6),
                    split ? Shown.largest(Shown.shares(parameter.budget()), 2) : ""));
        }
        return rows;
    }
}
