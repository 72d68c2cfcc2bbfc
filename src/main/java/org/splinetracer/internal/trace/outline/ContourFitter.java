package org.splinetracer.internal.trace.outline;

import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Fits curves to the contours of one image, after undoing what its pixels and its blur have done to them. */
public final class ContourFitter {
    /** In pixels: the tolerance on a mask, and its bounds on a grey scan. */
    private static final double MASK_TOLERANCE = 0.3;

    private static final double TIGHTEST = 0.2;
    private static final double LOOSEST = 1;

    /** In pixels: the least for a scanned shape with corners, which pin its sides. Found by trial on scanned type. */
    private static final double BETWEEN_CORNERS = 0.23;

    /** In units of the edge's roughness: a tolerance that its noise seldom reaches. */
    private static final double BEYOND_NOISE = 6;

    /** In pixels, and in units of the blur if that is more: the tolerance between two colours without noise. */
    private static final double COLOUR_TOLERANCE = 0.25;

    /**
     * An image was drawn, and not scanned, if it has no more blur than smoothed edges have, and no more noise than that
     * of rounding. The wiggles of its contours are then the shape's own, such as small type has, and not roughness.
     */
    private static final double DRAWN_BLUR = 0.55;

    private static final double DRAWN_NOISE = 0.005;

    /** Points of a scanned edge are left out up to a spacing whose square is this many times blur times tolerance. */
    private static final double THINNING = 3;

    /** A contour must be this many spacings long for that. */
    private static final int FEWEST_THINNED = 24;

    private final double blur;
    private final boolean drawn;
    private final FitOptions options;
    private final boolean toleranceIsChosen;

    private ContourFitter(double blur, boolean drawn, double tolerance, TraceOptions given, TraceLog log) {
        this.blur = blur;
        this.drawn = drawn;
        options = Extractor.fitOptions(given, Math.min(LOOSEST, tolerance), log);
        toleranceIsChosen = !options.tolerance().equals(given.fit().tolerance());
    }

    /** A fitter whose tolerance suits the noise that the ink's edges show, unless the options have one. */
    static ContourFitter of(Ink ink, TraceOptions options, TraceLog log) {
        if (ink.isBilevel()) {
            return new ContourFitter(0, false, MASK_TOLERANCE, options, log);
        }
        boolean drawn = ink.blur() < DRAWN_BLUR && ink.noise() < DRAWN_NOISE;
        double tolerance = drawn
                ? TIGHTEST
                : Math.max(TIGHTEST, BEYOND_NOISE * Math.max(EdgeQuality.roughness(ink), ink.jitter()));
        return new ContourFitter(ink.blur(), drawn, tolerance, options, log);
    }

    /** A fitter for the edges of labels or colours. */
    public static ContourFitter of(Labels labels, TraceOptions options, TraceLog log) {
        double tolerance = labels.blur() == 0 ? MASK_TOLERANCE : COLOUR_TOLERANCE * Math.max(1, labels.blur());
        return new ContourFitter(labels.blur(), labels.blur() < DRAWN_BLUR, tolerance, options, log);
    }

    /**
     * The curve of a contour. That of an open one begins and ends exactly where it does.
     *
     * @param noise the standard deviation of its points in pixels, if that is known and else 0. It may widen a
     *     tolerance that the user did not give.
     */
    public Curve fit(Contour found, double noise, Progress progress) {
        boolean measuring = options.method() == FitOptions.Method.SMOOTH;
        Contour contour = restored(found, drawn && noise < DRAWN_NOISE, measuring);
        // Rounded off, the corners on the image's border would be measured as the object's sharpest bends.
        FitOptions fit = measuring ? options.withCorners(FitOptions.Corners.AUTO) : options;
        double noisy = Math.rint(100 * Math.min(LOOSEST * Math.max(1, blur), BEYOND_NOISE * noise)) / 100;
        double wide = Math.max(noisy, !drawn && contour.hasCorners() ? BETWEEN_CORNERS : 0);
        if (toleranceIsChosen && wide > fit.tolerance().orElse(wide)) {
            fit = fit.withTolerance(wide);
        }
        if (toleranceIsChosen && !measuring && !drawn && !found.isStaircase()) {
            // A chord of this length leaves the tightest bend that the blur allows by a small part of the tolerance.
            double spacing = Math.sqrt(THINNING * blur * fit.tolerance().orElse(0.0));
            contour = spacing > 1 && contour.size() > FEWEST_THINNED * spacing ? contour.thinned(spacing) : contour;
        }
        return Fitter.fit(contour.samples(), fit, progress).curve().withRole(Curve.Role.OUTLINE);
    }

    /** The shape that a contour was made from, as far as that can be told. */
    private Contour restored(Contour found, boolean clean, boolean measuring) {
        EdgeQuality quality = found.isStaircase() ? EdgeQuality.STAIRCASE : EdgeQuality.blurred(blur);
        boolean corners = options.corners() == FitOptions.Corners.AUTO;
        Optional<Contour> polygon =
                quality.staircase && corners && !measuring ? PixelPolygon.of(found) : Optional.empty();
        if (polygon.isPresent()) {
            return polygon.get();
        }
        EdgeQuality own = !corners || (clean && !quality.staircase) ? quality : quality.on(found);
        Contour sharp = corners ? CornerRestoration.restore(found, own, measuring) : found;
        return quality.staircase ? Staircase.smooth(sharp) : Shrinkage.undo(sharp, quality.blur);
    }
}
