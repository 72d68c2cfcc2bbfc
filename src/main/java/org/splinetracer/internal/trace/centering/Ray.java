package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.trace.skeleton.StrokePath;

/** A point and a unit vector. */
public final class Ray {
    public final double x;
    public final double y;
    public final double dx;
    public final double dy;

    public Ray(double x, double y, double dx, double dy) {
        this.x = x;
        this.y = y;
        this.dx = dx;
        this.dy = dy;
    }

    /** Onward from one point of a path, in the direction from another. */
    public static Ray along(StrokePath path, int behind, int at) {
        double length = path.distance(behind, at);
        return new Ray(
                path.x[at], path.y[at], (path.x[at] - path.x[behind]) / length, (path.y[at] - path.y[behind]) / length);
    }

    /** The same direction from another point. */
    public Ray from(double otherX, double otherY) {
        return new Ray(otherX, otherY, dx, dy);
    }

    /** How far along it a point lies. */
    public double ahead(double pointX, double pointY) {
        return (pointX - x) * dx + (pointY - y) * dy;
    }

    /** How far a point lies to its right, as seen on the page. */
    public double aside(double pointX, double pointY) {
        return (pointY - y) * dx - (pointX - x) * dy;
    }
}
