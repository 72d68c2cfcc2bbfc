package org.splinetracer.internal.edit;

import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.snap.Follow;
import org.splinetracer.options.FitOptions;

/** Edits that look at the ink. Each throws a {@link SplineException} where it finds none. */
public final class InkEdits {
    /** The ink says little about a curve this near to a joint or a corner, in pixels. */
    private static final double JOINT_ROOM = 3;

    private InkEdits() {}

    /** The curve settled on the stroke beneath it, or on the edge if it is an outline. Corners stay corners. */
    public static Curve snapped(Curve curve, Ink ink, Progress progress) {
        if (curve.spline().dimension() != 2) {
            throw new SplineException("A curve in space cannot be snapped to a plane of the image.");
        }
        return CornerSnap.onInk(curve, ink, progress);
    }

    /** The curve along a stroke, or along an edge for the role of an outline, between two places near it. */
    public static Curve followed(Ink ink, double[] from, double[] to, Curve.Role role, Progress progress) {
        return Follow.between(ink, from, to, role, FitOptions.defaults(), progress);
    }

    /** The path without its very start or end, where it is to be joined to a curve that lies a little beside it. */
    static Curve trimmed(Curve path, boolean atStart, boolean atEnd) {
        Spline spline = AugmentedSpline.of(path);
        ArcLength arc = path.spline().arcLength(JOINT_ROOM / 100);
        double room = Math.min(JOINT_ROOM, arc.total() / 3);
        double from = atStart ? arc.parameterAt(room) : spline.start();
        double to = atEnd ? arc.parameterAt(arc.total() - room) : spline.end();
        return (atStart || atEnd) && from < to ? AugmentedSpline.toCurve(path, spline.between(from, to)) : path;
    }
}
