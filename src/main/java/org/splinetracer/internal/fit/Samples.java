package org.splinetracer.internal.fit;

import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;

/** Ordered points to be fitted, with what else is known of them. Immutable. Points may repeat. */
public final class Samples {
    // The arrays are shared within the package, where nothing writes to them.
    final Points points;
    final boolean closed;
    final double @Nullable [] widths;
    final double widthTolerance;
    final int @Nullable [] corners;

    /** Whether the chords between the points are data too, so that the tolerance also holds along them. */
    final boolean chordsAreData;

    private Samples(
            Points points,
            boolean closed,
            double @Nullable [] widths,
            double widthTolerance,
            int @Nullable [] corners,
            boolean chordsAreData) {
        this.points = points;
        this.closed = closed;
        this.widths = widths;
        this.widthTolerance = widthTolerance;
        this.corners = corners;
        this.chordsAreData = chordsAreData;
    }

    /**
     * Points in 2D or 3D. A closed list may repeat its first point at the end, or not.
     *
     * @throws SplineException if there is no point, or they have neither two nor three coordinates
     */
    public static Samples of(Points points, boolean closed) {
        if (points.size() == 0) {
            throw new SplineException("There are no points to fit.");
        }
        if (points.dimension() != 2 && points.dimension() != 3) {
            throw new SplineException("Points to fit need 2 or 3 coordinates, not " + points.dimension() + ".");
        }
        Limit.POINTS.check(points.size(), "The list");
        return new Samples(points, closed, null, Double.POSITIVE_INFINITY, null, false);
    }

    /**
     * These points with the pen's width at each, to be fitted on the same knots.
     *
     * @param tolerance how far the fitted width may be from a given one; if infinite, the widths add no knot
     */
    public Samples withWidths(double[] widths, double tolerance) {
        if (!(tolerance > 0)) {
            throw new SplineException("The tolerance of the widths must be above zero, not " + tolerance + ".");
        }
        return new Samples(points, closed, checked(widths), tolerance, corners, chordsAreData);
    }

    /**
     * These points with corners at just these indices, in any order, instead of a search for them. The curve passes
     * through each exactly. Options that forbid corners take priority.
     */
    public Samples withCorners(int[] indices) {
        for (int index : indices) {
            if (index < 0 || index >= points.size()) {
                throw new SplineException(
                        "There is no point at index " + index + " to be a corner, among " + points.size() + ".");
            }
        }
        return new Samples(points, closed, widths, widthTolerance, indices.clone(), chordsAreData);
    }

    Samples withZScaled(double factor) {
        Points scaled = points.transformed(Affine.scaling(1, 1, factor));
        return new Samples(scaled, closed, widths, widthTolerance, corners, chordsAreData);
    }

    /** These points as the vertices of a polyline, all of which is to be followed. */
    Samples asPolyline() {
        return new Samples(points, closed, widths, widthTolerance, corners, true);
    }

    private double[] checked(double[] values) {
        if (values.length != points.size()) {
            throw new SplineException(points.size() + " points need as many widths, not " + values.length + ".");
        }
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && Double.isFinite(values[i]))) {
                throw new SplineException("The width at index " + i + " is " + values[i]
                        + ", but it must be a finite, non-negative number.");
            }
        }
        return values.clone();
    }
}
