package org.splinetracer.internal.imagej.plugin;

import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.imagej.Scripts;

/** Does the work of a preview on a thread of its own. Each new task cancels the last, whose result is never shown. */
public final class LatestTask {
    private final int pauseMillis;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "Spline preview");
        thread.setDaemon(true);
        return thread;
    });

    /** Counts the tasks and the cancellations. Work that began at an earlier count is stale. */
    private final AtomicInteger count = new AtomicInteger();

    /** @param pauseMillis how long a task waits before it starts, in case another follows */
    public LatestTask(int pauseMillis) {
        this.pauseMillis = pauseMillis;
    }

    /** Starts some work, unless this has been stopped. Its result, or the sentence for its failure, is given on the event thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // The work shows its own failures.
    public synchronized <T> void start(Function<Progress, T> work, Consumer<T> finished, Consumer<String> failed) {
        if (!worker.isShutdown()) {
            int task = count.incrementAndGet();
            worker.schedule(() -> run(task, work, finished, failed), pauseMillis, TimeUnit.MILLISECONDS);
        }
    }

    private <T> void run(int task, Function<Progress, T> work, Consumer<T> finished, Consumer<String> failed) {
        Progress progress = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return count.get() != task;
            }
        };
        try {
            progress.checkpoint(0);
            T result = work.apply(progress);
            whileCurrent(task, () -> finished.accept(result));
        } catch (CancellationException stale) {
            return;
        } catch (RuntimeException | OutOfMemoryError e) {
            whileCurrent(task, () -> failed.accept(Scripts.explain(e)));
        }
    }

    private void whileCurrent(int task, Runnable display) {
        EventQueue.invokeLater(() -> {
            synchronized (this) {
                if (count.get() == task) {
                    display.run();
                }
            }
        });
    }

    /** Cancels the present task. */
    public synchronized void cancel() {
        count.incrementAndGet();
    }

    /** Cancels the present task, and takes no more. */
    public synchronized void stop() {
        cancel();
        worker.shutdown();
    }

    /** Stops, and waits until the work has given up: a large scan may fit the memory once but not twice. */
    public void close() {
        stop();
        try {
            worker.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
