package org.splinetracer.internal.edit;

import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.internal.trace.settle.Follow;
import org.splinetracer.internal.trace.settle.Settle;
import org.splinetracer.options.FitOptions;

/** Edits that look at the ink. Each throws a {@link SplineException} where it finds none. */
public final class InkEdits {
    /** The search for a stroke's way is only good to about this, in pixels, so a joint leaves that much to a bridge. */
    private static final double JOINT_ROOM = 3;

    private InkEdits() {}

    /** The curve settled on the stroke beneath it, or on the edge if it is an outline. */
    public static Curve snapped(Curve curve, Ink ink, Progress progress) {
        if (curve.spline().dimension() != 2) {
            throw new SplineException("A curve in space cannot be snapped to a plane of the image.");
        }
        return Settle.onInk(curve, ink, FitOptions.defaults(), progress);
    }

    /** The curve along a stroke, or along an edge for the role of an outline, between two places near it. */
    public static Curve followed(Ink ink, double[] from, double[] to, Curve.Role role, Progress progress) {
        return Follow.between(ink, from, to, role, FitOptions.defaults(), progress);
    }

    /** The open curve, gone on from its end along the ink to a place. With {@code shy}, it stops just short. */
    static Curve followedOn(Curve curve, double[] to, boolean shy, Ink ink, Curve.Role role, Progress progress) {
        Curve path = followed(ink, Curves.end(curve, Side.AFTER), to, role, progress);
        return Curves.joined(curve, Side.AFTER, trimmed(path, shy), Side.BEFORE);
    }

    private static Curve trimmed(Curve path, boolean atBothEnds) {
        Spline spline = Stacked.of(path);
        ArcLength arc = path.spline().arcLength(JOINT_ROOM / 100);
        double room = Math.min(JOINT_ROOM, arc.total() / 3);
        double to = atBothEnds ? arc.parameterAt(arc.total() - room) : spline.end();
        return room > 0 ? Stacked.toCurve(path, spline.between(arc.parameterAt(room), to)) : path;
    }
}
