package org.nusselt.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import org.nusselt.uncertainty.Coverage;
import org.nusselt.base.Digits;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.nusselt.result.FitResult;
import org.nusselt.result.FittedLaw;
import java.util.function.Function;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nusselt.report.view.Overview;
import org.nusselt.result.Quantity;
import org.nusselt.result.RunResult;
import org.nusselt.report.view.Shown;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.nusselt.report.view.Typography;
import org.nusselt.units.Unit;

import org.nusselt.report.figure.Series.Datum;
import org.nusselt.report.figure.Series.Style;

/** The figures of one fit, its groups side by side: the law along each variable, parity, and residuals. */
final class LawFigures {
    private static final int CURVE_POINTS = 60;
    private static final int MOST_VARIABLES = 5;
    private static final int MOST_WITH_PREDICTION = 3;
    private static final List<String> MAIN_VARIABLES = List.of("Ra", "Gr", "Ra_flux", "Re");

    private final Overview overview;
    private final String name;
    private final String response;
    private final Unit unit;
    private final List<Group> groups = new ArrayList<>();
    private final List<FittedLaw.Point> points = new ArrayList<>();
    private final Map<String, Unit> variables = new LinkedHashMap<>();
    private final Map<String, RunResult> runs = new HashMap<>();
    private final Map<String, Integer> order = new HashMap<>();
    private final boolean log;

    private record Group(String name, FittedLaw law, int tint) {}

    LawFigures(Overview overview, List<FitResult> fits) {
        this.overview = overview;
        name = fits.get(0).name();
        response = fits.get(0).response().text();
        unit = overview.unit(response);
        List<FittedLaw.Range> ranges = new ArrayList<>();
        for (FitResult fit : fits) {
            FittedLaw law = Objects.requireNonNull(fit.law());
            groups.add(new Group(fit.group().isEmpty() ? "runs" : fit.group(), law, groups.size()));
            points.addAll(law.points());
            law.ranges().stream().filter(range -> range.high() > range.low()).forEach(ranges::add);
        }
        ranges.sort(Comparator.comparing(range -> !MAIN_VARIABLES.contains(range.variable())));
        ranges.forEach(range -> variables.putIfAbsent(range.variable(), range.unit()));
        for (RunResult run : overview.results().runs()) {
            runs.put(run.id(), run);
            order.put(run.id(), order.size() + 1);
        }
        log = groups.get(0).law().logResiduals()
                && !unit.hasOffset()
                && points.stream().allMatch(point -> point.measured() > 0 && point.predicted() > 0);
    }

    /** Whether one of the figures has this quantity against that. */
    boolean shows(String y, String x) {
        return response.equals(y) && variables.containsKey(x);
    }

