package org.splinetracer.internal.fit;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.fit.Chain.Link;

/**
 * Takes knots out of a curve that keeps the tolerance, for as long as it still does. Each trial refits a few spans with
 * one knot fewer, and is kept only if the {@link Corridor} proves it, so the curve is valid throughout and the time is
 * linear.
 */
final class Reduction {
    /** A trial's steps end at this share of the tolerance, which leaves a little for the stations that did not steer. */
    private static final double NEAR_ENOUGH = 0.97;

    /** Within this many tolerances, the steps turn from the sum of squares to the largest error. */
    private static final double CLOSING_IN = 2;

    /** A trial is given up if the steps that are left would end this many tolerances off... */
    private static final double OUT_OF_REACH = 1.5;

    /** ...were each to gain this power of what the last gained. */
    private static final double FLAGGING = 0.6;

    /** How often a trial may select its stations: again after those left out have proved too far. */
    private static final int SELECTIONS = 2;

    /** A polish moves the points this far on each side, and the next starts where it shares two of them. */
    private static final int POLISH_REACH = 3;

    private final Track track;
    private final Chain chain;
    private final Effort effort;
    private final Patch patch;
    private final Feet all;
    private final Feet few;
    private final Corridor corridor;
    private final LeastSquares leastSquares;
    private final GaussNewton gaussNewton;

    Reduction(Track track, Chain chain, Effort effort) {
        this.track = track;
        this.chain = chain;
        this.effort = effort;
        patch = new Patch(track.dimension);
        all = new Feet(track, patch);
        few = new Feet(track, patch);
        corridor = new Corridor(all);
        leastSquares = new LeastSquares(patch);
        gaussNewton = new GaussNewton(patch, track.tolerance, effort.movesKnots);
    }

    /** Sweeps along the chain until no knot gives way. */
    void removeKnots(Progress progress) {
        Link link = chain.first();
        for (int i = 0; i < chain.size(); i++, link = link.next) {
            link.tried = false;
            link.miss = 0;
        }
        double done = 0;
        while (sweep(progress.part(done, (1 + done) / 2))) {
            done = (1 + done) / 2;
        }
    }

    private boolean sweep(Progress progress) {
        int before = chain.size();
        Link link = chain.first();
        for (int visited = 0; visited < before && !isLeast(); visited++, link = link.next) {
            if (link.loose && !link.tried && link.miss < effort.nearMiss) {
                progress.checkpoint((double) visited / before);
                Link previous = link.previous;
                if (remove(link)) {
                    // Going on past the changed knot thins the curve evenly, which ends with fewer than eating ahead.
                    link = previous.next;
                    visited++;
                }
            }
        }
        return chain.size() < before;
    }

    private boolean isLeast() {
        return track.closed && chain.size() <= Subdivision.FEWEST_IN_RING;
    }

    private boolean remove(Link link) {
        int loose = 0;
        for (Link next = link;
                next.loose && loose < Math.min(effort.widestSpread(), chain.size() - 1);
                next = next.next) {
            loose++;
        }
        double miss = Double.POSITIVE_INFINITY;
        int last = 0;
        for (int spread : effort.spreads) {
            int count = Math.min(spread, loose);
            if (count != last) {
                miss = Math.min(miss, tryWithout(link, count));
                if (miss <= 1) {
                    return true;
                }
            }
            last = count;
        }
        link.tried = true;
        link.miss = miss;
        return false;
    }

    /** Tries one knot fewer in the place of {@code count}. Returns the error reached, which is at most 1 if it is kept. */
    private double tryWithout(Link link, int count) {
        int vertex = chain.lend(all, link, count, effort.reach);
        patch.thin(vertex, count);
        chain.free(patch, 1);
        few.select(all, effort.stationsPerSpan);
        leastSquares.fitShape(few);
        double worst = few.project(Feet.NEAR_ENOUGH);
        if (worst > effort.hopeless) {
            return worst;
        }
        gaussNewton.restart();
        for (int round = 0; round < SELECTIONS; round++) {
            worst = descend();
            if (worst > 1) {
                return worst;
            }
            all.follow(few);
            worst = all.project(Feet.NEAR_ENOUGH);
            if (worst <= 1) {
                if (!isProven()) {
                    return Math.nextUp(1.0);
                }
                chain.takeBackWithout(all, vertex + count - 1);
                return worst;
            }
            few.select(all, effort.stationsPerSpan);
        }
        return worst;
    }

    private double descend() {
        double worst = few.worst();
        for (int left = effort.steps; left > 0 && worst > NEAR_ENOUGH; left--) {
            if (worst < CLOSING_IN) {
                few.emphasizeWorst();
            }
            double fall = gaussNewton.step(few);
            if (fall > 0) {
                worst = few.worst();
                if (worst > OUT_OF_REACH
                        && worst * StrictMath.pow(1 - fall, FLAGGING * (left - 1) / 2) > OUT_OF_REACH) {
                    break;
                }
            }
        }
        return worst;
    }

    private boolean isProven() {
        if (!corridor.holds(chain.stationBefore())) {
            return false;
        }
        if (track.boundsWidths()) {
            leastSquares.fitWidths(all);
        }
        return corridor.widthsHold();
    }

    /** Brings the curve nearer to the data on the whole, wherever that keeps the tolerance. */
    void polish(Progress progress) {
        int stride = 2 * POLISH_REACH - 1;
        Link link = chain.first();
        for (int visited = 0; visited < chain.size(); visited++, link = link.next) {
            if (visited % stride == POLISH_REACH && link.next != link) {
                progress.checkpoint((double) visited / chain.size());
                chain.lend(all, link, 1, POLISH_REACH);
                chain.free(patch, 0);
                all.sortIntoSpans();
                gaussNewton.restart();
                if (gaussNewton.step(all) > 0 && all.worst() <= 1 && isProven()) {
                    chain.takeBack(all);
                }
            }
        }
    }
}
