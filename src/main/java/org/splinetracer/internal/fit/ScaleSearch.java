package org.splinetracer.internal.fit;

import java.util.List;
import org.splinetracer.base.Progress;

/**
 * Chooses the scale of smoothing from how the residuals grow with it. They level off once the noise is removed, and
 * rise steeply when the shape begins to be lost. The chosen scale is the last on that plateau.
 *
 * <p>Cross-validation would choose a far smaller one. It assumes independent noise, whereas neighbours on an edge or a
 * ridge share theirs; and it optimises the position, whereas curvature needs more smoothing.
 */
final class ScaleSearch {
    /** The ratio between the scales that are tried. */
    private static final double STEP = 1.25;

    /**
     * On the plateau, the RMS residual grows with less than this power of the scale. Lost shape grows with up to the
     * 6th.
     */
    private static final double LEVEL = 0.7;

    /** Where there is no plateau, the most level step will do if its power is below this. */
    private static final double NEARLY_LEVEL = 2;

    // The first scale: in pixels, and for points far apart as a share of their spacing.
    private static final double FIRST_PIXELS = 1.3;
    private static final double FIRST_SPACINGS = 0.2;

    // The scale, in the same terms, whose residuals hold most of any noise that is not shared.
    private static final double ROUGH_PIXELS = 2;
    private static final double ROUGH_SPACINGS = 0.6;

    /** Residuals up to this multiple of those at that scale may still be noise. */
    private static final double HEADROOM = 1.6;

    // Residuals up to these sizes in pixels, as RMS and at one point, may be correlated noise.
    private static final double FAINT_RMS = 0.3;
    private static final double FAINT_PEAK = 1;

    /** The noise of fewer points than this cannot be estimated. */
    private static final int FEWEST_POINTS = 12;

    /** For data shorter than this many pixels, the lengths above shrink in proportion. */
    private static final double SHORT = 30;

    private final DataPoints data;
    private final List<SmoothingSpline> smoothers;
    private double rms;
    private double peak;

    ScaleSearch(DataPoints data, List<SmoothingSpline> smoothers) {
        this.data = data;
        this.smoothers = smoothers;
    }

    /** The scale, to three digits. */
    double find(Progress progress) {
        double pixel = Math.min(1, data.length() / SHORT);
        double spacing = data.staircase ? 1 : data.medianGap();
        double first = Math.max(SmoothFit.LEAST_SCALE, Math.max(FIRST_PIXELS * pixel, FIRST_SPACINGS * spacing));
        double rough = data.size < FEWEST_POINTS ? 0 : Math.max(ROUGH_PIXELS * pixel, ROUGH_SPACINGS * spacing);
        double mostRms = FAINT_RMS * pixel;
        double mostPeak = FAINT_PEAK * pixel;
        double chosen = first;
        double flattest = NEARLY_LEVEL;
        measure(first, progress.part(0, 1 - 1 / STEP));
        for (double scale = STEP * first; scale < largestScale() * STEP; scale *= STEP) {
            double before = rms;
            measure(scale, progress.part(1 - first / scale, 1 - first / scale / STEP));
            if (scale <= rough * Math.sqrt(STEP)) {
                mostRms = Math.max(mostRms, HEADROOM * rms);
                mostPeak = Math.max(mostPeak, HEADROOM * peak);
            } else if (rms > mostRms || peak > mostPeak) {
                break;
            }
            double power = StrictMath.log(rms / before) / StrictMath.log(STEP);
            if (power < Math.max(LEVEL, flattest)) {
                flattest = Math.min(flattest, power);
                chosen = scale;
            }
        }
        return NoiseEstimate.rounded(chosen, 3);
    }

    private double largestScale() {
        return smoothers.stream()
                .mapToDouble(SmoothingSpline::largestScale)
                .max()
                .orElse(0);
    }

    private void measure(double scale, Progress progress) {
        double squares = 0;
        double total = 0;
        peak = 0;
        double done = 0;
        for (SmoothingSpline smoother : smoothers) {
            FootPoints feet = smoother.next(scale, progress.part(done / smoothers.size(), ++done / smoothers.size()));
            for (int k = 0; k < feet.count; k++) {
                double weight = feet.targets.weight[k];
                squares += weight * feet.distance(k) * feet.distance(k);
                total += weight;
                peak = Math.max(peak, Math.sqrt(Math.min(1, weight)) * feet.distance(k));
            }
        }
        rms = Math.sqrt(squares / total);
    }
}
