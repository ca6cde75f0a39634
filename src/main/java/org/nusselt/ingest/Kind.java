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

    boolean isReading() {
        return this == NUMBER || this == CODE;
    }
}
