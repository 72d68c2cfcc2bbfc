package org.splinetracer.internal.io.roi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * Into how many even steps of the parameter a ROI divides each span of its spline. The counts are stored with the ROI,
 * so that any release can tell whether the vertices are still the spline's, however it would choose them itself.
 */
final class SpanSubdivision {
    /** The most vertices that ImageJ writes to a file. */
    private static final int MOST_VERTICES = 65_535;

    /** How far an edge may lie from the curve, in pixels: under one screen pixel at ImageJ's highest zoom, 32. */
    private static final double TOLERANCE = 0.02;

    private final int[] counts;

    private SpanSubdivision(int[] counts) {
        this.counts = counts;
    }

    /** Steps within the tolerance or, for a huge curve, as fine as the most vertices allow. */
    static SpanSubdivision of(Spline spline) {
        double[] wanted =
                spline.beziers().stream().mapToDouble(SpanSubdivision::wanted).toArray();
        if (wanted.length >= MOST_VERTICES) {
            throw new SplineException("A ROI holds at most " + MOST_VERTICES + " points, too few for a curve of "
                    + wanted.length + " spans: simplify or split it.");
        }
        // Rounding up adds at most one step to each span. ImageJ needs three vertices for an area.
        double share = Math.min(
                1,
                (MOST_VERTICES - 1.0 - wanted.length) / (Arrays.stream(wanted).sum() + 1));
        int least = spline.isClosed() && wanted.length < 3 ? 3 : 1;
        return new SpanSubdivision(Arrays.stream(wanted)
                .mapToInt(steps -> Math.max(least, (int) Math.ceil(steps * share)))
                .toArray());
    }

    /** Wang's bound: the chords of n even steps are within max |b''| / (8 n²) of the span b. */
    private static double wanted(Bezier span) {
        Points second = span.derivative(2).points();
        double most = 0;
        for (int i = 0; i < second.size(); i++) {
            most = Math.max(most, Math.hypot(second.x(i), second.y(i)));
        }
        return Math.sqrt(most / (8 * TOLERANCE));
    }

    /** The steps that {@link #toString} wrote, if the text is sound and suits the spline. */
    static Optional<SpanSubdivision> parse(String text, Spline spline) {
        String[] words = text.trim().split(" ", -1);
        int[] counts = new int[words.length];
        long total = 0;
        for (int i = 0; i < words.length; i++) {
            try {
                counts[i] = Integer.parseInt(words[i]);
            } catch (NumberFormatException damaged) {
                return Optional.empty();
            }
            total += counts[i] < 1 ? MOST_VERTICES : counts[i];
        }
        boolean suits = total < MOST_VERTICES && counts.length == spline.breaks().length - 1;
        return suits ? Optional.of(new SpanSubdivision(counts)) : Optional.empty();
    }

    /** The x and y of the vertices. A closed spline doesn't repeat its first. */
    Points along(Spline spline) {
        List<Bezier> spans = spline.beziers();
        DoubleList xy = new DoubleList();
        for (int span = 0; span < counts.length; span++) {
            Points points = spans.get(span).sample(counts[span] + 1);
            boolean withEnd = span == counts.length - 1 && !spline.isClosed();
            for (int i = 0; i < counts[span] + (withEnd ? 1 : 0); i++) {
                xy.add(points.x(i));
                xy.add(points.y(i));
            }
        }
        return Points.of(2, xy.toArray());
    }

    @Override
    public String toString() {
        return Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
