package org.nusselt.pipeline;

import java.util.OptionalLong;

/** How to run a pipeline, where that is not for its file to say. Immutable. */
public final class RunOptions {
    /** Monte Carlo as the file says, everything that a report needs, and no word of progress. */
    public static final RunOptions DEFAULT = new RunOptions(OptionalLong.empty(), true, (done, total) -> {});

    /** Hears how far the work has come, from any thread. */
    public interface Progress {
        void reached(int runsDone, int runs);
    }

    private final OptionalLong trials;
    private final boolean forReport;
    private final Progress progress;

    private RunOptions(OptionalLong trials, boolean forReport, Progress progress) {
        this.trials = trials;
        this.forReport = forReport;
        this.progress = progress;
    }

    /** With so many Monte Carlo trials for each run, whatever the file says; 0 turns it off. */
    public RunOptions withMonteCarlo(long count) {
        return new RunOptions(OptionalLong.of(count), forReport, progress);
    }

    /** Without the traces and overlays that only a report draws. */
    public RunOptions withoutReport() {
        return new RunOptions(trials, false, progress);
    }

    public RunOptions withProgress(Progress listener) {
        return new RunOptions(trials, forReport, listener);
    }

    OptionalLong trials() {
        return trials;
    }

    boolean forReport() {
        return forReport;
    }

    Progress progress() {
        return progress;
    }
}
