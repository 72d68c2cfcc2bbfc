package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.DoubleList;

/** Clips a Bézier curve to a box. The control points decide most cases; other curves are cut where they cross a side. */
final class Clipping {
    private Clipping() {}

    static List<Bezier> clip(Bezier curve, Box box) {
        Box hull = curve.points().bounds();
        List<Bezier> parts = new ArrayList<>();
        if (box.contains(hull)) {
            parts.add(curve);
            return parts;
        }
        if (box.distanceTo(hull) > 0) {
            return parts;
        }
        double[] cuts = cuts(curve, box);
        int entered = 0;
        for (int i = 0; i < cuts.length; i++) {
            boolean inside = i + 1 < cuts.length && box.distanceTo(curve.pointAt((cuts[i] + cuts[i + 1]) / 2)) == 0;
            if (!inside) {
                if (entered < i) {
                    parts.add(curve.between(cuts[entered], cuts[i]));
                }
                entered = i + 1;
            }
        }
        return parts;
    }

    private static double[] cuts(Bezier curve, Box box) {
        DoubleList cuts = new DoubleList();
        cuts.addAll(0, 1);
        for (int axis = 0; axis < box.dimension(); axis++) {
            cuts.addAll(Bernstein.crossings(curve.points().axis(axis), box.min(axis)));
            cuts.addAll(Bernstein.crossings(curve.points().axis(axis), box.max(axis)));
        }
        return Arrays.stream(cuts.toArray()).sorted().distinct().toArray();
    }
}
