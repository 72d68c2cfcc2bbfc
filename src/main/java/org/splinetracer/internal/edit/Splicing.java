package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import org.splinetracer.curve.Approximation;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/** Joins {@link AugmentedSpline}s, and removes parts of them. The first spline keeps its parameters. */
final class Splicing {
    /** Ends this close, in pixels, are merged: a segment between them would be a kink. */
    private static final double MEETING = 1;

    /** The cosine of the sharpest turn that a joint rounds off: 45°. */
    private static final double ROUNDED_TURN = Math.sqrt(0.5);

    /** Ends up to this far beside each other, in pixels, are taken for parts of one stroke. */
    private static final double NEAR = 5;

    /** They are cut back, a pixel at a time, until the bridge is this many times as long as it is wide. */
    private static final double SLOPE = 4;

    private static final int MOST_CUTS = 12;

    /** Ends this close, in pixels, come from splitting one curve, and are joined without being cut back. */
    private static final double SAME_PLACE = 0.05;

    /** A knot is removed if that moves the curve by less than this, in pixels. */
    private static final double NEGLIGIBLE = 0.2;

    /** A blend's outer spans, as shares of its length. More than a third makes a sharp turn reach further in. */
    private static final double BLEND_SPAN = 0.39;

    private Splicing() {}

    static boolean meet(double[] end, double[] other) {
        return Planar.distance(end, other) <= MEETING;
    }

    /** The cubic between two points with these handles, both along the curve. Without any it is straight. */
    static Bezier segment(double[] from, Optional<double[]> leaving, double[] to, Optional<double[]> arriving) {
        double[] second = Vectors.combine(2.0 / 3, from, 1.0 / 3, to);
        double[] third = Vectors.combine(1.0 / 3, from, 2.0 / 3, to);
        if (leaving.isPresent()) {
            second = Planar.at(second, Planar.shifted(from, 1, leaving.get()));
            third = Planar.at(third, Vectors.combine(0.5, second, 0.5, to));
        }
        if (arriving.isPresent()) {
            third = Planar.at(third, Planar.shifted(to, -1, arriving.get()));
            second = leaving.isPresent() ? second : Planar.at(second, Vectors.combine(0.5, from, 0.5, third));
        }
        return Bezier.of(Points.of(Arrays.asList(from, second, third, to)));
    }

    static Spline appended(Spline spline, Bezier segment, double span) {
        return Spline.join(Arrays.asList(spline, stretched(segment.toSpline(), span)));
    }

    private static Spline stretched(Spline open, double factor) {
        double[] knots = Arrays.stream(open.knots()).map(u -> u * factor).toArray();
        return Spline.of(open.degree(), knots, open.points(), false);
    }

    /** The spline extended to a point at its own speed. It leaves along its tangent unless {@code turns} is set. */
    static Spline bridged(Spline spline, boolean turns, double[] to, Optional<double[]> direction) {
        double[] from = spline.pointAt(spline.end());
        double chord = Planar.distance(from, to);
        Optional<double[]> leaving = turns ? Optional.empty() : Optional.of(tangent(spline, spline.end()));
        Bezier segment = segment(
                from,
                leaving.map(tangent -> Vectors.times(chord / 3, tangent)),
                to,
                direction.map(vector -> Vectors.times(chord / 3, Vectors.unit(vector))));
        Spline longer = appended(spline, segment, Math.max(MEETING, chord) / speed(spline, spline.end()));
        return turns ? longer : new Breakpoint(longer, spline.end()).smoothed();
    }

    /** One spline from the start of the first to the end of the second: smooth, unless they meet at an angle. */
    static Spline joined(Spline first, Spline second) {
        Spline head = first;
        Spline tail = second;
        for (int cut = 0; cut < MOST_CUTS && isOutOfLine(head, tail); cut++) {
            head = head.between(head.start(), head.end() - step(head, head.end()));
            tail = tail.between(tail.start() + step(tail, tail.start()), tail.end());
        }
        Spline reaching = reaching(head, tail);
        if (!runsInto(reaching, tail)) {
            return Spline.join(Arrays.asList(reaching, tail));
        }
        double factor = speed(tail, tail.start()) / speed(reaching, reaching.end());
        Spline both = Spline.join(Arrays.asList(reaching, stretched(tail, factor)));
        return thinned(new Breakpoint(both, reaching.end()).smoothed(), head.end(), reaching.end());
    }

    /** One spline from the start of the first to the end of the second, C² however sharply it turns near a place. */
    static Spline blended(Spline first, Spline second, double[] via) {
        Spline tail = stretched(second, speed(second, second.start()) / speed(first, first.end()));
        Spline longer = withBlend(first, tail, via);
        Spline both = new Breakpoint(Spline.join(Arrays.asList(longer, tail)), longer.end()).withContinuityAtLeast(2);
        return thinned(both, first.end(), longer.end());
    }

    /** The spline connected to its own start, as by {@link #blended}. */
    static Spline blendedShut(Spline open, double[] via) {
        Spline ring = withBlend(open, open, via).closedAtEnds();
        return new Breakpoint(ring, ring.start()).withContinuityAtLeast(2);
    }

