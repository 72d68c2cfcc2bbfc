package org.splinetracer.internal.trace.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.raster.Component;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.options.FitOptions;

/** Traces the edges of the ink. */
public final class Outlines {
    private Outlines() {}

    /** The outline of each shape, followed by those of its holes. */
    public static List<Curve> trace(Ink ink, FitOptions options, Progress progress) {
        List<Curve> curves = new ArrayList<>();
        for (Component component : ink.components()) {
            int shape = curves.size();
            for (Boundary boundary : Boundary.of(component)) {
                double[] xy = new double[2 * boundary.size()];
                for (int i = 0; i < boundary.size(); i++) {
                    double x = boundary.x(i) + 0.5;
                    double y = boundary.y(i) + 0.5;
                    double inside = ink.at(x, y);
                    double outside = ink.at(x + boundary.outwardX(i), y + boundary.outwardY(i));
                    double share = inside > outside ? (inside - Ink.EDGE) / (inside - outside) : 0.5;
                    xy[2 * i] = x + share * boundary.outwardX(i);
                    xy[2 * i + 1] = y + share * boundary.outwardY(i);
                }
                curves.add(Fitter.fit(Samples.of(Points.of(2, xy), true), options, progress)
                        .curve()
                        .withRole(Curve.Role.OUTLINE)
                        .withHoleOf(curves.size() == shape ? OptionalInt.empty() : OptionalInt.of(shape)));
            }
        }
        return curves;
    }
}
