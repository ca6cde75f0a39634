package org.nusselt.report.figure;

import java.util.Comparator;
import java.util.List;
import org.nusselt.report.view.Typography;

/** Lays a plot out as SVG. The legend goes above the axes, where it can hide no point. */
final class PlotSvg {
    private static final int FONT = 13;
    private static final int LEGEND_ROW = 19;
    private static final int KEY_WIDTH = 22;
    private static final int BELOW = 46;
    private static final int MOST_KEYS = 24;

    private final Plot plot;
    private final StringBuilder svg = new StringBuilder();
    private final Scale xScale;
    private final Scale yScale;
    private final List<Scale.Tick> yTicks;
    private final boolean namesDown;
    private final int left;
    private final int inner;

    private PlotSvg(Plot plot) {
        this.plot = plot;
        xScale = plot.xScale();
        yScale = plot.yScale();
        namesDown = !plot.y().categories().isEmpty();
        yTicks = yScale.ticks((double) plot.height() / FONT, false);
        double widest =
                yTicks.stream().mapToDouble(tick -> tick.label().width()).max().orElse(0);
        left = Math.max(64, (int) (widest * FONT) + 34);
        inner = plot.width() - left - 22;
    }

    static String of(Plot plot, String description) {
        return new PlotSvg(plot).draw(description);
    }

    private String draw(String description) {
        int top = legend() + 10;
        axes(top);
        // An inner viewport clips with no id, which could clash with another figure's on the page.
        svg.append("<svg x=\"")
                .append(left)
                .append("\" y=\"")
                .append(top)
                .append("\" width=\"")
                .append(inner);
        svg.append("\" height=\"").append(plot.height()).append("\">\n");
        Marks marks = new Marks(svg, x -> inner * xScale.place(x), y -> down(yScale.place(y)), plot.height());
        int points = plot.series().stream()
                .filter(one -> one.style() == Series.Style.POINTS)
                .mapToInt(one -> one.data().size())
                .sum();
        plot.series().stream().sorted(Comparator.comparing(Series::style)).forEach(one -> marks.draw(one, points));
        svg.append("</svg>\n");
        int height = top + plot.height() + BELOW;
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + plot.width() + " " + height + "\" width=\""
                + plot.width() + "\" height=\"" + height + "\" role=\"img\" aria-label=\""
                + Typography.escape(description)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + FONT + "\" fill=\"#1f2937\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + svg + "</svg>\n";
    }

    /** Gives the height that it took. */
    private int legend() {
        List<Series> listed = plot.series().stream().filter(Series::listed).toList();
        int start = Math.min(left, 64);
        int x = start;
        int y = 0;
        for (int i = 0; i < Math.min(listed.size(), MOST_KEYS + 1); i++) {
            String name = i < MOST_KEYS ? listed.get(i).name() : "and " + (listed.size() - i) + " more";
            Label label = Label.of(name).fitted((plot.width() - start - KEY_WIDTH - 12.0) / FONT);
            int width = KEY_WIDTH + 5 + (int) (label.width() * FONT);
            if (y == 0 || x + width > plot.width() - 4) {
                x = start;
                y += LEGEND_ROW;
            }
            if (i < MOST_KEYS) {
                svg.append("<g transform=\"translate(")
                        .append(x)
                        .append(' ')
                        .append(y - 14)
                        .append(")\">");
                Marks.key(svg, listed.get(i), KEY_WIDTH);
                svg.append("</g>");
            }
            text(x + KEY_WIDTH + 5, y - 4, "", label);
            x += width + 10;
        }
        return y;
    }

    private void axes(int top) {
        int bottom = top + plot.height();
        StringBuilder grid = new StringBuilder();
        StringBuilder frame = new StringBuilder();
        frame.append('M')
                .append(left)
                .append(' ')
                .append(top)
                .append('h')
                .append(inner)
                .append('v')
                .append(plot.height())
                .append('H')
                .append(left)
                .append('z');
        for (Scale.Tick tick : xScale.ticks((double) inner / FONT, true)) {
            long x = Math.round(left + inner * tick.place());
            frame.append('M').append(x).append(' ').append(bottom).append(tick.isMajor() ? "v5" : "v3");
            if (tick.isMajor()) {
                if (plot.x().categories().isEmpty()) {
                    grid.append('M')
                            .append(x)
                            .append(' ')
                            .append(top)
                            .append('V')
                            .append(bottom);
                }
                double half = tick.label().width() * FONT / 2;
                if (x + half <= plot.width() && x - half >= 0) {
                    text(x, bottom + 20, " text-anchor=\"middle\"", tick.label());
                }
            }
        }
        for (Scale.Tick tick : yTicks) {
            long y = Math.round(top + down(tick.place()));
            frame.append('M').append(left).append(' ').append(y).append(tick.isMajor() ? "h-5" : "h-3");
            if (tick.isMajor()) {
                if (!namesDown) {
                    grid.append('M')
                            .append(left)
                            .append(' ')
                            .append(y)
                            .append('h')
                            .append(inner);
                }
                text(left - 8, y + 4, " text-anchor=\"end\"", tick.label());
            }
        }
        svg.append("<path fill=\"none\" stroke=\"#e5e7eb\" d=\"").append(grid).append("\"/>\n");
        svg.append("<path fill=\"none\" stroke=\"#4b5563\" d=\"").append(frame).append("\"/>\n");
        text(
                left + inner / 2,
                bottom + 39,
                " text-anchor=\"middle\"",
                plot.x().label().fitted((double) inner / FONT));
        Label upright = plot.y().label().fitted((plot.height() + 20.0) / FONT);
        text(-(top + plot.height() / 2), 16, " text-anchor=\"middle\" transform=\"rotate(-90)\"", upright);
    }

    /** Names read from the top down, and numbers from the bottom up. */
    private double down(double place) {
        return plot.height() * (namesDown ? place : 1 - place);
    }

    private void text(long x, long y, String attributes, Label label) {
        svg.append("<text x=\"")
                .append(x)
                .append("\" y=\"")
                .append(y)
                .append('"')
                .append(attributes)
                .append('>');
        svg.append(label.svg()).append("</text>\n");
    }
}