    /** The same, with every run in it just as it was measured. */
    boolean showsAsMeasured(String y, String x) {
        return shows(y, x) && variables.size() == 1 && points.size() == overview.usable().size();
    }

    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        variables.keySet().stream().limit(1).forEach(main -> figures.add(along(main, true)));
        if (points.stream().anyMatch(point -> Math.abs(point.deviation()) > 1e-9)) {
            variables.keySet().stream().limit(1).forEach(main -> {
                figures.add(parity());
                Unit xUnit = variables.getOrDefault(main, Unit.ONE);
                figures.add(residuals(main, axis(main), point -> xUnit.fromSi(value(point, main))));
            });
            Axis byRun = Axis.named("run, in the order given", overview.results().runs().stream().map(RunResult::id).toList());
            figures.add(residuals("run order", byRun, point -> order.getOrDefault(point.run(), 0)));
        }
        variables.keySet().stream().limit(MOST_VARIABLES).skip(1).forEach(other -> figures.add(along(other, false)));
        return figures;
    }

    /** With several variables, each point is moved along the law to the middle value of the others. */
    private Figure along(String variable, boolean main) {
        Axis axis = axis(variable);
        Map<String, Double> middle = new LinkedHashMap<>();
        variables.keySet().stream().filter(other -> !other.equals(variable)).forEach(other -> middle.put(other, middle(other)));
        List<Series> series = new ArrayList<>();
        Map<String, Datum> placed = new LinkedHashMap<>();
        List<Datum> outliers = new ArrayList<>();
        boolean clamped = false;
        for (Group group : groups) {
            Map<String, Double> held = held(group.law(), middle);
            clamped |= !held.entrySet().containsAll(middle.entrySet());
            List<Datum> data = new ArrayList<>();
            for (FittedLaw.Point point : group.law().points()) {
                Datum datum = moved(group.law(), point, variable, held);
                data.add(datum);
                placed.put(point.run(), datum);
                if (point.outlier()) {
                    outliers.add(Datum.at(point.run(), datum.x(), datum.y()));
                }
            }
            series.add(new Series(group.name(), Style.POINTS, group.tint(), data));
            series.addAll(curves(group, variable, held, axis.log()));
        }
        int keyTint = groups.size() == 1 ? 0 : Palette.GREY;
        series.add(Series.key("fit", Style.LINE, keyTint));
        series.add(Series.key("95 % confidence band", Style.BAND, keyTint));
        if (groups.size() <= MOST_WITH_PREDICTION) {
            series.add(Series.key("95 % prediction band", Style.LIMITS, keyTint));
        }
        addOutliers(series, outliers);
        if (main && response.equals("Nu")) {
            series.addAll(Compared.series(overview, placed, groups.size()));
        }
        Plot plot = new Plot(axis, Axis.of(Label.of(response, unit), log), series);
        return new Figure(
                "fit-" + name + "-" + response + "-" + variable,
                response + " against " + variable + " (fit " + name + ")",
                caption(middle, clamped, placed.values(), main),
                main ? plot.sized(Plot.FULL, 380) : plot);
    }

    private String caption(Map<String, Double> middle, boolean clamped, Collection<Datum> data, boolean main) {
        StringJoiner at = new StringJoiner(" and ", "Points are moved along the law to ", clamped ? ", or the nearest in their group. " : ". ");
        middle.forEach((other, value) -> {
            Unit shown = variables.getOrDefault(other, Unit.ONE);
            at.add(other + " = " + Digits.significant(shown.fromSi(value), 4) + Typography.suffix(shown));
        });
        String bars = data.stream().anyMatch(datum -> !Double.isNaN(datum.yLow())) ? "Bars are 95 % intervals. " : "";
        String bands = "The confidence band is for the law itself"
                + (groups.size() <= MOST_WITH_PREDICTION ? ", the prediction band for one more run." : ".");
        return (at.setEmptyValue("") + bars + (main ? bands : "")).strip();
    }

    private Datum moved(FittedLaw law, FittedLaw.Point point, String variable, Map<String, Double> held) {
        double y = point.measured();
        double error = expanded(point, response, point.u());
        if (variables.size() > 1) {
            double there = predict(law, held, variable, value(point, variable)).value();
            error *= log ? there / point.predicted() : 1;
            y = log ? y * there / point.predicted() : y + there - point.predicted();
        }
        Unit xUnit = variables.getOrDefault(variable, Unit.ONE);
        return Datum.at(point.run(), xUnit.fromSi(value(point, variable)), unit.fromSi(y))
                .withErrors(expanded(point, variable, 0) / xUnit.scale(), error / unit.scale());
    }

    private List<Series> curves(Group group, String variable, Map<String, Double> held, boolean logSteps) {
        var span = group.law().points().stream().mapToDouble(point -> value(point, variable)).summaryStatistics();
        Unit xUnit = variables.getOrDefault(variable, Unit.ONE);
        List<Datum> confidence = new ArrayList<>();
        List<Datum> prediction = new ArrayList<>();
        for (int i = 0; i <= CURVE_POINTS; i++) {
            double part = (double) i / CURVE_POINTS;
            double x = logSteps
                    ? span.getMin() * StrictMath.pow(span.getMax() / span.getMin(), part)
                    : span.getMin() + part * (span.getMax() - span.getMin());
            FittedLaw.Prediction at = predict(group.law(), held, variable, x);
            Datum centre = Datum.at(xUnit.fromSi(x), unit.fromSi(at.value()));
            confidence.add(centre.between(unit.fromSi(at.confidenceLow()), unit.fromSi(at.confidenceHigh())));
            prediction.add(centre.between(unit.fromSi(at.predictionLow()), unit.fromSi(at.predictionHigh())));
        }
        String of = groups.size() == 1 ? "" : ", " + group.name();
        List<Datum> line = confidence.stream().map(datum -> Datum.at(datum.x(), datum.y())).toList();
        List<Series> curves = List.of(
                new Series("fit" + of, Style.LINE, group.tint(), false, line),
                new Series("95 % confidence band" + of, Style.BAND, group.tint(), false, confidence),
                new Series("95 % prediction band" + of, Style.LIMITS, group.tint(), false, prediction));
        return groups.size() <= MOST_WITH_PREDICTION ? curves : curves.subList(0, 2);
    }

    private Figure parity() {
        List<Series> series = pointSeries(point -> Datum.at(point.run(), unit.fromSi(point.predicted()), unit.fromSi(point.measured()))
                .withErrors(0, expanded(point, response, point.u()) / unit.scale()));
        var span = points.stream().flatMapToDouble(point -> DoubleStream.of(point.measured(), point.predicted())).summaryStatistics();
        double[] ends = span.getMin() < 0 && span.getMax() > 0 ? new double[] {span.getMin(), 0, span.getMax()} : new double[] {span.getMin(), span.getMax()};
        DoubleFunction<List<Datum>> diagonal = width -> Arrays.stream(ends)
                .mapToObj(y -> Datum.at(unit.fromSi(y), unit.fromSi(y)).between(unit.fromSi(y * (1 - width)), unit.fromSi(y * (1 + width))))
                .toList();
        int inner = points.stream().filter(point -> Math.abs(point.deviation()) > 0.1).count() * 10 > points.size() ? 10 : 5;
        series.add(new Series("equal", Style.THIN_LINE, Palette.INK, diagonal.apply(Double.NaN)));
        series.add(new Series("±" + inner + " %", Style.BAND, Palette.GREY, diagonal.apply(inner / 100.0)));
        series.add(new Series("±" + 2 * inner + " %", Style.LIMITS, Palette.GREY, diagonal.apply(inner / 50.0)));
        boolean wide = log && span.getMax() > 10 * span.getMin();
        String bracketed = Typography.bracketed(unit);
        return new Figure(
                "fit-" + name + "-parity",
                "Parity (fit " + name + ")",
                "Each run's " + response + " against what the law gives for it.",
                new Plot(Axis.of(new Label("predicted ", response, bracketed), wide), Axis.of(new Label("measured ", response, bracketed), wide), series).withEqualAxes());
    }

    private Figure residuals(String against, Axis axis, ToDoubleFunction<FittedLaw.Point> x) {
        ToDoubleFunction<FittedLaw.Point> residual =
                point -> log ? 100 * point.deviation() : (point.measured() - point.predicted()) / unit.scale();
        List<Series> series = pointSeries(point -> Datum.at(point.run(), x.applyAsDouble(point), residual.applyAsDouble(point)));
        var span = points.stream().mapToDouble(x).summaryStatistics();
        series.add(new Series("the law", Style.THIN_LINE, Palette.INK, List.of(Datum.at(span.getMin(), 0), Datum.at(span.getMax(), 0))));
        double reach = 1.15 * points.stream().mapToDouble(residual).map(Math::abs).max().orElse(1);
        Label label = Label.of(log ? "measured/predicted − 1 [%]" : "measured − predicted" + Typography.bracketed(unit.difference()));
        return new Figure(
                "fit-" + name + "-residuals-" + against,
                "Residuals against " + against + " (fit " + name + ")",
                axis.categories().isEmpty()
                        ? "A curve or a step here would mean that the law has the wrong form."
                        : "A trend here would mean that something changed as the runs went on.",
                new Plot(axis, Axis.linear(label).between(-reach, reach), series));
    }

    private List<Series> pointSeries(Function<FittedLaw.Point, Datum> place) {
        List<Series> series = new ArrayList<>();
        for (Group group : groups) {
            series.add(new Series(group.name(), Style.POINTS, group.tint(), group.law().points().stream().map(place).toList()));
        }
        addOutliers(series, points.stream().filter(FittedLaw.Point::outlier).map(place).toList());
        return series;
    }

    private static void addOutliers(List<Series> series, List<Datum> outliers) {
        if (!outliers.isEmpty()) {
            series.add(new Series("outlier, kept", Style.RINGS, Palette.INK, outliers));
        }
    }

    private Axis axis(String variable) {
        Unit xUnit = variables.getOrDefault(variable, Unit.ONE);
        var span = points.stream().mapToDouble(point -> value(point, variable)).summaryStatistics();
        boolean spread = MAIN_VARIABLES.contains(variable) || span.getMax() > 10 * span.getMin();
        boolean logAxis = log && spread && span.getMin() > 0 && !xUnit.hasOffset() && !Shown.isAngle(xUnit);
        return Axis.of(Label.of(variable, xUnit), logAxis);
    }

    /** A round value near the median. */
    private double middle(String variable) {
        double[] values = points.stream().mapToDouble(point -> value(point, variable)).sorted().toArray();
        Unit shown = variables.getOrDefault(variable, Unit.ONE);
        double median = values[values.length / 2];
        for (int digits = 2; digits <= 4; digits++) {
            double round = shown.toSi(Double.parseDouble(Digits.significant(shown.fromSi(median), digits)));
            if (Math.abs(round - median) < 0.05 * (values[values.length - 1] - values[0]) && round >= values[0] && round <= values[values.length - 1]) {
                return round;
            }
        }
        return median;
    }

    /** A value for every variable: the middle one, kept inside this law's own range. */
    private static Map<String, Double> held(FittedLaw law, Map<String, Double> middle) {
        Map<String, Double> held = new HashMap<>(law.points().get(0).variables());
        for (FittedLaw.Range range : law.ranges()) {
            double value = middle.getOrDefault(range.variable(), range.low());
            held.put(range.variable(), Math.max(range.low(), Math.min(range.high(), value)));
        }
        return held;
    }

    private static FittedLaw.Prediction predict(FittedLaw law, Map<String, Double> held, String variable, double x) {
        Map<String, Double> at = new HashMap<>(held);
        at.put(variable, x);
        return law.predictor().at(at);
    }

    private static double value(FittedLaw.Point point, String variable) {
        return point.variables().getOrDefault(variable, Double.NaN);
    }

    /** U95 of one of the run's quantities; for anything else, that of a normal error of this size. */
    private double expanded(FittedLaw.Point point, String quantity, double u) {
        RunResult run = runs.get(point.run());
        Quantity found = run == null ? null : run.quantities().get(quantity);
        return found == null ? u * Coverage.factor95(Double.POSITIVE_INFINITY) : found.estimate().expanded95();
    }
}
