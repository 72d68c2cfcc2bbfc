package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

/** One of the closely spaced points of a stroke by which a {@link Crossing} is found. */
final class StrokeSample {
    /** How far the polyline that guides the sampling may be from the stroke, in pixels. */
    private static final double FLATNESS = 0.1;

    /** The index of the stroke in its drawing. */
    final int curve;

    /** On a closed stroke the parameter may pass the end, so that it never jumps within the disc. */
    final double u;

    final double[] place;

    /** The distance along the stroke, from anywhere on it. */
    final double along;

    /** The pen's width, or zero if the stroke has none. */
    final double width;

    private StrokeSample(int index, Curve stroke, double u, double along) {
        curve = index;
        this.u = u;
        this.along = along;
        place = stroke.spline().pointAt(u);
        width = stroke.widths().map(pen -> pen.pointAt(u)[0]).orElse(0.0);
    }

    /** The points of a plane stroke within a disc, in order, about a step apart or less. A dot has none. */
    static List<StrokeSample> within(int index, Curve stroke, double[] centre, double radius, double step) {
        List<StrokeSample> samples = new ArrayList<>();
        Spline spline = stroke.spline();
        if (spline.points().bounds().distanceTo(centre) > radius) {
            return samples;
        }
        double[] vertices = vertices(spline, centre);
        double along = 0;
        double[] from = spline.pointAt(vertices[0]);
        for (int i = 1; i < vertices.length; i++) {
            double[] to = spline.pointAt(vertices[i]);
            double length = Vectors.distance(from, to);
            int count = Vectors.distanceToSegment(centre, from, to) <= radius ? (int) Math.ceil(length / step) : 0;
            for (int k = 0; k < count; k++) {
                double share = (double) k / count;
                double u = vertices[i - 1] + share * (vertices[i] - vertices[i - 1]);
                samples.add(new StrokeSample(index, stroke, u, along + share * length));
            }
            along += length;
            from = to;
        }
        samples.add(new StrokeSample(index, stroke, vertices[vertices.length - 1], along));
        boolean dot = along < FLATNESS;
        samples.removeIf(sample -> dot || sample.distanceTo(centre) > radius);
        return samples;
    }

    /** The parameters of a polyline along the spline. A closed one starts as far from the centre as it can. */
    private static double[] vertices(Spline spline, double[] centre) {
        double[] all = spline.flatteningParameters(FLATNESS);
        if (!spline.isClosed()) {
            return all;
        }
        double farthest = Arrays.stream(all, 0, all.length - 1)
                .boxed()
                .max(Comparator.comparingDouble(u -> Vectors.distance(spline.pointAt(u), centre)))
                .orElse(all[0]);
        int first = Arrays.binarySearch(all, farthest);
        double range = spline.end() - spline.start();
        double[] turned = new double[all.length];
        Arrays.setAll(turned, i -> first + i < all.length ? all[first + i] : all[first + i - all.length + 1] + range);
        return turned;
    }

    double distanceTo(double[] point) {
        return Vectors.distance(place, point);
    }
}
