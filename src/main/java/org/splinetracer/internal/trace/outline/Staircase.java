package org.splinetracer.internal.trace.outline;

import org.splinetracer.internal.trace.outline.Contour.Kind;

/**
 * Estimates the smooth shape behind the staircase of a mask. About each point it fits the longest arc that agrees with
 * the pixels, and it blends the arcs that overlap. So a gentle edge is averaged over many steps, and a detail over few.
 */
final class Staircase {
    /** In pixels: the edge passes within half a pixel of each crack's middle, and a least-squares arc a little farther. */
    private static final double WORST = 0.72;

    /** In pixels: a little above the standard deviation of an error that is uniform within half a pixel. */
    private static final double SCATTER = 0.31;

    private Staircase() {}

    static Contour smooth(Contour contour) {
        double[] sums = new double[2 * contour.size()];
        double[] weights = new double[contour.size()];
        int most = Math.min(CircleFit.LONGEST_REACH, contour.longestReach());
        for (int centre = 0; centre < contour.size() && most >= 2; ) {
            int reach = contour.kind(centre) == Kind.EDGE ? blend(contour, centre, most, sums, weights) : 0;
            centre += 1 + reach / 4;
        }
        double[] places = contour.places();
        for (int i = 0; i < places.length; i++) {
            if (contour.kind(i / 2) == Kind.EDGE && weights[i / 2] > 0) {
                places[i] = sums[i] / weights[i / 2];
            }
        }
        return contour.movedTo(places);
    }

    /** Adds the weighted projections of the points onto the longest arc about one of them, and returns its reach. */
    private static int blend(Contour contour, int centre, int most, double[] sums, double[] weights) {
        CircleFit arc = CircleFit.longest(
                contour,
                centre,
                contour.room(centre, -1, most),
                contour.room(centre, 1, most),
                SCATTER,
                fit -> fit.scatter() <= SCATTER && fit.worst() <= WORST);
        int reach = Math.max(centre - arc.from, arc.to - centre);
        for (int index = arc.from; index <= arc.to; index++) {
            int i = contour.wrap(index);
            double share = 1 - Math.abs(index - centre) / (reach + 1.0);
            double weight = share * share * reach;
            double[] on = arc.project(contour.x(i), contour.y(i));
            sums[2 * i] += weight * on[0];
            sums[2 * i + 1] += weight * on[1];
            weights[i] += weight;
        }
        return reach;
    }
}
