package org.nusselt.ingest;

import java.util.List;

/**
 * What a file calls one of its columns.
 *
 * @param name the name without its unit, for messages
 * @param unit the unit as the file spells it, or empty
 * @param aliases other names that find it: the whole header cell, a channel number, the user's label
 * @param position counted from 1
 */
public record Heading(String name, String unit, List<String> aliases, int position) {
    public Heading {
        aliases = List.copyOf(aliases);
    }
}
