package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;

/** The path of the pointer during one drag. */
final class FreehandPath {
    /** What a hand's tremor and the screen's grid add to a path, in pixels of the screen. */
    private static final double TREMOR = 1.5;

    /** A quick hand leaves gaps between the pointer's places; they are filled to this step, in pixels of the screen. */
    private static final double STEP = 4;

    private final List<double[]> places = new ArrayList<>();
    private Pointer last;

    FreehandPath(Pointer start) {
        last = start;
        places.add(start.place());
    }

    /** Goes on to a place, and shows the path so far. */
    Draft goTo(Pointer pointer) {
        int steps = (int) Math.ceil(pointer.distanceTo(last.place()) / pointer.inImage(STEP));
        for (int step = 1; step <= steps; step++) {
            double t = (double) step / steps;
            places.add(Vectors.combine(1 - t, last.place(), t, pointer.place()));
        }
        last = pointer;
        return Draft.NONE.withGuide(Collections.unmodifiableList(places));
    }

    Pointer last() {
        return last;
    }

    Points points() {
        return Points.of(places);
    }

    /** The options of a fit that leaves the tremor out. */
    FitOptions steadying() {
        return FitOptions.tolerance(last.inImage(TREMOR));
    }
}
