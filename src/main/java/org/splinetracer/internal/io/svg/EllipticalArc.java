package org.splinetracer.internal.io.svg;

import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.io.shape.Subpath;

/** SVG's arc between two points, as cubics. It is worked out where the ellipse is the unit circle. */
final class EllipticalArc {
    /** A cubic follows 30° of a circle to 1 in 2,500,000 of its radius. */
    private static final double LONGEST_TURN = Math.PI / 6;

    /** A turn that is a whole number of those, except for rounding, gets no extra cubic. */
    private static final double ROUNDING = 1e-6;

    private final double radiusX;
    private final double radiusY;
    private final double tilt;
    private final boolean large;
    private final boolean clockwise;

    EllipticalArc(double radiusX, double radiusY, double tilt, boolean large, boolean clockwise) {
        this.radiusX = Math.abs(radiusX);
        this.radiusY = Math.abs(radiusY);
        this.tilt = tilt;
        this.large = large;
        this.clockwise = clockwise;
    }

    /** Goes from the path's end to a point: straight if a radius is zero, and on a larger ellipse if need be. */
    void addTo(Subpath path, double x, double y) {
        double[] chord = Affine.rotation(-tilt).apply(x - path.x(), y - path.y());
        double halfChord = Math.hypot(chord[0] / radiusX, chord[1] / radiusY) / 2;
        if (!(halfChord > 0 && Double.isFinite(halfChord))) {
            path.add(x, y);
            return;
        }
        double growth = Math.max(1, halfChord);
        double small = 2 * Math.asin(halfChord / growth);
        double turn = (large ? 2 * Math.PI - small : small) * (clockwise ? 1 : -1);
        // The chord is square to the radius halfway along the arc.
        double start = Math.atan2(chord[1] / radiusY, chord[0] / radiusX) - Math.signum(turn) * Math.PI / 2 - turn / 2;
        Affine toPage = Affine.translation(-Math.cos(start), -Math.sin(start))
                .then(Affine.scaling(growth * radiusX, growth * radiusY))
                .then(Affine.rotation(tilt))
                .then(Affine.translation(path.x(), path.y()));
        int count = (int) Math.max(1, Math.ceil(Math.abs(turn) / LONGEST_TURN - ROUNDING));
        for (int i = 0; i < count; i++) {
            Points cubic = onUnitCircle(start + turn * i / count, turn / count).transformed(toPage);
            path.add((i == count - 1 ? cubic.with(2, x, y) : cubic).toArray());
        }
    }

    /** The control points after the first. */
    private static Points onUnitCircle(double from, double turn) {
        double handle = 4 * Math.tan(turn / 4) / 3;
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        return Points.of(2, 1, handle, cos + handle * sin, sin - handle * cos, cos, sin)
                .transformed(Affine.rotation(from));
    }
}
