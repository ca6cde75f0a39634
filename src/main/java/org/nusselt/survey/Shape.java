package org.nusselt.survey;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;

/** The kinds of rig that a starter pipeline knows the geometry of. */
public enum Shape {
    PLATE("L * W", "L", "L: height of a vertical plate", "W: width; for two heated faces, double the area below"),
    CYLINDER(
            "pi * D * L", "D", "D: outer diameter", "L: heated length; for a vertical cylinder, write length: L below"),
    SPHERE("pi * D^2", "D", "D: diameter"),
    ENCLOSURE("L * W", "H", "L: length of the heated wall", "W: its width", "H: distance to the wall opposite");

    final String area;
    final String length;
    private final String sizes;

    Shape(String area, String length, String... sizes) {
        this.area = area;
        this.length = length;
        this.sizes = String.join("\n", sizes);
    }

    /** The shape of this name, in any case. */
    public static Shape named(String name) {
        List<String> names = Stream.of(values())
                .map(shape -> shape.name().toLowerCase(Locale.ROOT))
                .toList();
        int place = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (place < 0) {
            throw new NusseltException(Spelling.quote(name) + " is not a kind of rig. " + Spelling.mend(name, names));
        }
        return values()[place];
    }

    String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Each as its input's name, a colon and what to measure. */
    List<String> sizes() {
        return sizes.lines().toList();
    }
}
