package org.splinetracer.internal.imagej.tracing;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;

/**
 * The mean value of a scan along the edges of its traced ink. Without a given threshold each edge finds its own level, and
 * this is the one threshold that comes nearest to them all.
 */
final class EdgeLevel {
    private static final int MOST_CURVES = 200;
    private static final int SAMPLES_A_CURVE = 50;

    private EdgeLevel() {}

    /** The level, unless no edge lies on the scan. */
    static OptionalDouble of(Drawing drawing, Scan scan) {
        DoubleStream.Builder values = DoubleStream.builder();
        int count = drawing.curves().size();
        for (int index = 0; index < count; index += 1 + count / MOST_CURVES) {
            sample(drawing.curves().get(index), scan, values);
        }
        return values.build().filter(Double::isFinite).average();
    }

    /** A stroke has an edge on either side, at half its width. An outline is its own edge. */
    private static void sample(Curve curve, Scan scan, DoubleStream.Builder values) {
        Spline spline = curve.spline();
        for (int i = 0; i < SAMPLES_A_CURVE; i++) {
            double u = spline.start() + (i + 0.5) / SAMPLES_A_CURVE * (spline.end() - spline.start());
            double[] point = spline.pointAt(u);
            double[] tangent = spline.tangentAt(u);
            double side = i % 2 == 0 ? 0.5 : -0.5;
            double offset = side * curve.widths().map(pen -> pen.pointAt(u)[0]).orElse(0.0);
            double x = point[0] - offset * tangent[1];
            double y = point[1] + offset * tangent[0];
            if (x >= 0 && y >= 0 && x < scan.width() && y < scan.height()) {
                values.add(scan.value((int) x, (int) y));
            }
        }
    }
}
