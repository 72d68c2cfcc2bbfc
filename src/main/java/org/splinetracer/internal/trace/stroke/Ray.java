package org.splinetracer.internal.trace.stroke;

/** A point and a unit vector. */
final class Ray {
    final double x;
    final double y;
    final double dx;
    final double dy;

    Ray(double x, double y, double dx, double dy) {
        this.x = x;
        this.y = y;
        this.dx = dx;
        this.dy = dy;
    }

    /** Onward from one point of a track, in the direction from another. */
    static Ray along(Track track, int behind, int at) {
        double length = track.distance(behind, at);
        return new Ray(
                track.x[at],
                track.y[at],
                (track.x[at] - track.x[behind]) / length,
                (track.y[at] - track.y[behind]) / length);
    }
}
