package org.splinetracer.internal.rectify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.CubicConvolution;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.surface.Surface;

/** Flattens the part of an image between two or four curves, evenly by their arc length. */
public final class Unwarp {
    /** The cells each way in which the patch is tried for a fold. */
    private static final int FOLD_CELLS = 48;

    /** A fold that turns over less than this share of the area is the slight overlap at a tip or a corner. */
    private static final double SLIGHT_FOLD = 0.002;

    private final Surface patch;
    private final int width;
    private final int height;
    private final Calibration calibration;

    private Unwarp(Surface patch, Calibration calibration) {
        this.patch = patch;
        this.calibration = calibration;
        width = (int) Math.round(patch.domain().max(0));
        height = (int) Math.round(patch.domain().max(1));
    }

    /**
     * The flattening of the sheet that the curves bound. Its pixels are square, and as fine as the finer side of the
     * image's own.
     *
     * @param margin how far the result reaches past the curves on every side, in its own pixels
     * @throws SplineException if the curves bound no sheet: too few, crossing, or folding it over
     */
    public static Unwarp between(List<Spline> curves, Calibration calibration, int margin) {
        double size = Math.min(calibration.pixelWidth(), calibration.pixelHeight());
        Affine toSquare = Affine.scaling(calibration.pixelWidth() / size, calibration.pixelHeight() / size);
        SheetBorder border = SheetBorder.of(
                curves.stream().map(curve -> curve.transformed(toSquare)).collect(Collectors.toList()));
        long width = Math.round(extent(border.top, border.bottom, border.left, border.right));
        long height = Math.round(extent(border.left, border.right, border.top, border.bottom));
        if (width < 2 || height < 2) {
            throw new SplineException("The curves lie on each other, so there is nothing between them to flatten.");
        }
        Limit.PIXELS.check((width + 2L * margin) * (height + 2L * margin), "The flattened image");
        Surface patch = CoonsPatch.of(border, (int) width, (int) height, margin);
        requireUnfolded(patch, margin);
        return new Unwarp(
                patch.transformed(Affine.scaling(size / calibration.pixelWidth(), size / calibration.pixelHeight())),
                calibration.withPixelSize(size, size, calibration.unit()).withOrigin(0, 0));
    }

    /** The mean length of two sides; but a sheet that bulges between them, like a leaf, is as broad as on average. */
    private static double extent(SheetEdge side, SheetEdge opposite, SheetEdge from, SheetEdge to) {
        return Math.max((side.length() + opposite.length()) / 2, SheetBorder.meanDistance(from, to));
    }

    private static void requireUnfolded(Surface patch, int margin) {
        double forward = 0;
        double backward = 0;
        for (int cell = 0; cell < FOLD_CELLS * FOLD_CELLS; cell++) {
            int row = cell / FOLD_CELLS;
            double u = margin + (patch.domain().max(0) - 2 * margin) * (cell % FOLD_CELLS + 0.5) / FOLD_CELLS;
            double v = margin + (patch.domain().max(1) - 2 * margin) * (row + 0.5) / FOLD_CELLS;
            double[] alongU = patch.derivativeAt(u, v, 1, 0);
            double[] alongV = patch.derivativeAt(u, v, 0, 1);
            double area = alongU[0] * alongV[1] - alongU[1] * alongV[0];
            forward += Math.max(0, area);
            backward += Math.max(0, -area);
        }
        if (backward > SLIGHT_FOLD * forward) {
            throw new SplineException("The patch between these curves folds over itself: let opposite curves start "
                    + "and end across from each other, or flatten a shorter piece.");
        }
    }

    /** The map from a place in the flattened image to the same place in the warped one. */
    public Surface patch() {
        return patch;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The flattened plane, of the same type, by cubic convolution. Outside the scan it is 0, or NaN in floats. */
    public Scan flatten(Scan scan, Progress progress) {
        SurfaceGrid grid = SurfaceGrid.ofPixels(patch, width, height);
        List<Plane> planes = new ArrayList<>();
        int channels = Channels.count(scan);
        for (int channel = 0; channel < channels; channel++) {
            progress.checkpoint((double) channel / channels);
            planes.add(resample(Channels.read(scan, channel), grid));
        }
        return Channels.merge(planes, scan.type(), scan).withCalibration(calibration);
    }

    private Plane resample(Plane source, SurfaceGrid grid) {
        Plane flat = new Plane(width, height);
        Parallel.rows(height, width, (from, to) -> {
            float[] xs = new float[width];
            float[] ys = new float[width];
            for (int row = from; row < to; row++) {
                grid.readRow(row, 0, xs);
                grid.readRow(row, 1, ys);
                CubicConvolution.sample(source, xs, ys, flat, row);
            }
        });
        return flat;
    }
}
