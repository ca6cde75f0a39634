package org.nusselt.cli;

/** What the process tells the shell. */
final class ExitStatus {
    static final int DONE = 0;
    /** Some run or fit was rejected, and the rest was written. */
    static final int PARTLY_DONE = 1;

    static final int NOTHING_DONE = 2;

    private ExitStatus() {}
}
