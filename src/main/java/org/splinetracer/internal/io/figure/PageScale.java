package org.splinetracer.internal.io.figure;

import java.util.OptionalDouble;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;

/** How large a drawing's pixels are on a page. That is their true size, unless they have none or are microscopic. */
public final class PageScale {
    /** In millimetres: the size of a pixel that has no other, as in CSS. */
    public static final double CSS_PIXEL = Units.MM_PER_INCH / Units.PIXELS_PER_INCH;

    /** In millimetres: no scanner of paper has finer pixels. One of 4800 dpi has 0.0053. */
    public static final double MICROSCOPIC_PIXEL = 0.005;

    /** In millimetres: pixels finer than those of 1200 dpi are a microscope's too, if all that they show is small. */
    private static final double FINE_PIXEL = 0.02;

    private static final double SMALL_IMAGE = 10;

    /** In millimetres: an enlarged page stays within the 200 inches that PDF viewers open. */
    private static final double LARGEST_ENLARGEMENT = 5000;

    /** In pixels. A drawing smaller than this, on no image, is in some other unit, such as points between 0 and 1. */
    private static final double USUAL_EXTENT = 100;

    /** No renderer draws a page of more pixels a side, and single precision could not place ink on it. */
    private static final double LARGEST_EXTENT = 1e9;

    private final Calibration calibration;
    private final double extent;
    private final double detailScale;
    private final boolean calibrated;
    private final boolean enlarged;

    /** The shorter side of a pixel on the page, in millimetres. */
    private final double pixel;

    /** @throws SplineException if the drawing is absurdly large */
    public PageScale(Drawing drawing, ExportOptions options) {
        calibration = drawing.calibration();
        extent = extent(drawing);
        boolean onImage = drawing.width() > 0 && drawing.height() > 0;
        detailScale = onImage || extent == 0 || options.hasSize() ? 1 : Math.min(1, extent / USUAL_EXTENT);
        OptionalDouble unit = Units.millimetres(calibration.unit());
        double truePixel = shorterSide() * unit.orElse(Double.NaN);
        double whole = Math.max(extent, Math.max(drawing.width(), drawing.height()));
        boolean microscopic = (onImage && truePixel < MICROSCOPIC_PIXEL)
                || (truePixel * detailScale < FINE_PIXEL && truePixel * whole < SMALL_IMAGE);
        enlarged = microscopic && !options.hasSize() && !options.isTrueSize();
        calibrated = unit.isPresent() && !enlarged;
        if (enlarged) {
            pixel = Math.min(CSS_PIXEL / detailScale, LARGEST_ENLARGEMENT / whole);
        } else {
            pixel = calibrated ? truePixel : CSS_PIXEL;
        }
    }

    private static double extent(Drawing drawing) {
        Box all = null;
        for (Curve curve : drawing.curves()) {
            Box box = Figure.padded(curve.spline().points().bounds(), 0);
            all = all == null ? box : all.union(box);
            double reach = Math.max(Math.max(-box.min(0), box.max(0)), Math.max(-box.min(1), box.max(1)));
            if (reach + Figure.widest(curve) > LARGEST_EXTENT) {
                throw new SplineException(
                        "A curve reaches more than a billion pixels from the origin, which no page can show; use JSON or DXF.");
            }
        }
        return all == null ? 0 : Math.max(all.max(0) - all.min(0), all.max(1) - all.min(1));
    }

    private double shorterSide() {
        return Math.min(calibration.pixelWidth(), calibration.pixelHeight());
    }

    /** The width or the height of the curves in pixels, whichever is more. */
    double extent() {
        return extent;
    }

    /** The factor on tolerances and line widths: 1 in pixels, and less for a drawing so small that it is in another unit. */
    public double detailScale() {
        return detailScale;
    }

    /** Whether the page has a physical size. */
    public boolean isCalibrated() {
        return calibrated;
    }

    /** Whether the drawing's physical size was ignored, because no program could show a page so small. */
    public boolean isEnlarged() {
        return enlarged;
    }

    /** The width or height of a pixel on the page, in millimetres. */
    public double millimetres(int axis) {
        return pixel * ((axis == 0 ? calibration.pixelWidth() : calibration.pixelHeight()) / shorterSide());
    }

    /** The width or height of a pixel in millimetres as the calibration has it, or NaN if that names no physical unit. */
    public double trueMillimetres(int axis) {
        return (axis == 0 ? calibration.pixelWidth() : calibration.pixelHeight())
                * Units.millimetres(calibration.unit()).orElse(Double.NaN);
    }
}
