package org.splinetracer.internal.fit;

/**
 * The proof that a patch keeps the tolerance both ways: each station is near its foot, and between two feet the curve is
 * near the chord of their stations. Nothing is sampled, so nothing slips through between samples.
 */
final class Corridor {
    /** An arc that this many halvings cannot prove to be inside touches the wall, and counts as outside. */
    private static final int MOST_HALVINGS = 24;

    private final Track track;
    private final Patch patch;
    private final Feet feet;
    private final double[] basis = new double[4];

    /** For feet that leave out no station, and have been projected. */
    Corridor(Feet feet) {
        this.feet = feet;
        track = feet.track;
        patch = feet.patch;
    }

    /** Whether the shape holds everywhere, where {@code before} is the last station before the patch. */
    boolean holds(int before) {
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            if (!holds(v, before)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the shape holds in one span. */
    boolean holds(int v, int before) {
        Span span = patch.spans[v];
        // An arc over a parameter length h is within h² max |C″| / 8 of its own chord.
        double sag = span.greatestAcceleration() / 8;
        int first = feet.firstIn[v];
        int gap = first > 0 ? feet.station[first - 1] : before;
        double from = span.start;
        double off = Double.POSITIVE_INFINITY;
        for (int k = first; k < feet.firstIn[v + 1]; k++) {
            double h = feet.u[k] - from;
            double distance = feet.distance(k);
            boolean plainlyNear = gap < 0 || (distance > off ? distance : off) + sag * h * h <= track.swing[gap];
            if (!(feet.error[k] <= 1 && (plainlyNear || staysNear(span, gap, from, feet.u[k], MOST_HALVINGS)))) {
                return false;
            }
            gap = feet.station[k];
            from = feet.u[k];
            off = distance;
        }
        return gap < 0 || staysNear(span, gap, from, span.end, MOST_HALVINGS);
    }

    /** The distance from a chord is convex, so an arc is near it if the four points of its Bézier polygon are. */
    private boolean staysNear(Span span, int gap, double from, double to, int halvings) {
        if (!(to > from)) {
            return true;
        }
        if (!isNear(span, gap, from, 0) || !isNear(span, gap, to, 0)) {
            return false;
        }
        double leg = (to - from) / 3;
        if (isNear(span, gap, from, leg) && isNear(span, gap, to, -leg)) {
            return true;
        }
        double middle = (from + to) / 2;
        return halvings > 0
                && staysNear(span, gap, from, middle, halvings - 1)
                && staysNear(span, gap, middle, to, halvings - 1);
    }

    private boolean isNear(Span span, int gap, double u, double leg) {
        span.visit(u);
        double x = span.x + leg * span.dx;
        double y = span.y + leg * span.dy;
        double z = span.z + leg * span.dz;
        return track.squaredDistanceToChord(gap, track.next(gap), x, y, z) <= track.swing[gap] * track.swing[gap];
    }

    /** Whether the widths hold everywhere. */
    boolean widthsHold() {
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            if (!widthsHold(v)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the width at each foot in one span is near enough to its station's. */
    boolean widthsHold(int v) {
        for (int k = feet.firstIn[v]; track.boundsWidths() && k < feet.firstIn[v + 1]; k++) {
            patch.spans[v].basis(feet.u[k], basis);
            double given = track.points[feet.station[k] * Patch.AXES + Patch.WIDTH];
            if (!(Math.abs(patch.width(v, basis) - given) <= track.widthTolerance)) {
                return false;
            }
        }
        return true;
    }
}
