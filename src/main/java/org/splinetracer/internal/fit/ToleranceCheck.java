package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import java.util.stream.IntStream;

/**
 * Proves that a spline keeps the tolerance both ways: each target is near its foot point, and between two foot points
 * the curve stays in a corridor about the chord of their targets. It uses convex hulls, so no error can hide between
 * samples.
 */
final class ToleranceCheck {
    /** An arc that cannot be proved to be inside after this many halvings counts as outside. */
    private static final int MOST_HALVINGS = 24;

    /** In a long gap the curve heads within 55° of the chord, which lets it run smoothly through the points of a square. */
    private static final double LEAST_COSINE = 0.57;

    /** That is checked down to this many halvings of an arc. */
    private static final int HEADING_HALVINGS = 6;

    private final Targets targets;
    private final LocalSpline local;
    private final FootPoints feet;
    private final double[] basis = new double[4];

    /** The foot points must be projected, and must include every target. */
    ToleranceCheck(FootPoints feet) {
        this.feet = feet;
        targets = feet.targets;
        local = feet.local;
    }

    /** Whether the shape keeps the tolerance in every span. {@code before} is the last target before the first span. */
    boolean holds(int before) {
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            if (!holds(v, before)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the shape keeps the tolerance in one span. */
    boolean holds(int v, int before) {
        Span span = local.spans[v];
        // An arc over a parameter length h is within h² max |C″| / 8 of its own chord.
        double sag = span.greatestAcceleration() / 8;
        int first = feet.firstIn[v];
        int gap = first > 0 ? feet.target[first - 1] : before;
        double from = span.start;
        double off = Double.POSITIVE_INFINITY;
        for (int k = first; k < feet.firstIn[v + 1]; k++) {
            double h = feet.u[k] - from;
            double distance = feet.distance(k);
            boolean plainlyNear = gap < 0 || (distance > off ? distance : off) + sag * h * h <= targets.corridor[gap];
            if (!(feet.error[k] <= 1
                    && (plainlyNear || staysNear(span, gap, from, feet.u[k], MOST_HALVINGS))
                    && advances(span, gap, from, feet.u[k]))) {
                return false;
            }
            gap = feet.target[k];
            from = feet.u[k];
            off = distance;
        }
        return gap < 0 || (staysNear(span, gap, from, span.end, MOST_HALVINGS) && advances(span, gap, from, span.end));
    }

    /**
     * In a long gap, least squares would make loops and zigzags in order to fit the neighbouring points better. So
     * there the curve must also head along the chord, except where it turns at the chord's ends.
     */
    private boolean advances(Span span, int gap, double from, double to) {
        return gap < 0 || !targets.isLongGap(gap) || !(to > from) || headsAlongChord(span, gap, from, to);
    }

    /** The velocity is a parabola, which lies in the cone around the chord if its three Bézier points do. */
    private boolean headsAlongChord(Span span, int gap, double from, double to) {
        int steps = 1 << HEADING_HALVINGS;
        double step = (to - from) / steps;
        for (int done = 0, arc = steps; done < steps; ) {
            double start = from + done * step;
            double half = arc * step / 2;
            if (arc == 1
                    || (heads(span, gap, start, 0)
                            && heads(span, gap, start, half)
                            && heads(span, gap, start + 2 * half, 0))) {
                done += arc;
                arc = Integer.lowestOneBit(done);
            } else if (heads(span, gap, start + half, 0)
                    || isTurning(span, gap * AXES)
                    || isTurning(span, targets.next(gap) * AXES)) {
                arc /= 2;
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean heads(Span span, int gap, double u, double leg) {
        span.evaluate(u);
        double x = span.dx + leg * span.ddx;
        double y = span.dy + leg * span.ddy;
        double z = span.dz + leg * span.ddz;
        int a = gap * AXES;
        int b = targets.next(gap) * AXES;
        double[] points = targets.points;
        double ahead =
                x * (points[b] - points[a]) + y * (points[b + 1] - points[a + 1]) + z * (points[b + 2] - points[a + 2]);
        return ahead >= LEAST_COSINE * Span.length(x, y, z) * targets.gap(gap);
    }

    private boolean isTurning(Span visited, int at) {
        double[] points = targets.points;
        return Span.length(visited.x - points[at], visited.y - points[at + 1], visited.z - points[at + 2])
                <= 2 * targets.tolerance;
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
        span.evaluate(u);
        double x = span.x + leg * span.dx;
        double y = span.y + leg * span.dy;
        double z = span.z + leg * span.dz;
        return targets.squaredDistanceToChord(gap, targets.next(gap), x, y, z)
                <= targets.corridor[gap] * targets.corridor[gap];
    }

    /** Whether the widths keep their tolerance in every span. */
    boolean widthsHold() {
        return !targets.boundsWidths()
                || IntStream.range(FIRST_SPAN, local.endSpan()).allMatch(this::widthsHold);
    }

    /** Whether the width at each foot point in one span is near enough to its target's. */
    boolean widthsHold(int v) {
        for (int k = feet.firstIn[v]; targets.boundsWidths() && k < feet.firstIn[v + 1]; k++) {
            local.spans[v].basis(feet.u[k], basis);
            double given = targets.points[feet.target[k] * AXES + LocalSpline.WIDTH];
            if (!(Math.abs(local.width(v, basis) - given) <= targets.widthTolerance)) {
                return false;
            }
        }
        return true;
    }
}
