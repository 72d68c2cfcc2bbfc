package org.splinetracer.internal.edit;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;

/** Where a curve is farthest from the ink: from the middle of its stroke, or from the edge if it is an outline. */
public final class Misfit {
    /** Ink is looked for this far to each side, in pixels, and in these steps. */
    private static final double REACH = 20;

    private static final double STEP = 0.25;

    /** Ink wider than this multiple of the pen is a crossing, where the middle of the stroke is not defined. */
    private static final double CROSSING = 1.6;

    private static final int DIRECTIONS = 4;

    private final double[] place;
    private final double[] normal;
    private final double offset;

    private Misfit(double[] place, double[] normal, double offset) {
        this.place = place;
        this.normal = normal;
        this.offset = offset;
    }

    /** The worst place among those a pixel apart along the curve; none for a dot. */
    public static Optional<Misfit> farthest(Curve curve, Ink ink) {
        Spline spline = Planar.projection(curve.spline());
        ArcLength arc = spline.arcLength(STEP);
        boolean outline = curve.role() == Curve.Role.OUTLINE;
        Misfit worst = null;
        for (int station = 0; station + 1 < arc.total(); station++) {
            double u = arc.parameterAt(station + 0.5);
            double[] tangent = spline.tangentAt(u);
            Misfit here = new Misfit(spline.pointAt(u), new double[] {-tangent[1], tangent[0]}, 0);
            double pen = Math.max(
                    ink.penWidth(), curve.widths().map(own -> own.pointAt(u)[0]).orElse(0.0));
            double enough = worst == null ? 0 : worst.distance();
            Misfit least = here.least(probe -> outline ? probe.toEdge(ink) : probe.toMiddle(ink, pen), enough);
            worst = worst == null || least.distance() > enough ? least : worst;
        }
        return Optional.ofNullable(worst);
    }

    /** Past a corner or an end the normal finds nothing, so other directions are tried, until one is near enough. */
    private Misfit least(ToDoubleFunction<Misfit> measure, double enough) {
        Misfit least = new Misfit(place, normal, measure.applyAsDouble(this));
        for (int turn = 1; turn < DIRECTIONS && least.distance() > enough; turn++) {
            double[] direction = Affine.rotation(Math.PI * turn / DIRECTIONS).applyToVector(normal);
            double found = measure.applyAsDouble(new Misfit(place, direction, 0));
            // Along a stroke the ink looks like a crossing, which says nothing.
            least = found != 0 && Math.abs(found) < least.distance() ? new Misfit(place, direction, found) : least;
        }
        return least;
    }

    private double coverage(Ink ink, double along) {
        return ink.at(place[0] + along * normal[0], place[1] + along * normal[1]) - Ink.EDGE;
    }

    /** The offset of the first edge beyond {@code from} in a direction, or the end of the reach. */
    private double edge(Ink ink, double from, double direction) {
        double near = coverage(ink, from);
        for (int step = 1; Math.abs(from + direction * step * STEP) <= REACH; step++) {
            double far = coverage(ink, from + direction * step * STEP);
            if ((far >= 0) != (near >= 0)) {
                return from + direction * (step - far / (far - near)) * STEP;
            }
            near = far;
        }
        return direction * REACH;
    }

    private double toEdge(Ink ink) {
        double left = edge(ink, 0, -1);
        double right = edge(ink, 0, 1);
        return -left < right ? left : right;
    }

    private double toMiddle(Ink ink, double pen) {
        if (coverage(ink, 0) < 0) {
            double near = toEdge(ink);
            double far = edge(ink, near + Math.signum(near) * STEP, Math.signum(near));
            return near + Math.signum(near) * Math.min(pen, Math.abs(far - near)) / 2;
        }
        double left = edge(ink, 0, -1);
        double right = edge(ink, 0, 1);
        return right - left > CROSSING * pen ? 0 : (left + right) / 2;
    }

    /** The place on the curve. */
    public double[] place() {
        return place.clone();
    }

    /** The point of the ink that the curve should pass through. */
    public double[] onInk() {
        return Planar.shifted(place, offset, normal);
    }

    /** In pixels; where there is no ink near, as far as was looked. */
    public double distance() {
        return Math.abs(offset);
    }
}
