package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import java.awt.EventQueue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.Scripts;

/** Runs one job at a time off the event thread. The user's input waits meanwhile, in order, so that none is lost. */
final class JobRunner {
    private final Consumer<Runnable> finisher;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private @Nullable Run running;

    /** @param finisher runs the end of a job on the event thread, which may throw a {@link SplineException} */
    JobRunner(Consumer<Runnable> finisher) {
        this.finisher = finisher;
    }

    boolean isBusy() {
        return running != null;
    }

    void whenFree(Runnable input) {
        if (isBusy()) {
            waiting.add(input);
        } else {
            input.run();
        }
    }

    void start(String label, Function<Progress, Runnable> job) {
        cancel();
        IJ.showStatus(label + "... (Esc cancels)");
        running = new Run(job);
        Thread thread = new Thread(running, "Spline Tool: " + label);
        thread.setDaemon(true);
        thread.start();
    }

    /** Drops the job, and the input that waited for it. */
    void cancel() {
        if (running != null) {
            running.cancelled = true;
            running = null;
            waiting.clear();
            IJ.showProgress(1.0);
        }
    }

    private void finish(Runnable end) {
        running = null;
        IJ.showProgress(1.0);
        finisher.accept(end);
        while (!isBusy() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** One job on its thread. */
    private final class Run implements Runnable, Progress {
        private final Function<Progress, Runnable> job;
        private volatile boolean cancelled;

        Run(Function<Progress, Runnable> job) {
            this.job = job;
        }

        @Override
        public void run() {
            Runnable end = outcome();
            EventQueue.invokeLater(() -> {
                if (!cancelled) {
                    finish(end);
                }
            });
        }

        private Runnable outcome() {
            try {
                return job.apply(this);
            } catch (RuntimeException | OutOfMemoryError e) {
                return () -> {
                    throw new SplineException(Scripts.explain(e), e);
                };
            }
        }

        @Override
        public void report(double fraction) {
            if (!cancelled) {
                IJ.showProgress(fraction);
            }
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }
}
