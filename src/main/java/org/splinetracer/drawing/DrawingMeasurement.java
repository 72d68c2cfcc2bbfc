package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;

/**
 * The measurements of a whole drawing, in the unit of its {@link Calibration}. A value that does not apply to it is
 * NaN. {@link CurveNetwork} counts its branches and junctions. Immutable.
 */
public final class DrawingMeasurement {
    private final double width;
    private final double height;
    private final double totalLength;
    private final double netArea;
    private final int strokes;
    private final double meanWidth;
    private final double slant;

    private DrawingMeasurement(Drawing drawing, Progress progress) {
        List<Box> boxes = new ArrayList<>();
        List<double[]> downstrokes = new ArrayList<>();
        double length = 0;
        double area = 0;
        double ink = 0;
        double inkedLength = 0;
        for (Curve curve : drawing.curves()) {
            progress.checkpoint((double) boxes.size() / drawing.curves().size());
            boxes.add(FlatCurve.asSeen(drawing.calibration(), curve.spline()).bounds());
            addDownstrokes(FlatCurve.of(drawing.calibration(), curve).points, downstrokes);
            CalibratedCurve shape = new CalibratedCurve(drawing, curve);
            length += shape.length();
            if (curve.role() == Curve.Role.OUTLINE && shape.enclosesArea()) {
                area += curve.holeOf().isPresent() ? -shape.area() : shape.area();
            }
            if (curve.widths().isPresent()) {
                ink += shape.meanWidth() * shape.length();
                inkedLength += shape.length();
            }
        }
        width = extent(boxes, 0);
        height = extent(boxes, 1);
        totalLength = length;
        netArea = area;
        strokes = (int) drawing.curves().stream()
                .filter(curve -> curve.role() == Curve.Role.STROKE)
                .count();
        meanWidth = ink / inkedLength;
        slant = medianSlant(downstrokes);
    }

    /** Measures all the curves of a drawing together, on whichever planes they lie. */
    public static DrawingMeasurement of(Drawing drawing, Progress progress) {
        return new DrawingMeasurement(drawing, progress);
    }

    private static double extent(List<Box> boxes, int axis) {
        return boxes.stream()
                .reduce(Box::union)
                .map(box -> box.max(axis) - box.min(axis))
                .orElse(Double.NaN);
    }

    /** Adds the slant in radians and the descent of each edge that runs down the image. */
    private static void addDownstrokes(Points line, List<double[]> downstrokes) {
        for (int i = 1; i < line.size(); i++) {
            double descent = line.y(i) - line.y(i - 1);
            if (descent > 0) {
                downstrokes.add(new double[] {StrictMath.atan2(line.x(i - 1) - line.x(i), descent), descent});
            }
        }
    }

    private static double medianSlant(List<double[]> downstrokes) {
        downstrokes.sort(Comparator.comparingDouble(edge -> edge[0]));
        double left = downstrokes.stream().mapToDouble(edge -> edge[1]).sum() / 2;
        for (double[] edge : downstrokes) {
            left -= edge[1];
            if (left <= 0) {
                return Math.toDegrees(edge[0]);
            }
        }
        return Double.NaN;
    }

    /** The width of the bounding box of the curves, without the pen's own width. */
    public double width() {
        return width;
    }

    /** The height of that box. */
    public double height() {
        return height;
    }

    /** The sum of the curves' lengths. */
    public double totalLength() {
        return totalLength;
    }

    /** The area inside the outlines, without their holes. */
    public double netArea() {
        return netArea;
    }

    /** The number of curves that are strokes, dots included. */
    public int strokes() {
        return strokes;
    }

    /** The pen's width, averaged over the length of all the strokes that have one. */
    public double meanWidth() {
        return meanWidth;
    }

    /**
     * The angle of the downstrokes from the vertical, in degrees, and positive if they lean to the right. It is the
     * median over all parts that run down the image, each weighted by its descent.
     */
    public double slant() {
        return slant;
    }
}
