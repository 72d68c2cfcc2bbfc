package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Junction;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.options.FitOptions;

/** Edits of whole curves, which keep the pen's widths. For edits of points, see {@link EditableCurve}. */
public final class CurveEdits {
    /** The image says little about a curve this near to a joint or a corner, in pixels. */
    private static final double JOINT_ROOM = 3;

    private CurveEdits() {}

    /** The curve moved by an offset in x and y. */
    public static Curve moved(Curve curve, double[] offset) {
        return curve.transformed(
                Affine.translation(Arrays.copyOf(offset, curve.spline().dimension())));
    }

    /** The parameter of the curve's point that is nearest to a place in the image. */
    public static double nearest(Curve curve, double[] place) {
        return Planar.projection(curve.spline()).nearest(place);
    }

    /** The place of an open curve's start or end. */
    static double[] end(Curve curve, Side end) {
        Spline spline = curve.spline();
        return Planar.xy(spline.pointAt(end == Side.BEFORE ? spline.start() : spline.end()));
    }

    /** The open curve, reversed if necessary so that it runs toward this one of its ends. */
    static Curve toward(Curve curve, Side end) {
        return end == Side.AFTER ? curve : curve.reversed();
    }

    /**
     * The open parts between cuts at these parameters, with the same shape. One cut opens a closed curve.
     *
     * @throws SplineException if there is no cut but at the ends
     */
    public static List<Curve> split(Curve curve, double... parameters) {
        Spline spline = AugmentedSpline.of(curve);
        double range = spline.end() - spline.start();
        double[] cuts = Arrays.stream(parameters)
                .map(u -> Breakpoint.snapped(spline, u))
                .filter(u -> spline.isClosed() || (u > spline.start() && u < spline.end()))
                .sorted()
                .distinct()
                .toArray();
        if (cuts.length == 0) {
            throw new SplineException("A curve can be split only between its ends.");
        }
        NavigableMap<Double, Node> nodes = CurveNodes.of(curve);
        if (spline.isClosed()) {
            new TreeMap<>(nodes).forEach((u, node) -> nodes.put(u + range, node));
        }
        List<Curve> parts = new ArrayList<>();
        for (int i = spline.isClosed() ? 0 : -1; i < cuts.length; i++) {
            double last = spline.isClosed() ? cuts[0] + range : spline.end();
            Spline piece = spline.between(i < 0 ? spline.start() : cuts[i], i + 1 < cuts.length ? cuts[i + 1] : last);
            Curve part = AugmentedSpline.toCurve(curve, withoutSliver(piece));
            parts.add(curve.tSpline().isPresent() ? CurveNodes.attach(part, nodes) : part);
        }
        return parts;
    }

    /** Drops a last span that is only rounding, as when the cut was on a knot past the seam of a closed curve. */
    static Spline withoutSliver(Spline piece) {
        double end = Breakpoint.snapped(piece, piece.end());
        return end > piece.start() ? piece.between(piece.start(), end) : piece;
    }

    /**
     * Two open curves joined at their nearest ends, with the labels and the direction of the first.
     *
     * @throws SplineException if one is closed
     */
    public static Curve joined(Curve first, Curve second) {
        Side own = Side.AFTER;
        Side other = Side.BEFORE;
        for (Side a : Side.values()) {
            for (Side b : Side.values()) {
                if (gap(first, a, second, b) < gap(first, own, second, other)) {
                    own = a;
                    other = b;
                }
            }
        }
        return joined(first, own, second, other);
    }

    private static double gap(Curve first, Side own, Curve second, Side other) {
        return Planar.distance(end(first, own), end(second, other));
    }

    /** As {@link #joined(Curve, Curve)}, at the given ends. A gap is bridged, and only a sharp turn stays a corner. */
    public static Curve joined(Curve first, Side own, Curve second, Side other) {
        if (first.spline().isClosed() || second.spline().isClosed()) {
            throw new SplineException("A closed curve has no end to join: open it first.");
        }
        if (first.spline().dimension() != second.spline().dimension()) {
            throw new SplineException("A 3D curve cannot be joined to a 2D one.");
        }
        Curve head = toward(first, own);
        Curve tail = toward(second, other.opposite());
        Curve inked = withPenOf(tail, Side.BEFORE, head);
        Spline both =
                Splicing.joined(AugmentedSpline.cubic(inked), AugmentedSpline.cubic(withPenOf(head, Side.AFTER, tail)));
        Set<Junction> junctions = new LinkedHashSet<>(first.junctions());
        junctions.addAll(second.junctions());
        return toward(AugmentedSpline.toCurve(inked, both), own).withJunctions(new ArrayList<>(junctions));
    }

    /** A curve without widths takes the one that its partner has at the joint. */
    static Curve withPenOf(Curve partner, Side joint, Curve curve) {
        if (curve.widths().isPresent() || !partner.widths().isPresent()) {
            return curve;
        }
        Spline pen = partner.widths().get();
        return withWidth(curve, pen.pointAt(joint == Side.BEFORE ? pen.start() : pen.end())[0]);
    }

    static Curve withWidth(Curve curve, double width) {
        double[] widths = new double[curve.spline().points().size()];
        Arrays.fill(widths, width);
        return curve.withWidths(widths);
    }

    /** The curve with its end joined to its start, as by {@link #joined}; a closed one stays as it is. */
    public static Curve closed(Curve curve) {
        return curve.spline().isClosed()
                ? curve
                : AugmentedSpline.toCurve(curve, Splicing.closed(AugmentedSpline.cubic(curve)));
    }

    /** A curve within a tolerance in pixels of this one, with fewer points; or this one, if there is none. */
    public static Curve simplified(Curve curve, double tolerance, Progress progress) {
        Curve simple = Fitter.simplify(curve, FitOptions.tolerance(tolerance), progress)
                .curve();
        return simple.spline().dPoints().size() < curve.spline().dPoints().size() ? simple : curve;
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