    /**
     * The first spline, extended to the start of the second by three cubic spans. Their six control points are the
     * blossoms of the two splines' second-order expansions, so neither spline has to change for the whole to be C².
     */
    private static Spline withBlend(Spline first, Spline second, double[] via) {
        double[] from = first.pointAt(first.end());
        double[] to = second.pointAt(second.start());
        double span = BLEND_SPAN * Math.max(MEETING, Planar.distance(from, via) + Planar.distance(via, to));
        double leaving = span / speed(first, first.end());
        double arriving = span / speed(second, second.start());
        double middle = 2 / (1 / leaving + 1 / arriving);
        double total = leaving + middle + arriving;
        Points points = Points.of(Arrays.asList(
                from,
                expanded(first, first.end(), 0, leaving),
                expanded(first, first.end(), leaving, leaving + middle),
                expanded(second, second.start(), -arriving, -arriving - middle),
                expanded(second, second.start(), 0, -arriving),
                to));
        double[] knots = {0, 0, 0, 0, leaving, leaving + middle, total, total, total, total};
        Spline longer = Spline.join(Arrays.asList(first, Spline.of(3, knots, points, false)));
        return new Breakpoint(longer, first.end()).withContinuityAtLeast(2);
    }

    /** The cubic blossom, at u, u + a and u + b, of a curve with the spline's first two derivatives at u. */
    private static double[] expanded(Spline spline, double u, double a, double b) {
        double[] linear = Vectors.plus(spline.pointAt(u), (a + b) / 3, spline.derivativeAt(u, 1));
        return Vectors.plus(linear, a * b / 6, spline.derivativeAt(u, 2));
    }

    /** Whether two near ends run the same way but overlap or pass each other, so that a bridge would be a kink. */
    private static boolean isOutOfLine(Spline head, Spline tail) {
        double[] gap = Planar.offset(head.pointAt(head.end()), tail.pointAt(tail.start()));
        double[] way = Vectors.unit(Vectors.plus(tangent(head, head.end()), 1, tangent(tail, tail.start())));
        double along = Vectors.dot(gap, way);
        double across = Vectors.norm(Vectors.across(gap, way));
        return runsInto(head, tail)
                && Vectors.norm(gap) > SAME_PLACE
                && across <= NEAR
                && along >= -2 * NEAR
                && along < SLOPE * across;
    }

    /** The range of parameters that a pixel takes at an end, but never much of a short spline. */
    private static double step(Spline spline, double end) {
        return Math.min(1 / speed(spline, end), (spline.end() - spline.start()) / (2 * MOST_CUTS));
    }

    /** The spline without those single knots of a range that it hardly needs. */
    private static Spline thinned(Spline spline, double from, double to) {
        Spline thin = spline;
        for (double u : spline.breaks()) {
            if (u >= from && u <= to && thin.multiplicity(u) == 1) {
                Approximation<Spline> without = thin.withoutKnot(u);
                thin = without.error() <= NEGLIGIBLE ? without.curve() : thin;
            }
        }
        return thin;
    }

    /** The spline joined to its own start. */
    static Spline closed(Spline open) {
        Spline ring = reaching(open, open);
        return runsInto(ring, open)
                ? new Breakpoint(ring.closedAtEnds(), ring.start()).smoothed()
                : ring.closedAtEnds();
    }

    /** The first spline, with a bridge to the second if there is a gap. An end that points away gets a corner. */
    private static Spline reaching(Spline first, Spline second) {
        double[] from = first.pointAt(first.end());
        double[] to = second.pointAt(second.start());
        if (meet(from, to)) {
            return first;
        }
        double[] gap = Planar.offset(from, to);
        Optional<double[]> arriving =
                Optional.of(tangent(second, second.start())).filter(tangent -> Vectors.dot(tangent, gap) > 0);
        return bridged(first, Vectors.dot(tangent(first, first.end()), gap) <= 0, to, arriving);
    }

    private static boolean runsInto(Spline first, Spline second) {
        return first.degree() >= 3
                && Vectors.dot(tangent(first, first.end()), tangent(second, second.start())) >= ROUNDED_TURN;
    }

    private static double[] tangent(Spline spline, double u) {
        return Planar.projection(spline).tangentAt(u);
    }

    /** The speed at an end, kept near the mean speed: at a retracted handle it is zero. */
    private static double speed(Spline spline, double u) {
        Spline plane = Planar.projection(spline);
        double mean = Math.max(MEETING, plane.length(MEETING)) / (spline.end() - spline.start());
        return Math.max(mean / 10, Math.min(mean * 10, Vectors.norm(plane.derivativeAt(u, 1))));
    }

    /** The nearest spline without some knots. An open one is first cut to the part between two parameters. */
    static Spline without(Spline spline, double from, double to, double[] knots) {
        Spline rest = spline.isClosed() ? spline : spline.between(from, to);
        for (double u : Arrays.stream(knots).sorted().toArray()) {
            if (spline.isClosed() || (u > from && u < to)) {
                rest = new Breakpoint(rest, u).withContinuityAtLeast(rest.degree());
            }
        }
        return rest;
    }
}
