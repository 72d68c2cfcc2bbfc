package org.splinetracer.internal.trace.outline;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.internal.trace.outline.Contour.Kind;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Traces each object as one closed curve without holes. It is C², but for corners where the image's border cuts it. */
public final class ObjectOutlines {
    /** In radii of the object, and at least in points: the standard deviation of the smoothing along its edge. */
    private static final double SMOOTHING = 0.15;

    private static final double LEAST_SMOOTHING = 2;

    /** In pixels. */
    private static final double TOLERANCE = 0.25;

    private ObjectOutlines() {}

    /** The outlines of the objects in the order of their labels, each under its label's name. */
    public static List<Curve> extract(Labels objects, TraceOptions options, TraceLog log, Progress progress) {
        EdgeLocator edges = EdgeLocator.of(objects);
        FitOptions fit = Extractor.fitOptions(options, TOLERANCE, log);
        return Outlines.joined(Parallel.map(
                objects.components(),
                (object, step) -> {
                    double sigma = Math.max(LEAST_SMOOTHING, SMOOTHING * Math.sqrt(object.area() / Math.PI));
                    Contour edge = smoothed(edges.along(edges.boundaries(object).get(0)), sigma);
                    Curve curve = Fitter.fit(edge.samples(), fit, step).curve();
                    return objects.labelled(Collections.singletonList(curve.withRole(Curve.Role.OUTLINE)), object);
                },
                progress));
    }

    /** A blur shrinks a contour, so what it took away is blurred too and given back, which Tukey calls twicing. */
    private static Contour smoothed(Contour contour, double sigma) {
        double[] places = contour.places();
        double[] once = blurred(contour, places, sigma);
        double[] rest = blurred(contour, Vectors.minus(places, once), sigma);
        return contour.movedTo(Vectors.plus(once, 1, rest));
    }

    /** A Gaussian along the edge, which is cut off evenly on both sides where a corner is near. */
    private static double[] blurred(Contour contour, double[] places, double sigma) {
        double[] blurred = places.clone();
        double[] kernel = new double[(int) Math.ceil(3 * sigma) + 1];
        Arrays.setAll(kernel, k -> StrictMath.exp(-k * k / (2 * sigma * sigma)));
        int most = kernel.length - 1;
        for (int i = 0; i < contour.size(); i++) {
            int reach =
                    contour.kind(i) == Kind.EDGE ? Math.min(contour.room(i, -1, most), contour.room(i, 1, most)) : 0;
            for (int axis = 0; axis < 2; axis++) {
                double sum = 0;
                double weight = 0;
                for (int k = -reach; k <= reach; k++) {
                    sum += kernel[Math.abs(k)] * places[2 * contour.wrap(i + k) + axis];
                    weight += kernel[Math.abs(k)];
                }
                blurred[2 * i + axis] = sum / weight;
            }
        }
        return blurred;
    }
}
