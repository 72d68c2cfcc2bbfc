package org.splinetracer.internal.fit;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * The first curve within the tolerance: least squares on the track's own lengths, halving every span that strays.
 *
 * <p>It always ends. Each round starts from control points on the track, and as spans shrink that curve tends to the
 * track itself, which keeps every tolerance.
 */
final class Subdivision {
    /** The first spans hold this many stations, which bounds the rounds that a long track takes. */
    private static final int FIRST_STATIONS = 32;

    /** A ring of fewer spans cannot be round. */
    static final int FEWEST_IN_RING = 4;

    /** A neighbour this many times as long as a straying span may be the cause, and is halved too. */
    private static final double OVERBEARING = 6;

    /**
     * Projecting the feet saves knots. But in a scribble a foot can slide in from a span that holds and spoil others for
     * good, so after this many rounds the feet stay at the track's own lengths.
     */
    private static final int PROJECTING_ROUNDS = 9;

    /** More halvings than a double has bits. */
    private static final int MOST_ROUNDS = 200;

    private Subdivision() {}

    /** The feet of all stations on a whole curve that keeps the tolerance. */
    static Feet fit(Track track, Progress progress) {
        double[] breaks = firstBreaks(track);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.checkpoint(round / (round + 4.0));
            Patch patch = Patch.along(track, breaks);
            Feet feet = Feet.at(track, patch, track.along);
            LeastSquares solver = new LeastSquares(patch);
            solver.fitShape(feet);
            if (round < PROJECTING_ROUNDS) {
                feet.project(Feet.NEAR_ENOUGH);
            } else {
                feet.measure();
            }
            if (track.boundsWidths()) {
                solver.fitWidths(feet);
            }
            double[] finer = halveStrays(feet);
            if (finer.length == breaks.length) {
                return feet;
            }
            breaks = finer;
        }
        throw new IllegalStateException("halving the spans must reach any tolerance above the rounding noise");
    }

    private static double[] firstBreaks(Track track) {
        int fewest = track.closed ? FEWEST_IN_RING : Math.max(1, track.heldPoints() - 3);
        int spans = track.size / FIRST_STATIONS;
        double[] breaks = new double[Math.max(fewest, spans) + 1];
        for (int i = 1; i < breaks.length - 1; i++) {
            breaks[i] =
                    spans > fewest ? track.along[(int) ((long) i * track.size / spans)] : track.length() * i / fewest;
        }
        breaks[breaks.length - 1] = track.length();
        return breaks;
    }

    private static double[] halveStrays(Feet feet) {
        Patch patch = feet.patch;
        Corridor corridor = new Corridor(feet);
        int count = patch.spanCount();
        boolean[] halved = new boolean[count];
        for (int i = 0, v = Patch.FIRST_SPAN; i < count; i++, v++) {
            if (!corridor.holds(v, feet.track.before(0)) || !corridor.widthsHold(v)) {
                // Beyond an open end the spans are empty, so only a ring's neighbours go round.
                double overbearing = OVERBEARING * patch.length(v);
                halved[i] = true;
                halved[(i + count - 1) % count] |= patch.length(v - 1) > overbearing;
                halved[(i + 1) % count] |= patch.length(v + 1) > overbearing;
            }
        }
        DoubleList breaks = new DoubleList();
        for (int i = 0, v = Patch.FIRST_SPAN; i < count; i++, v++) {
            breaks.add(patch.knots[v]);
            if (halved[i]) {
                breaks.add(patch.knots[v] + patch.length(v) / 2);
            }
        }
        breaks.add(patch.end());
        return breaks.toArray();
    }
}
