package org.splinetracer.internal.image;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinetracer.base.Progress;

/**
 * Threads within one image. The work runs in the caller's fork-join pool, or else in the common one, and its result
 * does not depend on the number of threads.
 */
public final class Parallel {
    /** A pass over fewer pixels is over before other threads could help. */
    private static final int PIXELS_PER_BAND = 2_000_000;

    /** A signature has fewer pieces than this, and a batch of them is spread over the threads file by file. */
    private static final int MANY_ITEMS = 32;

    /** Work on the rows from one index up to, and not including, another. */
    @FunctionalInterface
    public interface Band {
        void run(int from, int to);
    }

    private Parallel() {}

    /** The result of {@code work} for each item, in their order. Each item gets an equal share of the progress. */
    public static <T, R> List<R> map(List<T> items, BiFunction<T, Progress, R> work, Progress progress) {
        AtomicInteger begun = new AtomicInteger();
        Stream<T> stream = items.size() < MANY_ITEMS ? items.stream() : items.parallelStream();
        return stream.map(item -> {
                    double share = (double) begun.getAndIncrement() / items.size();
                    progress.checkpoint(share);
                    return work.apply(item, progress.part(share, share + 1.0 / items.size()));
                })
                .collect(Collectors.toList());
    }

    /** Runs {@code band} on ranges that together cover every row once. */
    public static void rows(int rows, int pixelsPerRow, Band band) {
        int bands = (int) Math.min(rows, (long) rows * pixelsPerRow / PIXELS_PER_BAND);
        if (bands < 2) {
            band.run(0, rows);
            return;
        }
        IntStream.range(0, bands)
                .parallel()
                .forEach(i -> band.run((int) ((long) rows * i / bands), (int) ((long) rows * (i + 1) / bands)));
    }
}
