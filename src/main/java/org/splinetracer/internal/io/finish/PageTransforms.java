package org.splinetracer.internal.io.finish;

import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.PlaneTransforms;

/** Rotates and scales a drawing together with its page, which is the image that it lies on. */
final class PageTransforms {
    /** A size that passes a whole number by less than this share of a pixel does so by rounding. */
    private static final double ROUNDING = 1e-6;

    private PageTransforms() {}

    /** The same physical shapes on square pixels. Rotating non-square ones would shear them. */
    static Drawing withSquarePixels(Drawing drawing) {
        Calibration scale = drawing.calibration();
        if (scale.pixelWidth() == scale.pixelHeight()) {
            return drawing;
        }
        double side = Math.min(scale.pixelWidth(), scale.pixelHeight());
        Drawing square = mapped(drawing, Affine.scaling(scale.pixelWidth() / side, scale.pixelHeight() / side));
        return square.withCalibration(square.calibration().withPixelSize(side, side, scale.unit()));
    }

    /** Rotated clockwise, on the smallest page that holds the rotated one. */
    static Drawing rotated(Drawing drawing, double degrees) {
        return mapped(drawing, Affine.rotation(Math.toRadians(degrees)));
    }

    /** With its coordinates multiplied by a factor, on square pixels of a new size. Depths grow as the rest does. */
    static Drawing scaled(Drawing drawing, double factor, double pixelSize, String unit) {
        Calibration old = drawing.calibration();
        Drawing scaled = mapped(drawing, Affine.scaling(factor, factor));
        return scaled.withCalibration(scaled.calibration()
                .withPixelSize(pixelSize, pixelSize, unit)
                .withPixelDepth(old.pixelDepth() / old.pixelWidth() * factor * pixelSize));
    }

    private static Drawing mapped(Drawing drawing, Affine linear) {
        int width = drawing.width();
        int height = drawing.height();
        Box page = Points.of(2, 0, 0, width, 0, 0, height, width, height)
                .transformed(linear)
                .bounds();
        Affine map = linear.then(Affine.translation(-page.min(0), -page.min(1)));
        List<Curve> curves = drawing.curves().stream()
                .map(curve -> PlaneTransforms.applied(curve, map))
                .collect(Collectors.toList());
        Calibration scale = drawing.calibration();
        if (scale.originX() != 0 || scale.originY() != 0) {
            double[] origin = map.apply(scale.originX(), scale.originY());
            scale = scale.withOrigin(origin[0], origin[1]);
        }
        return drawing.withCurves(curves).withSize(side(page, 0), side(page, 1)).withCalibration(scale);
    }

    private static int side(Box page, int axis) {
        double side = Math.ceil(page.max(axis) - page.min(axis) - ROUNDING);
        if (side > Integer.MAX_VALUE) {
            throw new SplineException("At that size its page would be billions of pixels wide; ask for a smaller one.");
        }
        return (int) side;
    }
}
