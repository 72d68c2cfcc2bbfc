package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/** The fitter's promises, checked on dense samples of the finished spline with none of the fitter's own code. */
final class BruteForce {
    /** The samples are this share of the tolerance apart, which the checks must then allow for. */
    private static final double STEP = 0.05;

    private BruteForce() {}

    /**
     * Walks along the samples, keeping every gap of the data that the curve could be in: it may go on to the next where it
     * is within the tolerance of the point between, and must stay near the chord. It has to come out at the far end.
     */
    static void assertKeepsTolerance(Spline spline, Points points, double tolerance) {
        List<double[]> data = points.toList();
        List<double[]> samples = samples(spline, STEP * tolerance);
        boolean passes = false;
        if (spline.isClosed()) {
            data.add(data.get(0));
            // The curve may start anywhere, so each sample that passes the first point is tried as its start.
            for (int start = 0; start < samples.size() && !passes; start++) {
                passes = Vectors.distance(samples.get(start), data.get(0)) <= (1 + STEP) * tolerance
                        && follows(samples, start, data, tolerance);
            }
        } else {
            assertThat(Vectors.distance(samples.get(0), data.get(0))).isLessThan(1e-9);
            assertThat(Vectors.distance(samples.get(samples.size() - 1), data.get(data.size() - 1)))
                    .isLessThan(1e-9);
            passes = follows(samples, 0, data, tolerance);
        }
        assertThat(passes)
                .as("the curve passes the points in order, and swings nowhere")
                .isTrue();
    }

    private static boolean follows(List<double[]> samples, int start, List<double[]> data, double tolerance) {
        int last = data.size() - 1;
        boolean[] inGap = new boolean[last + 1];
        inGap[0] = true;
        int lowest = 0;
        int highest = 0;
        for (int i = 0; i < samples.size() && lowest <= highest; i++) {
            double[] sample = samples.get((start + i) % samples.size());
            for (int gap = lowest; gap <= highest; gap++) {
                double[] from = data.get(gap);
                double[] to = data.get(Math.min(last, gap + 1));
                if (inGap[gap] && gap < last && Vectors.distance(sample, to) <= (1 + STEP) * tolerance) {
                    inGap[gap + 1] = true;
                    highest = Math.max(highest, gap + 1);
                }
                double swing = Math.max(tolerance, Vectors.distance(from, to) / 4);
                inGap[gap] &= Vectors.distanceToSegment(sample, from, to) <= swing + STEP * tolerance;
            }
            while (lowest <= highest && !inGap[lowest]) {
                lowest++;
            }
        }
        return inGap[last];
    }

    /** Points of the spline at most a step apart. */
    static List<double[]> samples(Spline spline, double step) {
        List<double[]> samples = new ArrayList<>();
        for (Bezier span : spline.beziers()) {
            double leg = 0;
            for (int i = 0; i < span.degree(); i++) {
                leg = Math.max(leg, span.points().distance(i, i + 1));
            }
            samples.addAll(span.toSpline()
                    .sample(2 + (int) (span.degree() * leg / step))
                    .toList());
        }
        return samples;
    }

    /** The distance of the farthest point, by the kernel's exact search of every span. */
    static double farthest(Points points, Spline spline) {
        return points.toList().stream().mapToDouble(spline::distanceTo).max().orElseThrow();
    }

    /** The places where the curve is less than C². */
    static List<double[]> kinks(Spline spline) {
        List<double[]> kinks = new ArrayList<>();
        double[] breaks = spline.breaks();
        for (int i = spline.isClosed() ? 0 : 1; i < breaks.length - 1; i++) {
            if (spline.multiplicity(breaks[i]) > 1) {
                kinks.add(spline.pointAt(breaks[i]));
            }
        }
        return kinks;
    }
}
