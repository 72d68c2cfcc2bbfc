package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;

/** Replaces a part of a curve by a fit to a path, which continues the rest with C² unless it turns off sharply. */
final class Refit {
    /** A path that starts beside the curve is blended into it over this many times that offset. */
    private static final double BRIDGE = 6;

    /** The blend is this many pixels longer, so that a small offset does not make a sudden step. */
    private static final double LEAST_BRIDGE = 12;

    /** Parameters that differ by less than this share of the range are the same knot. */
    private static final double SAME_KNOT = 1e-9;

    /** The accuracy in pixels of the lengths by which the old widths are spread over the path. */
    private static final double LENGTH_ACCURACY = 0.01;

    private final Curve curve;
    private final Spline old;
    private final int dimension;
    private final double from;
    private final double to;

    /** What stays before and after the part. Of a closed curve, both are all the rest. */
    private final @Nullable Spline head;

    private final @Nullable Spline tail;

    Refit(Curve curve, double wantedFrom, double wantedTo) {
        this.curve = curve;
        old = Widths.stacked(curve);
        dimension = curve.spline().dimension();
        double range = old.end() - old.start();
        double last = old.isClosed() ? Math.max(old.end(), wantedFrom + range) : old.end();
        from = snapped(old, wantedFrom);
        to = wantedTo > old.end() ? snapped(old, wantedTo - range) + range : snapped(old, wantedTo);
        if (!(wantedFrom >= old.start() && wantedFrom <= old.end() && from < to && wantedTo <= last)) {
            throw new SplineException("There is no part from " + wantedFrom + " to " + wantedTo
                    + " to refit, on a curve that runs from " + old.start() + " to " + old.end() + ".");
        }
        if (old.isClosed()) {
            boolean remains = to - from < (1 - SAME_KNOT) * range;
            head = !remains ? null : to < old.end() ? old.between(to, from + range) : old.between(wrapped(to), from);
            tail = head;
        } else {
            head = from > old.start() ? old.between(old.start(), from) : null;
            tail = to < old.end() ? old.between(to, old.end()) : null;
        }
    }

    /** A parameter from the end on, one turn earlier. */
    private double wrapped(double u) {
        return snapped(old, old.start() + (u - old.end()));
    }

    private static double snapped(Spline spline, double u) {
        double[] breaks = spline.breaks();
        int above = Math.min(breaks.length - 1, Math.max(1, -Arrays.binarySearch(breaks, u) - 1));
        double nearest = u - breaks[above - 1] < breaks[above] - u ? breaks[above - 1] : breaks[above];
        return Math.abs(nearest - u) <= SAME_KNOT * (spline.end() - spline.start()) ? nearest : u;
    }

    Curve to(Points points, FitOptions options, Progress progress) {
        if (points.size() == 0) {
            throw new SplineException("There are no points to fit.");
        }
        if (points.dimension() != dimension) {
            throw new SplineException(
                    "The curve has " + dimension + " coordinates, but the points have " + points.dimension() + ".");
        }
        DataPoints data = DataPoints.of(samples(bridged(points)));
        if (data.size == 1) {
            throw new SplineException("The part would be a single point: give at least two different points.");
        }
        FitProblem fitting = new FitProblem(data, options);
        List<DataSection> sections = DataSection.between(data, fitting.corners());
        Transition start = new Transition(head, false, data, fitting);
        Transition end = new Transition(tail, true, data, fitting);
        // One unit of the new part's parameter is this many of the old curve's, so that the two run equally fast.
        double pace = 1 / Math.sqrt(start.speed(end.speed(1)) * end.speed(start.speed(1)));
        DataSection first = sections.get(0);
        sections.set(0, first.heldTo(start.condition(pace), first.last));
        DataSection last = sections.get(sections.size() - 1);
        sections.set(sections.size() - 1, last.heldTo(last.first, end.condition(pace)));
        Spline part = fitting.withinTolerance(sections, progress).stacked;
        double[] knots = Arrays.stream(part.knots()).map(u -> from + pace * u).toArray();
        return spliced(Spline.of(3, knots, part.points(), false), start.smooth, end.smooth);
    }

    /** The path from the start of the part to its end. */
    private Points bridged(Points points) {
        Spline spline = curve.spline();
        return drawnTo(
                spline.pointAt(from),
                drawnTo(spline.pointAt(to), points.reversed()).reversed());
    }

