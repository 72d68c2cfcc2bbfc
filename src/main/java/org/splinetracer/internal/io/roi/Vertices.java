package org.splinetracer.internal.io.roi;

import ij.gui.Line;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.Arrays;
import java.util.Optional;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;

/** The vertices of ROIs, in the coordinates of everything else: a pixel's centre lies at a half. */
final class Vertices {

    /** ImageJ rounds each vertex to a float at each move and save. The errors of this many roundings are tolerated. */
    private static final int ROUNDINGS = 8;

    /** Coordinates count as at least this large, in case the ROI has been far from the origin and come back. */
    private static final float LEAST_EXTENT = 4096;

    private Vertices() {}

    /** The vertices of any ROI but a composite one. */
    static Points of(Roi roi) {
        FloatPolygon polygon = roi instanceof Line ? ((Line) roi).getFloatPoints() : roi.getFloatPolygon();
        double offset = offset(roi.isArea());
        double[] xy = new double[2 * polygon.npoints];
        for (int i = 0; i < polygon.npoints; i++) {
            xy[2 * i] = polygon.xpoints[i] + offset;
            xy[2 * i + 1] = polygon.ypoints[i] + offset;
        }
        return Points.of(2, xy);
    }

    /** A polygon, or a polyline: ImageJ smooths a freehand ROI before it measures it. */
    static Roi toRoi(Points vertices, boolean closed) {
        float[] x = new float[vertices.size()];
        float[] y = new float[vertices.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = (float) (vertices.x(i) - offset(closed));
            y[i] = (float) (vertices.y(i) - offset(closed));
        }
        Roi roi = new PolygonRoi(x, y, closed ? Roi.POLYGON : Roi.POLYLINE) {
            {
                // A new polygon would have its whole image painted a second time when it is first drawn.
                updateFullWindow = false;
            }
        };
        // A new line takes the width that the user last set for the line tool.
        roi.setStrokeWidth(0);
        return roi;
    }

    /** Whether every vertex has whole coordinates, as ImageJ counts them. */
    static boolean areWhole(Roi roi) {
        return Arrays.stream(of(roi).toArray()).allMatch(value -> (value - offset(roi.isArea())) % 1 == 0);
    }

    private static double offset(boolean area) {
        return area ? 0 : 0.5;
    }

    /** The shift that takes each vertex to its counterpart, if one does. A shift by whole pixels comes out exact. */
    static Optional<double[]> shift(Points from, Points to) {
        if (from.size() != to.size()) {
            return Optional.empty();
        }
        double noise = ROUNDINGS * Math.ulp(Math.max(extent(from.bounds()), extent(to.bounds())));
        double[] shift = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < from.size(); i++) {
                least = Math.min(least, to.get(i, axis) - from.get(i, axis));
                most = Math.max(most, to.get(i, axis) - from.get(i, axis));
            }
            if (most - least > noise) {
                return Optional.empty();
            }
            double middle = (least + most) / 2;
            shift[axis] = Math.abs(middle - Math.rint(middle)) <= noise ? Math.rint(middle) : middle;
        }
        return Optional.of(shift);
    }

    private static float extent(Box box) {
        double extent = LEAST_EXTENT;
        for (int axis = 0; axis < 2; axis++) {
            extent = Math.max(extent, Math.max(-box.min(axis), box.max(axis)));
        }
        return (float) extent;
    }
}
