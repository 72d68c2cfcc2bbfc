package org.splinetracer.drawing;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.splinetracer.options.FitOptions.Method;

/** How a curve was fitted and how well, in pixels. */
public final class FitReport {
    private final Method method;
    private final double scale;
    private final double maxError;
    private final double rmsError;

    private FitReport(Method method, double scale, double maxError, double rmsError) {
        this.method = method;
        this.scale = scale;
        this.maxError = maxError;
        this.rmsError = rmsError;
    }

    /**
     * The report of one fit.
     *
     * @param scale the smoothing of {@link Method#SMOOTH}, or the tolerance of another method, given or chosen
     */
    public static FitReport of(Method method, double scale, double maxError, double rmsError) {
        return new FitReport(method, scale, maxError, rmsError);
    }

    /** The method. */
    public Method method() {
        return method;
    }

    /** The tolerance that was aimed at; none for {@link Method#SMOOTH}. */
    public OptionalDouble tolerance() {
        return method == Method.SMOOTH ? OptionalDouble.empty() : OptionalDouble.of(scale);
    }

    /** The scale of {@link Method#SMOOTH}; none for the other methods. */
    public OptionalDouble smoothing() {
        return method == Method.SMOOTH ? OptionalDouble.of(scale) : OptionalDouble.empty();
    }

    /** The largest distance from a data point to the curve. */
    public double maxError() {
        return maxError;
    }

    /** The root mean square of those distances. */
    public double rmsError() {
        return rmsError;
    }

    /** False only if a budget of points prevented the fit from meeting its tolerance. */
    public boolean isWithinTolerance() {
        return method == Method.SMOOTH || maxError <= scale;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof FitReport)) {
            return false;
        }
        FitReport that = (FitReport) other;
        return method == that.method
                && Double.compare(scale, that.scale) == 0
                && Double.compare(maxError, that.maxError) == 0
                && Double.compare(rmsError, that.rmsError) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, scale, maxError, rmsError);
    }

    @Override
    public String toString() {
        return method + " at " + scale + ": largest error " + maxError + ", RMS " + rmsError;
    }
}
