package org.splinetracer.internal.trace.outline;

import org.splinetracer.internal.trace.outline.Contour.Kind;

/**
 * Finds the smooth shape behind the staircase of a mask. About each point it takes the longest arc that the pixels do
 * not contradict, and it blends the arcs that overlap. So a gentle edge is averaged over many steps, and a small detail
 * over few.
 */
final class Staircase {
    /** In points: how far an arc may reach to either side. */
    private static final int[] REACHES = {2, 3, 4, 6, 8, 11, 15, 20, 27, 36};

    /** In pixels: the edge passes within half a pixel of each crack's middle, and a least-squares arc a little farther. */
    private static final double WORST = 0.72;

    private static final double SCATTER = 0.31;

    private Staircase() {}

    static Contour smooth(Contour contour) {
        double[] shifts = new double[2 * contour.size()];
        double[] weights = new double[contour.size()];
        // An arc can stand for no more than half of the ring.
        int most = Math.min(REACHES[REACHES.length - 1], contour.size() / 4);
        for (int centre = 0; centre < contour.size() && most >= REACHES[0]; ) {
            int reach = contour.kind(centre) == Kind.EDGE ? blend(contour, centre, most, shifts, weights) : 0;
            centre += 1 + reach / 4;
        }
        double[] places = contour.places();
        for (int i = 0; i < places.length; i++) {
            if (contour.kind(i / 2) == Kind.EDGE && weights[i / 2] > 0) {
                places[i] += shifts[i] / weights[i / 2];
            }
        }
        return contour.movedTo(places);
    }

    /** Adds the pull of the longest arc about a point, and returns its reach. */
    private static int blend(Contour contour, int centre, int most, double[] shifts, double[] weights) {
        int back = contour.room(centre, -1, most);
        int ahead = contour.room(centre, 1, most);
        int reach = REACHES[0];
        CircleFit best =
                CircleFit.fit(contour, centre - Math.min(back, reach), centre + Math.min(ahead, reach), SCATTER);
        for (int i = 1, misfits = 0; i < REACHES.length && REACHES[i] <= most && misfits < 2; i++) {
            CircleFit arc = CircleFit.fit(
                    contour, centre - Math.min(back, REACHES[i]), centre + Math.min(ahead, REACHES[i]), SCATTER);
            misfits++;
            if (arc.scatter() <= SCATTER && arc.worst() <= WORST) {
                best = arc;
                reach = REACHES[i];
                misfits = 0;
            }
        }
        for (int step = -Math.min(back, reach); step <= Math.min(ahead, reach); step++) {
            int i = contour.wrap(centre + step);
            double share = 1 - Math.abs(step) / (reach + 1.0);
            double weight = share * share * reach;
            double[] normal = best.normal(contour.x(i), contour.y(i));
            double offset = best.offset(contour.x(i), contour.y(i));
            shifts[2 * i] -= weight * offset * normal[0];
            shifts[2 * i + 1] -= weight * offset * normal[1];
            weights[i] += weight;
        }
        return reach;
    }
}
