package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;

/** The methods {@code balanced} and {@code fewest}: knot insertion until the tolerance holds, then knot removal. */
final class AdaptiveFit {
    /** A line replaces a cubic unless it is this many times as far from the data, and not {@link #NEARLY_STRAIGHT}. */
    private static final double LINE_PREFERENCE = 2;

    /** Data whose RMS distance from a line is below this share of the tolerance count as straight. */
    private static final double NEARLY_STRAIGHT = 0.2;

    /** The thorough passes. Polishing redistributes the errors, so a second pass finds more knots to remove. */
    private static final int PASSES = 2;

    private AdaptiveFit() {}

    /** The curve of all the data. */
    static FittedSpline fit(
            List<DataSection> sections, Tolerances tolerances, RemovalSettings settings, Progress progress) {
        DataPoints data = sections.get(0).data;
        List<FittedSpline> parts = new ArrayList<>();
        double done = 0;
        for (DataSection section : sections) {
            Progress part = progress.part(done / data.gaps(), (done + section.gaps) / data.gaps());
            Targets targets =
                    Targets.of(section, tolerances, Targets.Guides.FEW).tightenedAtJoins();
            parts.add(FittedSpline.of(
                    fit(tolerances.onBudget ? targets : targets.tightenedOnStraightRuns(), settings, part)));
            done += section.gaps;
        }
        return FittedSpline.joined(data, parts);
    }

    private static FootPoints fit(Targets targets, RemovalSettings settings, Progress progress) {
        FootPoints first = KnotInsertion.fit(targets, progress.part(0, 0.1));
        LinkedSpline linked = new LinkedSpline(first);
        KnotReduction reduction = new KnotReduction(targets, linked, RemovalSettings.QUICK);
        double quickly = settings == RemovalSettings.QUICK ? 0.9 : 0.2;
        reduction.removeKnots(progress.part(0.1, quickly));
        reduction.polish(progress.part(quickly, quickly + 0.1));
        if (settings == RemovalSettings.THOROUGH) {
            reduction = new KnotReduction(targets, linked, settings);
            Progress rest = progress.part(quickly + 0.1, 1);
            for (double pass = 0; pass < PASSES; pass++) {
                reduction.removeKnots(rest.part(pass / PASSES, (pass + 0.9) / PASSES));
                reduction.polish(rest.part((pass + 0.9) / PASSES, (pass + 1) / PASSES));
            }
        }
        FootPoints reduced = linked.whole();
        FootPoints feet = isProven(reduced) ? reduced : first;
        if (targets.hasWidths && !targets.boundsWidths()) {
            LeastSquares.fitWidths(feet);
        }
        return feet.local.spanCount() == 1 && targets.heldPoints() == 2 ? straightened(feet) : feet;
    }

    /** Whether a whole curve keeps the tolerance, checked on the knots exactly as they will be stored. */
    private static boolean isProven(FootPoints feet) {
        feet.measure();
        ToleranceCheck check = new ToleranceCheck(feet);
        return check.holds(feet.targets.before(feet.target[0])) && check.widthsHold();
    }

    /** A single cubic, or its chord if that serves about as well. */
    private static FootPoints straightened(FootPoints cubic) {
        Targets targets = cubic.targets;
        LocalSpline local = LocalSpline.along(targets, new double[] {0, targets.length()});
        for (int axis = 0; axis < targets.dimension; axis++) {
            double start = local.points[AXES + axis];
            double end = local.points[4 * AXES + axis];
            local.points[2 * AXES + axis] = start + (end - start) / 3;
            local.points[3 * AXES + axis] = end + (start - end) / 3;
        }
        local.prepare();
        FootPoints line = FootPoints.at(targets, local, targets.along);
        line.project(FootPoints.NEAR_ENOUGH);
        double slight = NEARLY_STRAIGHT * targets.tolerance;
        if (line.cost() > Math.max(LINE_PREFERENCE * LINE_PREFERENCE * cubic.cost(), slight * slight * line.count)) {
            return cubic;
        }
        if (targets.hasWidths) {
            LeastSquares.fitWidths(line);
        }
        return isProven(line) ? line : cubic;
    }
}
