package org.nusselt.window;

import java.util.Optional;
import org.nusselt.base.Digits;
import org.nusselt.base.Message;

/** Warns of a slow rig that passes the test of steadiness while still well short of its final temperature. */
final class Settling {
    /** The change, in bands, to look back over: the room's wandering must not pass for an approach. */
    private static final double LOOK_BACK_BANDS = 5;

    private static final double LEAST_BANDS = 2;
    /** Past this ratio of one change to the one before, the curve is too straight to extrapolate. */
    private static final double STRAIGHT = 0.95;
    /** A straight drift matters once it has changed the temperature difference by this fraction. */
    private static final double LARGE_DRIFT = 0.1;

    /** The samples in a rough mean. */
    private static final int GLIMPSED = 9;

    private Settling() {}

    /** Judges surface less ambient, in which a drifting room cancels; failing that, each temperature. */
    static Optional<Message> check(Rig rig, double band, double start, double end) {
        Approach.History difference = (from, to) -> rig.state(from, to).temperatureDifference();
        if (!Double.isNaN(difference.mean(start, end))) {
            Approach.History rough =
                    (from, to) -> rig.glimpse(from, to, GLIMPSED).temperatureDifference();
            return check("surface less ambient", difference, rough, rig, band, new Stretch(start, end));
        }
        for (Trace trace : rig.traces) {
            if (trace.signal.isTemperature()) {
                Approach.History rough = (from, to) -> trace.glimpse(from, to, GLIMPSED);
                Optional<Message> warning =
                        check(trace.signal.name(), trace::meanBetween, rough, rig, band, new Stretch(start, end));
                if (warning.isPresent()) {
                    return warning;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> check(
            String name, Approach.History history, Approach.History rough, Rig rig, double band, Stretch window) {
        double start = window.start();
        double end = window.end();
        // Most rigs settled long ago, and exact means so far back would mean screening the whole log.
        if (Math.abs(Approach.of(rough, rig.start, start, end, LOOK_BACK_BANDS * band)
                        .remaining())
                < band / 4) {
            return Optional.empty();
        }
        Approach approach = Approach.of(history, rig.start, start, end, LOOK_BACK_BANDS * band);
        double remaining = Math.abs(approach.remaining());
        double change = Math.abs(approach.change());
        if (!(remaining > band && change > LEAST_BANDS * band && approach.continuesIn(history, start, end))) {
            return Optional.empty();
        }
        String opening =
                "The rig has not settled: " + name + " is still " + (approach.later() > 0 ? "rising" : "falling");
        if (approach.later() / approach.earlier() < STRAIGHT) {
            double wait = approach.timeConstant() * Math.log(remaining / band);
            return Optional.of(Message.warning(opening + ", and a first-order extrapolation (time constant "
                    + Digits.duration(approach.timeConstant()) + ") leaves it " + Digits.significant(remaining, 2)
                    + " K from its final temperature. Log for at least " + Digits.duration(wait)
                    + " more, or count the stored heat as a loss, `m * cp * rate(...)`."));
        }
        if (change > LARGE_DRIFT * Math.abs(history.mean(start, end))) {
            return Optional.of(Message.warning(opening + ", by " + Digits.significant(change, 2) + " K in "
                    + Digits.duration(2 * approach.step()) + ", with no final temperature in sight. Log for longer."));
        }
        return Optional.empty();
    }
}
