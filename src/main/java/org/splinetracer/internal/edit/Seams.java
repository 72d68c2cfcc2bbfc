package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/** Puts stacked splines together, and takes parts out of them. The first spline keeps its parameters. */
final class Seams {
    /** Ends this close, in pixels, are merged: a segment between them would be a kink. */
    private static final double MEETING = 1;

    /** The cosine of the sharpest turn that a joint rounds off: 45°. */
    private static final double ROUNDED_TURN = Math.sqrt(0.5);

    private Seams() {}

    static boolean meet(double[] end, double[] other) {
        return Stacked.distance(end, other) <= MEETING;
    }

    /** The cubic between two points with these handles, both along the curve. Without any it is straight. */
    static Bezier segment(double[] from, Optional<double[]> leaving, double[] to, Optional<double[]> arriving) {
        double[] second = Vectors.combine(2.0 / 3, from, 1.0 / 3, to);
        double[] third = Vectors.combine(1.0 / 3, from, 2.0 / 3, to);
        if (leaving.isPresent()) {
            second = Stacked.at(second, Stacked.shifted(from, 1, leaving.get()));
            third = Stacked.at(third, Vectors.combine(0.5, second, 0.5, to));
        }
        if (arriving.isPresent()) {
            third = Stacked.at(third, Stacked.shifted(to, -1, arriving.get()));
            second = leaving.isPresent() ? second : Stacked.at(second, Vectors.combine(0.5, from, 0.5, third));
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

    /** The spline, gone on at its own speed to a point. It leaves along its tangent unless it is to turn. */
    static Spline bridged(Spline spline, boolean turns, double[] to, Optional<double[]> direction) {
        double[] from = spline.pointAt(spline.end());
        double chord = Stacked.distance(from, to);
        Optional<double[]> leaving = turns ? Optional.empty() : Optional.of(tangent(spline, spline.end()));
        Bezier segment = segment(
                from,
                leaving.map(tangent -> Vectors.times(chord / 3, tangent)),
                to,
                direction.map(vector -> Vectors.times(chord / 3, Vectors.unit(vector))));
        Spline longer = appended(spline, segment, Math.max(MEETING, chord) / speed(spline, spline.end()));
        return turns ? longer : new Knot(longer, spline.end()).smoothed();
    }

    /** One spline from the start of the first to the end of the second: smooth, unless they meet at an angle. */
    static Spline joined(Spline first, Spline second) {
        Spline reaching = reaching(first, second);
        double factor = speed(second, second.start()) / speed(reaching, reaching.end());
        boolean smooth = runsInto(reaching, second);
        Spline both = Spline.join(Arrays.asList(reaching, smooth ? stretched(second, factor) : second));
        return smooth ? new Knot(both, reaching.end()).smoothed() : both;
    }

    /** The spline joined to its own start. */
    static Spline closed(Spline open) {
        Spline ring = reaching(open, open);
        return runsInto(ring, open) ? new Knot(ring.closedAtEnds(), ring.start()).smoothed() : ring.closedAtEnds();
    }

    /** The first spline, with a bridge to the second if there is a gap. An end that points away gets a corner. */
    private static Spline reaching(Spline first, Spline second) {
        double[] from = first.pointAt(first.end());
        double[] to = second.pointAt(second.start());
        if (meet(from, to)) {
            return first;
        }
        double[] gap = Stacked.offset(from, to);
        Optional<double[]> arriving =
                Optional.of(tangent(second, second.start())).filter(tangent -> Vectors.dot(tangent, gap) > 0);
        return bridged(first, Vectors.dot(tangent(first, first.end()), gap) <= 0, to, arriving);
    }

    private static boolean runsInto(Spline first, Spline second) {
        return first.degree() >= 3
                && Vectors.dot(tangent(first, first.end()), tangent(second, second.start())) >= ROUNDED_TURN;
    }

    private static double[] tangent(Spline spline, double u) {
        return Stacked.plane(spline).tangentAt(u);
    }

    /** The speed at an end, kept near the mean speed: at a retracted handle it is zero. */
    private static double speed(Spline spline, double u) {
        Spline plane = Stacked.plane(spline);
        double mean = Math.max(MEETING, plane.length(MEETING)) / (spline.end() - spline.start());
        return Math.max(mean / 10, Math.min(mean * 10, Vectors.norm(plane.derivativeAt(u, 1))));
    }

    /** The nearest spline without some knots. An open one is first cut to the part between two parameters. */
    static Spline without(Spline spline, double from, double to, double[] knots) {
        Spline rest = spline.isClosed() ? spline : spline.between(from, to);
        for (double u : Arrays.stream(knots).sorted().toArray()) {
            if (spline.isClosed() || (u > from && u < to)) {
                rest = new Knot(rest, u).tightened(rest.degree());
            }
        }
        return rest;
    }
}
