package org.splinetracer.internal.batch;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs tasks side by side within a budget of memory, and passes their results on in the order in which the tasks
 * were added, on the thread that adds them. Parallel streams inside a task use the same threads, so the last large file of
 * a batch gets them all.
 */
final class OrderedExecutor<T> implements AutoCloseable {
    /** The budget of memory is divided into this many shares. */
    private static final int SHARES = 1 << 16;

    /** The part of the heap that tasks may claim. The rest is for the host, and for the collector to work in. */
    private static final double HEAP_SHARE = 0.7;

    /** How many finished results may wait for an earlier, slower task. */
    private static final int MOST_WAITING = 512;

    /** Each thread has a task ready for it, so that none waits for a file to be opened. */
    private static final int TASKS_PER_THREAD = 2;

    private final ForkJoinPool pool;
    private final Consumer<T> receiver;
    private final int leastShares;
    private final Semaphore memory = new Semaphore(SHARES);
    private final Queue<CompletableFuture<T>> waiting = new ArrayDeque<>();

    OrderedExecutor(int threads, Consumer<T> receiver) {
        this.receiver = receiver;
        pool = new ForkJoinPool(threads);
        leastShares = SHARES / (TASKS_PER_THREAD * threads);
    }

    /** Starts a task that must not throw, once there is room. One that needs more than the budget runs alone. */
    CompletableFuture<T> add(long bytes, Supplier<T> task) {
        double part = bytes / (HEAP_SHARE * Runtime.getRuntime().maxMemory());
        int shares = (int) Math.max(leastShares, Math.min(1, part) * SHARES);
        memory.acquireUninterruptibly(shares);
        CompletableFuture<T> result =
                CompletableFuture.supplyAsync(task, pool).whenComplete((value, failure) -> memory.release(shares));
        waiting.add(result);
        while (!waiting.isEmpty()
                && (waiting.size() > MOST_WAITING || waiting.element().isDone())) {
            receiver.accept(waiting.remove().join());
        }
        return result;
    }

    /** Waits for every task, and passes the remaining results on. */
    @Override
    public void close() {
        try {
            while (!waiting.isEmpty()) {
                receiver.accept(waiting.remove().join());
            }
        } finally {
            pool.shutdown();
        }
    }
}
