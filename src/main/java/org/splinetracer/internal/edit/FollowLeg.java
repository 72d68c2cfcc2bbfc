package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Collections;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.snap.Follow;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.options.FitOptions;

/** The edit that one click of Follow or Edge makes: a path along the image, joined to the curves at its ends. Immutable. */
public final class FollowLeg {
    /** Where a leg starts or stops: at a free place, or at an end of an open curve. */
    public static final class Stop {
        /** The index of the curve, or -1. */
        final int curve;

        final Side side;
        final double[] place;

        private Stop(int curve, Side side, double[] place) {
            this.curve = curve;
            this.side = side;
            this.place = place;
        }

        public static Stop at(double[] place) {
            return new Stop(-1, Side.AFTER, place);
        }

        /**
         * The end of a curve that is nearer to a place.
         *
         * @throws SplineException if the curve is closed, or lies in space
         */
        public static Stop atEndOf(Drawing drawing, int index, double[] near) {
            Curve curve = drawing.curves().get(index);
            if (curve.spline().isClosed() || curve.spline().dimension() != 2) {
                throw new SplineException("Curve " + (index + 1) + " is closed or 3D, so no path can be joined to it.");
            }
            Side side = Planar.distance(CurveEdits.end(curve, Side.BEFORE), near)
                            < Planar.distance(CurveEdits.end(curve, Side.AFTER), near)
                    ? Side.BEFORE
                    : Side.AFTER;
            return new Stop(index, side, CurveEdits.end(curve, side));
        }

        boolean isOnCurve() {
            return curve >= 0;
        }
    }

    private final Stop from;
    private final Stop to;
    private final Follow found;

    /**
     * Finds the path, which may take a while.
     *
     * @throws SplineException if nothing runs from one stop to the other
     */
    public FollowLeg(SearchImage image, Stop from, Stop to, Curve.Role role, Progress progress) {
        this.from = from;
        this.to = to;
        found = Follow.through(image, Arrays.asList(from.place, to.place), role, FitOptions.defaults(), progress);
    }

    public Follow found() {
        return found;
    }

    /** The index that the curve with this leg has in what {@link #addedTo} makes of a drawing. */
    int indexIn(Drawing drawing) {
        int own = from.isOnCurve() ? from.curve : drawing.curves().size();
        return to.isOnCurve() ? Math.min(own, to.curve) : own;
    }

    /** The drawing with this leg. A leg between the two ends of one curve closes it, and a new curve lies on a plane. */
    public Drawing addedTo(Drawing drawing, Position plane) {
        Curve piece = CurveEdits.trimmed(found.curve(), from.isOnCurve(), to.isOnCurve())
                .withPosition(plane);
        if (!from.isOnCurve()) {
            return to.isOnCurve()
                    ? replaced(
                            drawing,
                            to.curve,
                            CurveEdits.joined(drawing.curves().get(to.curve), to.side, piece, Side.AFTER))
                    : DrawingEdits.added(drawing, piece);
        }
        Curve longer = CurveEdits.joined(drawing.curves().get(from.curve), from.side, piece, Side.BEFORE);
        if (to.isOnCurve() && to.curve != from.curve) {
            Curve both = CurveEdits.joined(longer, from.side, drawing.curves().get(to.curve), to.side);
            return DrawingEdits.merged(drawing, from.curve, to.curve, both);
        }
        return replaced(drawing, from.curve, to.isOnCurve() ? CurveEdits.closed(longer) : longer);
    }

    private static Drawing replaced(Drawing drawing, int index, Curve curve) {
        return DrawingEdits.changed(drawing, Collections.singleton(index), old -> curve);
    }
}
