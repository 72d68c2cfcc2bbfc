package org.splinetracer.base;

import java.util.concurrent.CancellationException;

/** Receives the progress of a long call, and can cancel it. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    /** Ignores reports and never cancels. */
    Progress NONE = fraction -> {};

    /** Receives the share of the work that is done, from 0 to 1. */
    void report(double fraction);

    /** Whether the caller wants the work stopped. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Reports {@code fraction}, unless the work is to stop.
     *
     * @throws CancellationException if it is cancelled
     */
    default void checkpoint(double fraction) {
        if (isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
        report(fraction);
    }

    /** The progress of a step that covers this one's range from {@code from} to {@code to}. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction) {
                whole.report(from + fraction * (to - from));
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
