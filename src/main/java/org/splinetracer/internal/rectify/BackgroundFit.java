package org.splinetracer.internal.rectify;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.surface.Surface;
import org.splinetracer.surface.SurfaceFitter;

/**
 * Fits a surface to the background of one plane. A sample of the pixels tells the background from the objects, and then
 * one pass over all pixels averages the noise away. Pixels that are not finite are left out.
 */
final class BackgroundFit {
    /** Samples along a span: 144 in each, so that some fall between the strokes of dense print. */
    private static final int SAMPLES_PER_SPAN = 12;

    private static final int FEWEST_SAMPLES = 128;
    private static final int MOST_SAMPLES = 384;

    /** The first rounds fit this quantile, which lies on the background unless objects cover more than this share. */
    private static final double QUANTILE = 0.8;

    /** The smoothing of those rounds. It starts high, so that the surface does not follow an object. */
    private static final double[] CLIMB = {10, 10, 1, 1, 0.1, 0.1, 0.03, 0.01};

    /** The smoothing of the later rounds, which fit the middle of the noise with Tukey's weights. */
    private static final double[] SETTLE = {3e-3, 1e-3, 1e-3, 3e-4, 1e-4, 1e-4};

    /** A pixel this many standard deviations from the surface has no weight. */
    private static final double BAND = 4;

    /** The band is at least this share of the values' range, or it would close on an image without noise. */
    private static final double NARROWEST_BAND = 0.01;

    private final Plane plane;
    private final SurfaceFitter fitter;
    private final int[] columns;
    private final int[] rows;
    private final Points places;
    private final double[] values;
    private final boolean[] known;
    private final double narrowest;

    BackgroundFit(Plane plane, int uSpans, int vSpans) {
        this.plane = plane;
        fitter = SurfaceFitter.on(Box.of(new double[2], new double[] {plane.width, plane.height}), uSpans, vSpans);
        columns = sampled(plane.width, uSpans);
        rows = sampled(plane.height, vSpans);
        values = new double[columns.length * rows.length];
        known = new boolean[values.length];
        DoubleList centres = new DoubleList();
        for (int i = 0; i < values.length; i++) {
            int x = columns[i % columns.length];
            int y = rows[i / columns.length];
            centres.addAll(x + 0.5, y + 0.5);
            known[i] = Float.isFinite(plane.get(x, y));
            values[i] = known[i] ? plane.get(x, y) : 0;
        }
        places = Points.of(2, centres.toArray());
        double[] sorted = known(values).sorted().toArray();
        if (sorted.length == 0) {
            throw new SplineException("There are too few pixels with a value to fit a surface to: select more.");
        }
        int tail = sorted.length / 100;
        narrowest = Math.max(
                NARROWEST_BAND * (sorted[sorted.length - 1 - tail] - sorted[tail]),
                BAND * Math.ulp((float) Math.abs(sorted[sorted.length / 2]) + Float.MIN_NORMAL));
    }

