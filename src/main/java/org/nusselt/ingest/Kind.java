package org.nusselt.ingest;

/** What a cell looks like. */
enum Kind {
    BLANK,
    NUMBER,
    /** A word that stands in a reading's place, such as {@code BURNOUT} or {@code n/a}. */
    CODE,
    /** A date, a time or both. */
    STAMP,
    WORD;

    static Kind of(String cell) {
        if (cell.isEmpty()) {
            return BLANK;
        }
        if (Numeral.parse(cell) != null) {
            return NUMBER;
        }
        if (Stamp.parse(cell) != null) {
            return STAMP;
        }
        return Cells.isMissing(cell) || Cells.isOverload(cell) ? CODE : WORD;
    }

    boolean isReading() {
        return this == NUMBER || this == CODE;
    }
}
