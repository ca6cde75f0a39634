package org.nusselt.report.figure;

import org.jspecify.annotations.Nullable;
import org.nusselt.report.table.Grid;

/** A plot with its name and caption. */
public final class Figure {
    private final String name;
    private final String title;
    private final String caption;
    private final Plot plot;
    private @Nullable String svg;

    Figure(String name, String title, String caption, Plot plot) {
        this.name = name;
        this.title = title;
        this.caption = caption;
        this.plot = plot;
    }

    /** The stem of its files. */
    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    /** How to read it, in a sentence or two. */
    public String caption() {
        return caption;
    }

    /** Whether it takes the whole width of a page. */
    public boolean isWide() {
        return plot.width() > Plot.HALF;
    }

    /** It is drawn once, for the page and for its file. */
    public synchronized String svg() {
        if (svg == null) {
            svg = PlotSvg.of(plot, title);
        }
        return svg;
    }

    public Grid points() {
        return plot.grid(name);
    }

    Figure named(String newName) {
        return new Figure(newName, title, caption, plot);
    }
}