    /** The indices of the samples. Their steps are uneven, so that they cannot coincide with the lines of ruled paper. */
    private static int[] sampled(int size, int spans) {
        int count = Math.min(size, Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLES_PER_SPAN * spans)));
        return IntStream.range(0, count)
                .map(i -> Quantiles.sampleIndex(i, count, size))
                .toArray();
    }

    private DoubleStream known(double[] all) {
        return IntStream.range(0, all.length).filter(i -> known[i]).mapToDouble(i -> all[i]);
    }

    /** The side of the background that the objects are on, 1 above or -1 below: they skew the residuals their way. */
    int objectSide() {
        double[] residuals =
                known(residuals(plainFit(CLIMB[CLIMB.length - 1]), 1)).toArray();
        return Arrays.stream(residuals).map(Math::signum).sum() < 0 ? 1 : -1;
    }

    /** The least-squares surface through every pixel. */
    Surface throughAll() {
        return refined(plainFit(SETTLE[SETTLE.length - 1]), Float.MAX_VALUE, 0);
    }

    /** The surface through the pixels that are not objects, which lie on the given side of it. */
    Surface without(int objectSide, Progress progress) {
        Surface surface = plainFit(CLIMB[0]);
        double band = narrowest;
        for (int round = 0; round < CLIMB.length + SETTLE.length; round++) {
            progress.checkpoint((double) round / (CLIMB.length + SETTLE.length));
            double[] clear = residuals(surface, -objectSide);
            band = band(clear);
            boolean climbing = round < CLIMB.length;
            double[] weights = new double[clear.length];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = !known[i] ? 0 : climbing ? quantileWeight(clear[i], band) : biweight(clear[i] / band);
            }
            surface = fit(climbing ? CLIMB[round] : SETTLE[round - CLIMB.length], weights);
        }
        return refined(surface, (float) band, SETTLE[SETTLE.length - 1]);
    }

    /** The width of the band, estimated only from the side of the surface that has no objects. */
    private double band(double[] clear) {
        float[] positive = new float[clear.length];
        int count = 0;
        for (int i = 0; i < clear.length; i++) {
            if (known[i] && clear[i] > 0) {
                positive[count++] = (float) clear[i];
            }
        }
        return Math.max(narrowest, BAND * new Quantiles(positive, count).median() / Statistics.HALF_NORMAL_MEDIAN);
    }

    /** The weight for quantile regression, under which a residual counts by its sign and not by its size. */
    private static double quantileWeight(double residual, double band) {
        return (residual > 0 ? QUANTILE : 1 - QUANTILE) / Math.max(Math.abs(residual), band / BAND);
    }

    /** Tukey's weight, of a residual as a share of the band. */
    private static double biweight(double share) {
        return Math.abs(share) < 1 ? (1 - share * share) * (1 - share * share) : 0;
    }

    private Surface plainFit(double smoothing) {
        return fit(
                smoothing,
                IntStream.range(0, known.length)
                        .mapToDouble(i -> known[i] ? 1 : 0)
                        .toArray());
    }

    private Surface fit(double smoothing, double[] weights) {
        return fitter.withSmoothing(smoothing).fit(places, Points.of(1, values), weights);
    }

    private double[] residuals(Surface surface, int sign) {
        SurfaceGrid grid = new SurfaceGrid(surface, centres(columns), centres(rows));
        double[] residuals = new double[values.length];
        float[] line = new float[columns.length];
        for (int j = 0; j < rows.length; j++) {
            grid.readRow(j, 0, line);
            for (int i = 0; i < line.length; i++) {
                residuals[j * line.length + i] = sign * (values[j * line.length + i] - line[i]);
            }
        }
        return residuals;
    }

    private static double[] centres(int[] pixels) {
        return Arrays.stream(pixels).mapToDouble(pixel -> pixel + 0.5).toArray();
    }

    /** Fits again, to the mean of the pixels within the band in the cell around each sample. */
    private Surface refined(Surface surface, float band, double smoothing) {
        SurfaceGrid grid = SurfaceGrid.ofPixels(surface, plane.width, plane.height);
        double[] sums = new double[values.length];
        double[] counts = new double[values.length];
        Parallel.rows(rows.length, plane.size() / rows.length, (from, to) -> {
            float[] line = new float[plane.width];
            for (int j = from; j < to; j++) {
                for (int y = cellStart(j, rows.length, plane.height);
                        y < cellStart(j + 1, rows.length, plane.height);
                        y++) {
                    grid.readRow(y, 0, line);
                    addRow(y, line, band, j * columns.length, sums, counts);
                }
            }
        });
        double[] misses = residuals(surface, 1);
        double[] means = new double[values.length];
        Arrays.setAll(means, i -> values[i] - misses[i] + sums[i] / Math.max(1, counts[i]));
        return fitter.withSmoothing(smoothing).fit(places, Points.of(1, means), counts);
    }

    private void addRow(int y, float[] surface, float band, int firstCell, double[] sums, double[] counts) {
        for (int i = 0; i < columns.length; i++) {
            float sum = 0;
            int count = 0;
            int end = cellStart(i + 1, columns.length, plane.width);
            for (int x = cellStart(i, columns.length, plane.width); x < end; x++) {
                float residual = plane.get(y * plane.width + x) - surface[x];
                if (Math.abs(residual) <= band) {
                    sum += residual;
                    count++;
                }
            }
            sums[firstCell + i] += sum;
            counts[firstCell + i] += count;
        }
    }

    private static int cellStart(int cell, int cells, int size) {
        return (int) ((long) cell * size / cells);
    }
}
