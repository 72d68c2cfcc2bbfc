package org.splinetracer.internal.batch;

import java.util.Optional;
import org.splinetracer.internal.batch.Outcome.Status;

/** Where the results of a run go. It is called from any thread. */
@FunctionalInterface
interface ResultSink {
    /** Keeps nothing. */
    ResultSink NOWHERE = (target, result, seconds) -> new Outcome(
            target,
            Status.DONE,
            Optional.of(ResultMetrics.of(result, seconds)),
            String.join(" ", result.drawing.notes()));

    /** Takes a result that took so many seconds to make. */
    Outcome deliver(ResultId target, Result result, double seconds);

    /** The outcome of a target that needs no work. */
    default Optional<Outcome> existing(ResultId target) {
        return Optional.empty();
    }
}
