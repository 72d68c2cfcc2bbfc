package org.splinetracer.internal.fit;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.fit.LinkedSpline.Link;

/**
 * Takes knots out of a curve that keeps the tolerance, for as long as it still does. Each trial refits a few spans with
 * one knot fewer, and is kept only if the {@link ToleranceCheck} proves it, so the curve is valid throughout and the time is
 * linear.
 */
final class KnotReduction {
    /** A trial's steps end at this share of the tolerance, which leaves a little for the stations that did not steer. */
    private static final double NEAR_ENOUGH = 0.97;

    /** Within this many tolerances, the steps turn from the sum of squares to the largest error. */
    private static final double MINIMAX_BELOW = 2;

    /** A trial is given up if the steps that are left would end this many tolerances off... */
    private static final double OUT_OF_REACH = 1.5;

    /** ...were each to gain this power of what the last gained. */
    private static final double SLOWDOWN = 0.6;

    /** How often a trial may select its stations: again after those left out have proved too far. */
    private static final int SELECTIONS = 2;

    /** A polish moves the points this far on each side, and the next starts where it shares two of them. */
    private static final int POLISH_REACH = 3;

    private final Targets targets;
    private final LinkedSpline linked;
    private final RemovalSettings settings;
    private final LocalSpline local;
    private final FootPoints all;
    private final FootPoints few;
    private final ToleranceCheck check;
    private final GaussNewton gaussNewton;

    KnotReduction(Targets targets, LinkedSpline linked, RemovalSettings settings) {
        this.targets = targets;
        this.linked = linked;
        this.settings = settings;
        local = new LocalSpline(targets.dimension);
        all = new FootPoints(targets, local);
        few = new FootPoints(targets, local);
        check = new ToleranceCheck(all);
        gaussNewton = new GaussNewton(local, targets.tolerance, settings == RemovalSettings.THOROUGH);
    }

    /** Sweeps along the chain until no knot gives way. */
    void removeKnots(Progress progress) {
        Link link = linked.first();
        for (int i = 0; i < linked.size(); i++, link = link.next) {
            link.tried = false;
            link.miss = 0;
        }
        double done = 0;
        while (sweep(progress.part(done, (1 + done) / 2))) {
            done = (1 + done) / 2;
        }
    }

    private boolean sweep(Progress progress) {
        int before = linked.size();
        Link link = linked.first();
        for (int visited = 0; visited < before && !isLeast(); visited++, link = link.next) {
            if (link.removable && !link.tried && link.miss < settings.retryBelow) {
                progress.checkpoint((double) visited / before);
                Link previous = link.previous;
                if (remove(link)) {
                    // Going on past the changed knot thins the curve evenly, which ends with fewer than eating ahead.
                    link = previous.next;
                    visited++;
                }
            }
        }
        return linked.size() < before;
    }

    private boolean isLeast() {
        return targets.closed && linked.size() <= KnotInsertion.FEWEST_PERIODIC_SPANS;
    }

    private boolean remove(Link link) {
        int removable = 0;
        for (Link next = link;
                next.removable && removable < Math.min(settings.widestSpread, linked.size() - 1);
                next = next.next) {
            removable++;
        }
        double miss = Double.POSITIVE_INFINITY;
        for (int spread = 1; spread / 2 < removable; spread *= 2) {
            miss = Math.min(miss, tryWithout(link, Math.min(spread, removable)));
            if (miss <= 1) {
                return true;
            }
        }
        link.tried = true;
        link.miss = miss;
        return false;
    }

    /** Tries one knot fewer in the place of {@code count}. Returns the error reached, which is at most 1 if it is kept. */
    private double tryWithout(Link link, int count) {
        int vertex = linked.checkOut(all, link, count, settings.reach);
        local.thin(vertex, count);
        linked.free(local, 1);
        few.select(all, settings.targetsPerSpan);
        LeastSquares.fitShape(few);
        double worst = few.project(FootPoints.NEAR_ENOUGH);
        if (worst > settings.abandonAbove) {
            return worst;
        }
        gaussNewton.restart();
        for (int round = 0; round < SELECTIONS; round++) {
            worst = descend();
            if (worst > 1) {
                return worst;
            }
            all.follow(few);
            worst = all.project(FootPoints.NEAR_ENOUGH);
            if (worst <= 1) {
                if (!isProven()) {
                    return Math.nextUp(1.0);
                }
                linked.checkInWithout(all, vertex + count - 1);
                return worst;
            }
            few.select(all, settings.targetsPerSpan);
        }
        return worst;
    }

    private double descend() {
        double worst = few.worst();
        for (int left = settings.steps; left > 0 && worst > NEAR_ENOUGH; left--) {
            if (worst < MINIMAX_BELOW) {
                few.reweightByError();
            }
            double fall = gaussNewton.step(few);
            if (fall > 0) {
                worst = few.worst();
                if (worst > OUT_OF_REACH
                        && worst * StrictMath.pow(1 - fall, SLOWDOWN * (left - 1) / 2) > OUT_OF_REACH) {
                    break;
                }
            }
        }
        return worst;
    }

    private boolean isProven() {
        if (!check.holds(linked.targetBefore())) {
            return false;
        }
        if (targets.boundsWidths()) {
            LeastSquares.fitWidths(all);
        }
        return check.widthsHold();
    }

    /** Brings the curve nearer to the data on the whole, wherever that keeps the tolerance. */
    void polish(Progress progress) {
        int stride = 2 * POLISH_REACH - 1;
        Link link = linked.first();
        for (int visited = 0; visited < linked.size(); visited++, link = link.next) {
            if (visited % stride == POLISH_REACH && link.next != link) {
                progress.checkpoint((double) visited / linked.size());
                linked.checkOut(all, link, 1, POLISH_REACH);
                linked.free(local, 0);
                all.sortIntoSpans();
                gaussNewton.restart();
                if (gaussNewton.step(all) > 0 && all.worst() <= 1 && isProven()) {
                    linked.checkIn(all);
                }
            }
        }
    }
}
