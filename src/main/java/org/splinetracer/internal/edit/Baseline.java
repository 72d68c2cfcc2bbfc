package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Finds the direction of writing by projection profiles. Seen along the baseline, the ink gathers in a narrow band, and
 * the lowest points of the letters line up. Unlike the principal axis, neither is biased by a capital or a descender.
 */
public final class Baseline {
    /** In degrees. Past this, the slant of the letters would be taken for their baseline. */
    private static final int STEEPEST = 55;

    private static final double STEP = 0.5;
    private static final int SAMPLES = 4000;

    /** The profiles are smoothed by this share of a stroke's deviation from its principal axis. */
    private static final double BLUR = 0.25;

    /** Straight strokes have no such deviation. It is taken as at least this share of that of all the ink. */
    private static final double THINNEST_STROKE = 0.25;

    /** The least smoothing, as a share of the ink's deviation along its principal axis. */
    private static final double LEAST_BLUR = 0.01;

    private static final int BINS_PER_BLUR = 4;

    /** Ink has no direction unless its sharpest profile is this many times as sharp as its flattest. */
    private static final double LEAST_CONTRAST = 1.1;

    private final List<Points> strokes;
    private final Points ink;
    private final double blur;

    private Baseline(List<Points> strokes) {
        this.strokes = strokes;
        DoubleList all = new DoubleList();
        DoubleList thickness = new DoubleList();
        for (Points stroke : strokes) {
            all.addAll(stroke.toArray());
            double across = deviations(stroke)[1];
            IntStream.range(0, stroke.size()).forEach(point -> thickness.add(across));
        }
        ink = Points.of(2, all.toArray());
        double[] spread = deviations(ink);
        // Among several lines of writing, the thickness of one stroke is the scale at which they stay apart.
        double ofStroke = Math.max(Statistics.median(thickness.toArray()), THINNEST_STROKE * spread[1]);
        blur = Math.max(LEAST_BLUR * spread[0], BLUR * ofStroke);
    }

    /**
     * The clockwise angle of the baseline in degrees, with y down. Rotating the curves by minus that angle makes it
     * horizontal.
     *
     * @return empty if the curves show no direction within 55° of the horizontal
     */
    public static OptionalDouble degrees(List<Curve> curves) {
        double[] lengths = curves.stream().mapToDouble(Baseline::roughLength).toArray();
        double step = Arrays.stream(lengths).sum() / SAMPLES;
        if (!(step > 0)) {
            return OptionalDouble.empty();
        }
        List<Points> strokes = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            strokes.add(samples(curves.get(i), 2 + (int) (lengths[i] / step)));
        }
        return new Baseline(strokes).sharpestAngle();
    }

    private static double roughLength(Curve curve) {
        Points polygon = curve.spline().points();
        return IntStream.range(1, polygon.size())
                .mapToDouble(i -> polygon.distance(i - 1, i))
                .sum();
    }

    /** Points at even steps of the arc length, projected along z. */
    private static Points samples(Curve curve, int count) {
        ArcLength arc = curve.spline().arcLength(Math.max(Double.MIN_NORMAL, roughLength(curve) / SAMPLES));
        double[] xy = new double[2 * count];
        for (int i = 0; i < count; i++) {
            double[] point = curve.spline().pointAt(arc.parameterAt(arc.total() * (i + 0.5) / count));
            System.arraycopy(point, 0, xy, 2 * i, 2);
        }
        return Points.of(2, xy);
    }

    /** The standard deviations along the principal axis and across it. */
    private static double[] deviations(Points points) {
        double meanX = Arrays.stream(points.axis(0)).sum() / points.size();
        double meanY = Arrays.stream(points.axis(1)).sum() / points.size();
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < points.size(); i++) {
            double x = points.x(i) - meanX;
            double y = points.y(i) - meanY;
            xx += x * x / points.size();
            xy += x * y / points.size();
            yy += y * y / points.size();
        }
        double half = StrictMath.hypot((xx - yy) / 2, xy);
        return new double[] {Math.sqrt((xx + yy) / 2 + half), Math.sqrt(Math.max(0, (xx + yy) / 2 - half))};
    }

    private OptionalDouble sharpestAngle() {
        if (!(blur > 0)) {
            return OptionalDouble.empty();
        }
        int count = (int) (2 * STEEPEST / STEP) + 1;
        double[] band = new double[count];
        double[] cost = new double[count];
        for (int i = 0; i < count; i++) {
            double radians = Math.toRadians(i * STEP - STEEPEST);
            band[i] = sharpness(depths(ink, radians));
            cost[i] = -band[i] * band[i] * sharpness(lowestPoints(radians));
        }
        int best = Statistics.indexOfLeast(cost, count);
        if (best == 0
                || best == count - 1
                || band[best] < LEAST_CONTRAST * band[Statistics.indexOfLeast(band, count)]) {
            return OptionalDouble.empty();
        }
        // The vertex of the parabola through the best angle and its neighbours.
        double bend = cost[best - 1] - 2 * cost[best] + cost[best + 1];
        double shift = bend > 0 ? (cost[best - 1] - cost[best + 1]) / (2 * bend) : 0;
        return OptionalDouble.of((best + shift) * STEP - STEEPEST);
    }

    /** How far each point lies below a line through the origin at an angle. */
    private static double[] depths(Points points, double radians) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        double[] depths = new double[points.size()];
        Arrays.setAll(depths, i -> cos * points.y(i) - sin * points.x(i));
        return depths;
    }

    /** The depths at which a stroke ends or turns upward again. A wobble smaller than the blur is not a turn. */
    private double[] lowestPoints(double radians) {
        DoubleList lowest = new DoubleList();
        for (Points stroke : strokes) {
            double[] depths = depths(stroke, radians);
            boolean descending = true;
            double extreme = depths[0];
            for (double depth : depths) {
                double retreat = descending ? extreme - depth : depth - extreme;
                if (retreat > blur && descending) {
                    lowest.add(extreme);
                }
                descending ^= retreat > blur;
                extreme = retreat < 0 || retreat > blur ? depth : extreme;
            }
            if (descending) {
                lowest.add(extreme);
            }
        }
        return lowest.toArray();
    }

    /** The sum of squares of the smoothed histogram of some values, whose own sum is 1. */
    private double sharpness(double[] values) {
        int reach = 3 * BINS_PER_BLUR;
        double least = values[Statistics.indexOfLeast(values, values.length)];
        double bin = blur / BINS_PER_BLUR;
        double[] histogram = new double[(int) (Statistics.range(values, values.length) / bin) + 2 + 2 * reach];
        for (double value : values) {
            double at = (value - least) / bin;
            histogram[reach + (int) at] += (1 - at % 1) / values.length;
            histogram[reach + (int) at + 1] += at % 1 / values.length;
        }
        double[] smoothed = new double[histogram.length];
        for (int offset = -reach; offset <= reach; offset++) {
            double weight = StrictMath.exp(-0.5 * offset * offset / (BINS_PER_BLUR * BINS_PER_BLUR));
            for (int i = reach; i < histogram.length - reach; i++) {
                smoothed[i + offset] += weight * histogram[i];
            }
        }
        return Vectors.dot(smoothed, smoothed);
    }
}
