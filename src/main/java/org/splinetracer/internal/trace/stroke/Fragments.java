package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.internal.trace.skeleton.SpurPruning;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Drops short paths that are faults of the ink rather than strokes. The limits were found by trial on real scans. */
final class Fragments {
    /** In pen widths, from the middle of the stroke that it stands on: the longest stub. */
    private static final double LONGEST_STUB = 0.8;

    /** The same for a faint stub, whose coverage is within two standard deviations of the noise from the edge's. */
    private static final double LONGEST_FAINT_STUB = 2;

    /** In pen widths: the longest loose piece that may have broken off another stroke. */
    private static final double LONGEST_LOOSE_PIECE = 1.5;

    private Fragments() {}

    /** Drops the bumps on a stroke that were too large to prune from the skeleton, but that no stroke goes on from. */
    static void dropStubs(List<Stroke> strokes, SmoothedInk page, TraceLog log) {
        int before = strokes.size();
        strokes.removeIf(stroke -> stroke.path.freeStart != stroke.path.freeEnd && isStub(stroke.path, page));
        log.removed(before - strokes.size(), "stub", "dropped");
    }

    private static boolean isStub(StrokePath path, SmoothedInk page) {
        int outer = path.inward(path.freeStart, path.length() / 4);
        boolean faint = page.probe.at(path.x[outer], path.y[outer]) < Ink.EDGE + 2 * page.noise;
        return path.length() < (faint ? LONGEST_FAINT_STUB : LONGEST_STUB) * page.pen + SpurPruning.LEAST_REACH;
    }

    /** Drops the loose pieces of broken ink that a longer stroke already covers. */
    static void dropCovered(List<Stroke> strokes, double pen, TraceLog log) {
        int before = strokes.size();
        List<StrokePath> longer = new ArrayList<>();
        for (Stroke stroke : strokes) {
            if (stroke.path.length() >= LONGEST_LOOSE_PIECE * pen) {
                longer.add(stroke.path);
            }
        }
        if (longer.size() < before) {
            PathCoverage drawn = PathCoverage.ofPen(longer, pen / 2);
            strokes.removeIf(stroke -> isCovered(stroke.path, pen, drawn));
        }
        log.removed(before - strokes.size(), "fragment", "dropped");
    }

    private static boolean isCovered(StrokePath path, double pen, PathCoverage drawn) {
        return path.freeStart
                && path.freeEnd
                && path.length() < LONGEST_LOOSE_PIECE * pen
                && drawn.covers(path, 0)
                && drawn.covers(path, path.size - 1);
    }
}
