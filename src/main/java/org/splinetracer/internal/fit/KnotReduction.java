package org.splinetracer.internal.fit;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.fit.LinkedSpline.Link;

/**
 * Removes knots from a curve for as long as it keeps the tolerance. Each trial refits a few spans with one knot fewer,
 * and is kept only if a {@link ToleranceCheck} passes. So the curve is valid throughout, and the time is linear.
 */
final class KnotReduction {
    /**
     * A trial's steps stop at this share of the tolerance, which leaves a margin for the targets that were not
     * selected.
     */
    private static final double NEAR_ENOUGH = 0.97;

    /** Below this many tolerances, the steps minimise the largest error instead of the sum of squares. */
    private static final double MINIMAX_BELOW = 2;

    /** A trial is abandoned if its remaining steps are predicted to end above this many tolerances. */
    private static final double OUT_OF_REACH = 1.5;

    /** The prediction takes each step to gain this power of what the last one gained. */
    private static final double SLOWDOWN = 0.6;

    /** How often a trial may select targets. It selects again if one that was left out is too far. */
    private static final int SELECTIONS = 2;

    /** Polishing moves this many points on each side at a time, and its windows overlap by two points. */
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

    /** Sweeps along the curve until no more knots can be removed. */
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
                    // Skipping the changed knot thins the curve evenly, which ends with fewer knots than staying here
                    // does.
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

    /** Reduces the sum of squared distances, wherever that keeps the tolerance. */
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
