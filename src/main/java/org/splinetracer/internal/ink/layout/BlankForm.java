package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;

/** The scan of an empty form, prepared once for the pages that are aligned with it. It is immutable. */
public final class BlankForm {
    /** In pixels: the longer side of the coarsest level, on which lines of text are still apart. */
    static final int COARSEST = 300;

    /** The most points by which a page is compared with it. */
    private static final int POINTS = 12_000;

    private final List<Plane> levels;
    private final int[] printed;

    /**
     * Takes over the darkness of the empty form, which is 0 on paper.
     *
     * @throws SplineException if nothing is printed on it
     */
    public BlankForm(Plane darkness) {
        levels = pyramid(darkness, COARSEST);
        Runs ink = Runs.atLeast(darkness, Erasure.inkLevel(darkness, Erasure.FAINTEST));
        int area = ink.area();
        if (area == 0) {
            throw new SplineException("The blank form shows no print, so no page can be aligned with it.");
        }
        printed = new int[Math.min(POINTS, area)];
        int run = 0;
        int passed = 0;
        for (int i = 0; i < printed.length; i++) {
            int due = Quantiles.sampleIndex(i, printed.length, area);
            while (passed + ink.end(run) - ink.start(run) <= due) {
                passed += ink.end(run) - ink.start(run);
                run++;
            }
            printed[i] = ink.y(run) * darkness.width + ink.start(run) + due - passed;
        }
    }

    /** A plane, and then its halves for as long as their longer side reaches a given number of pixels. */
    static List<Plane> pyramid(Plane plane, double leastSide) {
        List<Plane> levels = new ArrayList<>();
        levels.add(plane);
        for (Plane last = plane; Math.max(last.width, last.height) >= 2 * leastSide; ) {
            last = last.reduced(2);
            levels.add(last);
        }
        return levels;
    }

    Plane darkness() {
        return levels.get(0);
    }

    /** The darkness at full size, at half the size, and so on. */
    List<Plane> levels() {
        return levels;
    }

    /** The number of points that were picked evenly from its print. */
    int pointCount() {
        return printed.length;
    }

    /** The i-th of those points. */
    double[] point(int i) {
        int row = printed[i] / darkness().width;
        return new double[] {printed[i] % darkness().width + 0.5, row + 0.5};
    }
}
