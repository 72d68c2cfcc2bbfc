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

    /** In pixels: the most that noise moves the edge between two colours of a drawn image. */
    private static final double DRAWN_JITTER = 0.005;

    /** Roughness widens the tolerance up to this share of the ink's width. */
    private static final double WIDTH_SHARE = 0.2;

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
        // The wiggles of a drawn contour are the shape's own, such as small type has, and not roughness.
        if (ink.isAntialiased()) {
            return new ContourFitter(Math.min(ink.blur(), Ink.ANTIALIASED_BLUR), true, TIGHTEST, options, log);
        }
        // On small, thin shapes the roughness is mostly their own detail.
        double rough = Math.min(BEYOND_NOISE * EdgeQuality.roughness(ink), WIDTH_SHARE * ink.penWidth());
        return new ContourFitter(
                ink.blur(), false, Math.max(TIGHTEST, Math.max(rough, BEYOND_NOISE * ink.jitter())), options, log);
    }

    /** A fitter for the edges of labels or colours. */
    public static ContourFitter of(Labels labels, TraceOptions options, TraceLog log) {
        double tolerance = labels.blur() == 0 ? MASK_TOLERANCE : COLOUR_TOLERANCE * Math.max(1, labels.blur());
        return new ContourFitter(labels.blur(), labels.blur() < Ink.ANTIALIASED_BLUR, tolerance, options, log);
    }

    /**
     * The curve of a contour. That of an open one begins and ends exactly where it does.
     *
     * @param noise the standard deviation of its points in pixels, if that is known and else 0. It may widen a
     *     tolerance that the user did not give.
     */
    public Curve fit(Contour found, double noise, Progress progress) {
        boolean measuring = options.method() == FitOptions.Method.SMOOTH;
        Contour contour = restored(found, drawn && noise < DRAWN_JITTER, measuring);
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
        EdgeQuality own = clean && !quality.staircase ? EdgeQuality.DRAWN : corners ? quality.on(found) : quality;
        Contour sharp = corners ? CornerRestoration.restore(found, own, measuring) : found;
        return quality.staircase ? Staircase.smooth(sharp) : Shrinkage.undo(sharp, quality.blur);
    }
}
