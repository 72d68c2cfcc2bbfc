package org.splinetracer.internal.edit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.numeric.Vectors;

/** A new point for the end of a curve. Immutable. */
public final class Click {
    private final double[] place;
    private final boolean corner;
    private final double @Nullable [] pull;

    private Click(double[] place, boolean corner, double @Nullable [] pull) {
        this.place = place.clone();
        this.corner = corner;
        this.pull = pull;
    }

    /** A plain click. At a corner the curve turns sharply, once it goes on. */
    public static Click at(double[] place, boolean corner) {
        return new Click(place, corner, null);
    }

    /** This point with the handle that leaves it drawn out to {@code tip}. */
    public Click pulledTo(double[] tip) {
        double[] vector = Planar.offset(place, tip);
        return new Click(place, corner, Vectors.norm(vector) > 0 ? vector : null);
    }

    double[] place() {
        return place.clone();
    }

    boolean isCorner() {
        return corner;
    }

    /** The vector from the point to the tip of its handle. */
    Optional<double[]> pull() {
        return Optional.ofNullable(pull).map(double[]::clone);
    }
}
