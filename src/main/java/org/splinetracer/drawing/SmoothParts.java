package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Roots;
import org.splinetracer.internal.numeric.Vectors;

/**
 * The parts of a curve whose curvature counts. They exclude its corners, its runs along the image's border, and the
 * surroundings of a stationary point (a stop), where the speed is zero and the curvature may be unbounded.
 */
final class SmoothParts {
    /** Smaller jumps in direction come from the rounding of coordinates in other programs' files. */
    private static final double CORNER_ANGLE = Math.toRadians(2);

    /** The pixels left out on each side of a stop: an image shows nothing smaller. */
    private static final double STOP_MARGIN = 0.5;

    /** A speed or a deviation from straightness below this share of a span's size counts as zero. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Rounding splits a multiple root of the speed at a span's end into several, up to this far from it. */
    private static final double AT_END = 1e-3;

    /** A lobe that turns by fewer radians is rounding on a straight part, and has no sign. */
    private static final double LEAST_TURN = 1e-6;

    private final List<SmoothArc> arcs = new ArrayList<>();
    private final Spline spline;
    private final BorderContact border;
    private final Affine toPhysical;
    private final double[] starts;

    SmoothParts(Spline pixels, BorderContact border, Affine toPhysical) {
        this.spline = withStopsAsKnots(pixels);
        this.border = border;
        this.toPhysical = toPhysical;
        double[] breaks = spline.breaks();
        List<Bezier> spans = spline.beziers();
        for (int i = 0; i < spans.size(); i++) {
            addArcs(spans.get(i), breaks[i], breaks[i + 1]);
        }
        starts = arcs.stream().mapToDouble(SmoothArc::from).toArray();
    }

    /** With a full knot at each stop, a cusp or a tripled d-point is a corner like any other. */
    private static Spline withStopsAsKnots(Spline spline) {
        double[] breaks = spline.breaks();
        List<Bezier> spans = spline.beziers();
        DoubleList knots = new DoubleList();
        for (int i = 0; i < spans.size(); i++) {
            Bezier span = spans.get(i);
            DoubleList candidates = new DoubleList();
            candidates.add(0);
            candidates.addAll(slowestAndFastest(span));
            for (double t : candidates.toArray()) {
                if (stopsAt(span, t)) {
                    double[] repeats = new double[spline.degree()];
                    Arrays.fill(repeats, Vectors.mix(breaks[i], breaks[i + 1], t));
                    knots.addAll(repeats);
                }
            }
        }
        return knots.size() == 0 ? spline : spline.withKnots(knots.toArray());
    }

    private static double[] slowestAndFastest(Bezier span) {
        double[] squaredSpeed = Bernstein.squaredNorm(SmoothArc.velocity(span));
        return Arrays.stream(Bernstein.roots(Bernstein.derivative(squaredSpeed)))
                .filter(t -> t > AT_END && t < 1 - AT_END)
                .toArray();
    }

    private static boolean stopsAt(Bezier span, double t) {
        return Vectors.norm(span.derivative().pointAt(t)) < NEGLIGIBLE * size(span);
    }

    private static double size(Bezier span) {
        double size = 0;
        for (int i = 1; i <= span.degree(); i++) {
            size += span.points().distance(i - 1, i);
        }
        return size;
    }

    private void addArcs(Bezier span, double from, double to) {
        boolean straight = span.flatness() <= NEGLIGIBLE * size(span);
        double first = !straight && stopsAt(span, 0) ? pastStop(span) : 0;
        double last = !straight && stopsAt(span, 1) ? 1 - pastStop(span.reversed()) : 1;
        DoubleList places = new DoubleList();
        places.addAll(first, last);
        border.addCrossings(span, places);
        double[] cuts = places.toArray();
        Arrays.sort(cuts);
        for (int i = 1; i < cuts.length; i++) {
            double a = cuts[i - 1];
            double b = cuts[i];
            if (a >= first && b <= last && b - a > NEGLIGIBLE && !border.holds(span.pointAt((a + b) / 2))) {
                Bezier shape = span.between(a, b).transformed(toPhysical);
                arcs.add(new SmoothArc(Vectors.mix(from, to, a), Vectors.mix(from, to, b), shape, straight));
            }
        }
    }

    /** The parameter at which a span that starts at a stop leaves the margin, or 0.5 if that is earlier. */
    private static double pastStop(Bezier span) {
        double[] stop = span.pointAt(0);
        double margin = Math.min(STOP_MARGIN, Vectors.distance(span.pointAt(0.5), stop));
        return Roots.between(t -> Vectors.distance(span.pointAt(t), stop) - margin, 0, 0.5, NEGLIGIBLE * margin);
    }

    /** The arcs, in order along the curve. */
    List<SmoothArc> arcs() {
        return arcs;
    }

    /** The curvature at a parameter of the spline, or NaN where it does not count. */
    double curvatureAt(double u) {
        int found = Arrays.binarySearch(starts, u);
        int index = found >= 0 ? found : -found - 2;
        if (index < 0 || u > arcs.get(index).to()) {
            return Double.NaN;
        }
        SmoothArc arc = arcs.get(index);
        return arc.curvature(u == arc.from() ? 0 : (u - arc.from()) / (arc.to() - arc.from()));
    }

    /** The parameters of the corners, in order, without those that the border makes. */
    double[] corners() {
        return Arrays.stream(spline.corners(CORNER_ANGLE))
                .filter(u -> !border.holds(spline.pointAt(u)))
                .toArray();
    }

    /** The signed turn of each lobe between two inflections, in order, with NaN wherever the curve is not smooth. */
    double[] lobes() {
        double[] corners = corners();
        DoubleList turns = new DoubleList();
        double reached = spline.isClosed() ? spline.start() : Double.NaN;
        for (SmoothArc arc : arcs) {
            if (arc.from() != reached || Arrays.binarySearch(corners, arc.from()) >= 0) {
                turns.add(Double.NaN);
            }
            double from = 0;
            for (double to : arc.inflections()) {
                turns.add(arc.integrate(arc::curvature, from, to));
                from = to;
            }
            turns.add(arc.integrate(arc::curvature, from, 1));
            reached = arc.to();
        }
        if (reached != spline.end()) {
            turns.add(Double.NaN);
        }
        return turns.toArray();
    }

    /** The changes of sign between neighbouring {@link #lobes}, around the seam too. */
    static int inflections(double[] lobes) {
        double[] signed = Arrays.stream(lobes)
                .filter(turn -> Double.isNaN(turn) || Math.abs(turn) >= LEAST_TURN)
                .toArray();
        int count = 0;
        for (int i = 0; i < signed.length; i++) {
            count += signed[i] * signed[(i + 1) % signed.length] < 0 ? 1 : 0;
        }
        return count;
    }
}
