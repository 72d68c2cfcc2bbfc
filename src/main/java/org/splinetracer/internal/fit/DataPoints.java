package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.Statistics;

/**
 * Samples made ready for fitting. Neighbours that coincide count once, and a closed list starts at its least point, so
 * that the fit is the same wherever the list began.
 */
final class DataPoints extends Polyline {
    /** Points nearer than this share of the coordinates or of the length, whichever is larger, coincide. */
    static final double ROUNDING = 2e-13;

    /** A tolerance must be this many times the rounding error. A tenth of that is kept as a margin. */
    private static final double FINEST = 40;

    /** Beyond this, a double cannot tell one pixel from the next. */
    private static final double LARGEST_COORDINATE = 1e15;

    final Samples samples;

    /** The corners that came with the samples, in order. */
    final int @Nullable [] corners;

    /** Whether the points are the corners of pixels along an outline, as those of a wand selection are. */
    final boolean staircase;

    private final double rounding;

    /** Zero until it is asked for. */
    private double medianGap;

    private DataPoints(Samples samples, double[] given, int[] kept, int[] keptAs, double rounding) {
        super(samples.points.dimension(), samples.closed && kept.length > 1, rows(given, kept));
        this.samples = samples;
        this.rounding = rounding;
        staircase = NoiseEstimate.isStaircase(this);
        int[] marked = samples.corners;
        corners = marked == null
                ? null
                : Arrays.stream(marked)
                        .map(index -> keptAs[index])
                        .filter(index -> closed || (index > 0 && index < size - 1))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** @throws SplineException if a coordinate is too large to work with */
    static DataPoints of(Samples samples) {
        double[] given = padded(samples.points);
        double rounding = ROUNDING * magnitude(given, samples.closed);
        if (samples.widths != null) {
            putWidths(samples.widths, given);
        }
        int[] keptAs = new int[samples.points.size()];
        int[] kept = distinct(given, rounding, keptAs);
        if (samples.closed) {
            int size = kept.length;
            while (size > 1 && distance(given, kept[size - 1], 0) <= rounding) {
                size--;
            }
            kept = rotated(kept, size, leastRotation(given, kept, size), keptAs);
        }
        return new DataPoints(samples, given, kept, keptAs, rounding);
    }

    private static void putWidths(double[] widths, double[] given) {
        for (int i = 0; i < widths.length; i++) {
            given[i * AXES + LocalSpline.WIDTH] = widths[i];
        }
    }

    /** The points that differ from the one before. For each point, {@code keptAs} gets the place of the one kept for it. */
    private static int[] distinct(double[] given, double rounding, int[] keptAs) {
        int[] kept = new int[keptAs.length];
        int size = 1;
        for (int i = 1; i < keptAs.length; i++) {
            if (distance(given, kept[size - 1], i) > rounding) {
                kept[size++] = i;
            }
            keptAs[i] = size - 1;
        }
        return Arrays.copyOf(kept, size);
    }

    /** The first {@code size} kept points, rotated to another start. The rest count as repeats of the first point. */
    private static int[] rotated(int[] kept, int size, int start, int[] keptAs) {
        Arrays.setAll(keptAs, i -> Math.floorMod((keptAs[i] < size ? keptAs[i] : 0) - start, size));
        return IntStream.range(0, size).map(i -> kept[(start + i) % size]).toArray();
    }

    private static double magnitude(double[] given, boolean closed) {
        double largest = 1;
        for (int at = 0; at < given.length; at++) {
            if (Math.abs(given[at]) > LARGEST_COORDINATE) {
                throw new SplineException("The point at index " + at / AXES + " has the coordinate " + given[at]
                        + ", which is too large to fit.");
            }
            largest = Math.abs(given[at]) > largest ? Math.abs(given[at]) : largest;
        }
        return Math.max(largest, new Polyline(3, closed, given).length());
    }

    /** The start of the lexicographically least rotation, in linear time. A mismatch rules out all starts up to it. */
    private static int leastRotation(double[] given, int[] kept, int size) {
        int best = 0;
        int rival = 1;
        int matched = 0;
        while (rival < size && matched < size) {
            int order = compare(given, kept[(best + matched) % size], kept[(rival + matched) % size]);
            if (order < 0) {
                rival += matched + 1;
            } else if (order > 0) {
                best = Math.max(best + matched + 1, rival);
                rival = best + 1;
            }
            matched = order == 0 ? matched + 1 : 0;
        }
        return best;
    }

    private static int compare(double[] given, int i, int j) {
        int order = 0;
        for (int axis = 0; axis < AXES && order == 0; axis++) {
            order = Double.compare(given[i * AXES + axis], given[j * AXES + axis]);
        }
        return order;
    }

    private static double[] rows(double[] given, int[] kept) {
        double[] rows = new double[kept.length * AXES];
        for (int i = 0; i < kept.length; i++) {
            System.arraycopy(given, kept[i] * AXES, rows, i * AXES, AXES);
        }
        return rows;
    }

    boolean hasWidths() {
        return samples.widths != null;
    }

    double medianGap() {
        if (medianGap == 0) {
            medianGap = Statistics.median(
                    IntStream.range(0, gaps()).mapToDouble(this::gap).toArray());
        }
        return medianGap;
    }

    /** The least tolerance that rounding leaves room for. */
    double finestTolerance() {
        return FINEST * rounding;
    }

    /**
     * The given tolerance less a margin, so that rounding cannot carry the curve past it.
     *
     * @throws SplineException if the tolerance is too small for the coordinates
     */
    double withRoundingMargin(double tolerance) {
        if (tolerance < finestTolerance()) {
            throw new SplineException(String.format(
                    Locale.ROOT,
                    "A tolerance of %.3g is lost in the rounding of coordinates this large: give at least %.3g.",
                    tolerance,
                    1.01 * finestTolerance()));
        }
        return Math.min(tolerance, LARGEST_COORDINATE * FINEST) - finestTolerance() / 10;
    }
}