    /** The points with their start blended into a joint beside it. If the joint is far off, it is added as a point. */
    private static Points drawnTo(double[] joint, Points points) {
        Polyline line = new Polyline(points.dimension(), false, Polyline.padded(points));
        double[] offset = Vectors.minus(joint, points.get(0));
        double bridge = BRIDGE * Vectors.norm(offset) + Math.min(LEAST_BRIDGE, line.length() / 4);
        List<double[]> path = points.toList();
        if (2 * bridge > line.length()) {
            path.add(0, joint);
            return Points.of(path);
        }
        for (int i = 1; i < path.size() && line.along[i] < bridge; i++) {
            double left = 1 - line.along[i] / bridge;
            path.set(i, Vectors.plus(path.get(i), left * left * (3 - 2 * left), offset));
        }
        path.set(0, joint);
        return Points.of(path);
    }

    /** The path, with the old part's widths spread over it by length. */
    private Samples samples(Points points) {
        Samples samples = Samples.of(points, false);
        if (old.dimension() == dimension) {
            return samples;
        }
        Polyline line = new Polyline(dimension, false, Polyline.padded(points));
        ArcLength arc = curve.spline().between(from, to).arcLength(LENGTH_ACCURACY);
        double[] widths = new double[points.size()];
        for (int i = 0; i < widths.length && line.length() > 0; i++) {
            widths[i] =
                    Math.max(0, old.pointAt(arc.parameterAt(arc.total() * (line.along[i] / line.length())))[dimension]);
        }
        return samples.withWidths(widths, Double.POSITIVE_INFINITY);
    }

    private Curve spliced(Spline part, boolean smoothStart, boolean smoothEnd) {
        List<Spline> parts = new ArrayList<>();
        if (head != null && !old.isClosed()) {
            parts.add(head);
        }
        parts.add(part);
        if (tail != null) {
            parts.add(tail);
        }
        Spline whole = Spline.join(parts);
        if (old.isClosed()) {
            whole = whole.closedAtEnds().startingAt(from);
        }
        whole = smoothed(smoothed(whole, smoothEnd, part.end()), smoothStart, from);
        Map<Double, Curve.Joint> joints = new TreeMap<>();
        for (Map.Entry<Double, Curve.Joint> joint : curve.joints().entrySet()) {
            double u =
                    old.isClosed() && joint.getKey() < from ? joint.getKey() + old.end() - old.start() : joint.getKey();
            if (u < from || u > to) {
                joints.put(snapped(whole, u < from ? u : u - to + part.end()), joint.getValue());
            }
        }
        return Widths.unstacked(whole, curve).withJoints(joints);
    }

    /** Where two derivatives agree, two copies of the knot can be removed without moving the curve. */
    private static Spline smoothed(Spline spline, boolean smooth, double near) {
        double u = snapped(spline, near);
        return smooth ? spline.withoutKnot(u).curve().withoutKnot(u).curve() : spline;
    }

    /** One end of the new part, and the old curve that it meets there. */
    private final class Transition {
        private final boolean atEnd;
        private final boolean smooth;
        private final double[] point;

        /** The old curve's derivatives, with the first pointing into the new part. */
        private final double[] velocity;

        private final double[] acceleration;

        Transition(@Nullable Spline kept, boolean atEnd, DataPoints data, FitProblem fitting) {
            this.atEnd = atEnd;
            point = data.row(atEnd ? data.size - 1 : 0);
            velocity = Vectors.times(atEnd ? -1 : 1, derivative(kept, 1));
            acceleration = derivative(kept, 2);
            double[] heading = Vectors.unit(Arrays.copyOf(velocity, dimension));
            smooth = Vectors.norm(heading) > 0 && !fitting.isCorner(heading, atEnd);
        }

        private double[] derivative(@Nullable Spline kept, int order) {
            double[] row = new double[AXES];
            if (kept != null) {
                double[] stacked = kept.derivativeAt(atEnd ? kept.start() : kept.end(), order);
                for (int axis = 0; axis < stacked.length; axis++) {
                    row[axis < dimension ? axis : LocalSpline.WIDTH] = stacked[axis];
                }
            }
            return row;
        }

        double speed(double otherwise) {
            return smooth ? Span.length(velocity[0], velocity[1], velocity[2]) : otherwise;
        }

        EndCondition condition(double pace) {
            return smooth
                    ? EndCondition.continuing(
                            point, Vectors.times(pace, velocity), Vectors.times(pace * pace, acceleration), atEnd)
                    : EndCondition.at(point);
        }
    }
}
