package org.splinetracer.drawing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/** A place where strokes cross, touch or end on each other, so that the tracer had to choose how to connect them. */
public final class Junction {
    private final double[] point;
    private final double confidence;

    private Junction(double[] point, double confidence) {
        this.point = point;
        this.confidence = confidence;
    }

    /**
     * A junction at a point, in pixels.
     *
     * @throws SplineException unless the point is finite and the confidence lies from 0 to 1
     */
    public static Junction of(double x, double y, double confidence) {
        if (!Double.isFinite(x) || !Double.isFinite(y) || !(confidence >= 0 && confidence <= 1)) {
            throw new SplineException("A junction needs a finite point and a confidence from 0 to 1.");
        }
        return new Junction(new double[] {x, y}, confidence);
    }

    /** Its x and y, in pixels. */
    public double[] point() {
        return point.clone();
    }

    /** The estimated probability that the strokes are connected here as the pen connected them. */
    public double confidence() {
        return confidence;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Junction
                && Arrays.equals(point, ((Junction) other).point)
                && Double.compare(confidence, ((Junction) other).confidence) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(point) + Double.hashCode(confidence);
    }

    @Override
    public String toString() {
        return "Junction at " + Arrays.toString(point) + " with confidence " + confidence;
    }
}
