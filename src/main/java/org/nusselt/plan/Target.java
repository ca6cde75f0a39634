package org.nusselt.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;
import org.nusselt.result.Quantity;
import org.nusselt.uncertainty.Coverage;
import org.nusselt.units.Measure;

/**
 * The uncertainty wanted of one quantity, as in {@code Nu 3%} or {@code h 0.2 W/(m2*K) U95}.
 *
 * @param expanded whether the limit is on the 95 % half-width, and not on the standard uncertainty
 */
public record Target(String quantity, Measure limit, boolean expanded) {
    private static final Pattern WRITTEN = Pattern.compile("(?i)([^\\s=<:±]+)[\\s=<:±]++(.+?)(\\s++(?:U95|k=2))?");

    public static Target parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        Measure limit = written.matches() ? Measure.parse(written.group(2)) : null;
        if (limit == null || limit.reading() <= 0) {
            throw new NusseltException(Spelling.quote(text) + " is not a target. Give a quantity and an uncertainty"
                    + " above zero, in quotes: \"Nu 3%\", \"dT 0.1 K\", or \"Nu 5% U95\" for the 95 % interval.");
        }
        return new Target(written.group(1), limit, written.group(3) != null);
    }

    public boolean isRelative() {
        return limit.unit().symbol().equals("%");
    }

    /** The largest standard uncertainty that meets the target, in SI. The coverage factor is taken to stay as it is. */
    double allowed(Quantity result) {
        double size = isRelative()
                ? limit.si() * Math.abs(result.value())
                : limit.require(result.unit().dimension()).siDifference();
        return expanded ? size / Coverage.factor95(result.estimate().dof()) : size;
    }
}
