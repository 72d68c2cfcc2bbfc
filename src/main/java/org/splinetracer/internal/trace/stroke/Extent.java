package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.trace.skeleton.StrokePath;

/** The bounds of some paths, and their length. It grows as paths are added. */
final class Extent {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    double length;

    /** Adds the ink of a path, with its width. */
    Extent add(StrokePath path) {
        for (int i = 0; i < path.size; i++) {
            left = Math.min(left, path.x[i] - path.radius[i]);
            top = Math.min(top, path.y[i] - path.radius[i]);
            right = Math.max(right, path.x[i] + path.radius[i]);
            bottom = Math.max(bottom, path.y[i] + path.radius[i]);
        }
        length += path.length() + path.radius[0];
        return this;
    }

    Extent add(Extent other) {
        left = Math.min(left, other.left);
        top = Math.min(top, other.top);
        right = Math.max(right, other.right);
        bottom = Math.max(bottom, other.bottom);
        length += other.length;
        return this;
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double middleY() {
        return (top + bottom) / 2;
    }
}
