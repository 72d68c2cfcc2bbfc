package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;

/** Replaces a part of a curve by a fit to a freehand path, and leaves the rest as it was. */
public final class Redraw {
    /**
     * Where a curve crosses itself or is closed, several parts lie between the path's ends. Each pixel by which a part
     * differs from the path, in length or at its middle, counts as much as this distance at an end.
     */
    private static final double MISMATCH_WEIGHT = 0.1;

    private final Curve curve;
    private final Spline spline;
    private final ArcLength arc;
    private final double reach;
    private final FitOptions options;
    private final Progress progress;

    private Redraw(Curve curve, double reach, FitOptions options, Progress progress) {
        this.curve = curve;
        this.reach = reach;
        this.options = options;
        this.progress = progress;
        spline = curve.spline();
        arc = spline.arcLength(MISMATCH_WEIGHT);
    }

    /**
     * The curve with the part between the ends of the path redrawn, whichever way the path runs. If only one end of the
     * path is on an open curve, the path replaces the curve from there to the end that it heads for.
     *
     * @param reach how near an end of the path must be to count as on the curve, in pixels
     * @throws SplineException if the path is not on the curve
     */
    public static Curve part(Curve curve, Points path, double reach, FitOptions options, Progress progress) {
        if (curve.spline().dimension() != 2) {
            throw new SplineException("A 3D curve cannot be redrawn in a plane.");
        }
        if (path.size() < 2) {
            throw new SplineException("Redrawing needs a path of at least two points.");
        }
        return new Redraw(curve, reach, options, progress).along(path);
    }

    /** A new curve along a freehand path. */
    static Curve fresh(Points path, FitOptions options, Progress progress) {
        return Fitter.fit(Samples.of(path, false), options, progress).curve();
    }

    private Curve along(Points path) {
        List<Double> starts = near(path.get(0));
        List<Double> ends = near(path.get(path.size() - 1));
        if (!starts.isEmpty() && !ends.isEmpty() && arc.total() > 0) {
            Part forward = likeliest(path, starts, ends);
            Part backward = likeliest(path.reversed(), ends, starts);
            Part part = forward.cost <= backward.cost ? forward : backward;
            if (part.cost < Double.POSITIVE_INFINITY) {
                return Fitter.refit(curve, part.from, part.to, part.path, options, progress);
            }
        } else if (!spline.isClosed() && starts.isEmpty() != ends.isEmpty()) {
            return branched(starts.isEmpty() ? path.reversed() : path);
        }
        throw new SplineException("To redraw a part, start on the curve and end at another place on it.");
    }

    /** The nearest parameter of each span that is within reach of a place. */
    private List<Double> near(double[] place) {
        List<Double> found = new ArrayList<>();
        double[] breaks = spline.breaks();
        List<Bezier> spans = spline.beziers();
        for (int i = 0; i < spans.size(); i++) {
            Spline span = spans.get(i).toSpline();
            if (span.points().bounds().distanceTo(place) <= reach && span.distanceTo(place) <= reach) {
                found.add(Breakpoint.snapped(spline, breaks[i] + span.nearest(place) * (breaks[i + 1] - breaks[i])));
            }
        }
        return found;
    }

    private Part likeliest(Points path, List<Double> starts, List<Double> ends) {
        Part best = new Part(path, 0, 0, Double.POSITIVE_INFINITY);
        double drawn = 0;
        for (int i = 1; i < path.size(); i++) {
            drawn += path.distance(i - 1, i);
        }
        for (double from : starts) {
            for (double end : ends) {
                boolean wraps = spline.isClosed() && end < from;
                double length = arc.at(end) - arc.at(from) + (wraps ? arc.total() : 0);
                double[] middle = spline.pointAt(arc.parameterAt((arc.at(from) + length / 2) % arc.total()));
                double cost = Vectors.distance(spline.pointAt(from), path.get(0))
                        + Vectors.distance(spline.pointAt(end), path.get(path.size() - 1))
                        + MISMATCH_WEIGHT
                                * (Math.abs(length - drawn) + Vectors.distance(middle, path.get(path.size() / 2)));
                if (length > 0 && cost < best.cost) {
                    best = new Part(path, from, wraps ? end + (spline.end() - spline.start()) : end, cost);
                }
            }
        }
        return best;
    }

    /** The curve as far as the start of the path, and then the path. */
    private Curve branched(Points path) {
        double u = Breakpoint.snapped(spline, spline.nearest(path.get(0)));
        int ahead = 1;
        while (ahead + 1 < path.size() && path.distance(0, ahead) < reach) {
            ahead++;
        }
        boolean onward = Vectors.dot(spline.tangentAt(u), Planar.offset(path.get(0), path.get(ahead))) >= 0;
        Side end = u == spline.end() || (onward && u > spline.start()) ? Side.AFTER : Side.BEFORE;
        boolean whole = u == spline.start() || u == spline.end();
        Curve kept = whole ? curve : CurveEdits.split(curve, u).get(end == Side.AFTER ? 0 : 1);
        // The hand starts a little beside the curve; the joint bridges that rather than copying it.
        Points rest = path.slice(Math.min(ahead, path.size() - 2), path.size());
        return CurveEdits.joined(kept, end, fresh(rest, options, progress), Side.BEFORE);
    }

    /** A part of the curve, and the path that would replace it, running the same way. */
    private static final class Part {
        private final Points path;
        private final double from;
        private final double to;
        private final double cost;

        Part(Points path, double from, double to, double cost) {
            this.path = path;
            this.from = from;
            this.to = to;
            this.cost = cost;
        }
    }
}
