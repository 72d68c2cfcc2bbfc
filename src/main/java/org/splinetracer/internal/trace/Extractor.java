package org.splinetracer.internal.trace;

import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Foreground;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** One way from the foreground of a scan to curves. An extractor keeps no state between calls. */
@FunctionalInterface
public interface Extractor<F extends Foreground> {
    /**
     * The curves of a foreground that is not empty, in its own coordinates.
     *
     * @param log receives what was chosen, what was left out, and the reasons to doubt the result
     */
    List<Curve> extract(F foreground, TraceOptions options, TraceLog log, Progress progress);

    /** The user's options for fitting. If they need a tolerance and have none, it is this one, in hundredths. */
    static FitOptions fitOptions(TraceOptions options, double tolerance, TraceLog log) {
        FitOptions fit = options.fit();
        if (fit.tolerance().isPresent() || fit.method() == FitOptions.Method.SMOOTH) {
            return fit;
        }
        double rounded = Math.rint(100 * tolerance) / 100;
        log.chose(FitOptions.TOLERANCE, rounded);
        return fit.withTolerance(rounded);
    }
}
