package org.splinetracer.internal.io.roi;

import ij.ImagePlus;
import ij.gui.EllipseRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.shape.Polylines;
import org.splinetracer.internal.io.shape.Shapes;
import org.splinetracer.internal.topology.Holes;

/** What any ROI is as points, as curves and as a region. */
public final class RoiShapes {
    /** How near to a curved ROI the polyline through its samples stays, in pixels: far below any fit's tolerance. */
    private static final double FLATNESS = 0.002;

    private RoiShapes() {}

    /**
     * One list for each ROI, and for each part of a composite one. A hole's index counts among these lists.
     *
     * @param image the ROIs' image, if any, which says what plane a plain index into a stack means
     */
    public static List<PointList> pointLists(List<Roi> rois, @Nullable ImagePlus image) {
        List<Roi> owners = new ArrayList<>();
        List<Curve> parts = new ArrayList<>();
        for (Roi roi : rois) {
            for (Curve part : parts(roi, image)) {
                owners.add(roi);
                parts.add(part);
            }
        }
        List<PointList> lists = new ArrayList<>();
        long count = 0;
        for (Curve part : Holes.relinked(parts)) {
            Roi roi = owners.get(lists.size());
            Spline spline = part.spline();
            Points vertices = isRound(roi) || roi instanceof ShapeRoi ? spline.dPoints() : Vertices.of(roi);
            Points samples = samples(roi, spline, vertices);
            count += samples.size();
            Limit.POINTS.check(count, "Along its edges, the set of ROIs");
            lists.add(PointList.of(part.name(), vertices, spline.isClosed())
                    .withSamples(samples)
                    .withLabels(curve -> Polylines.labelledLike(part, curve)));
        }
        return lists;
    }

    /** The pixels inside an area, or the bounds of a line or of points, under the ROI's name. */
    public static Region region(Roi roi) {
        Rectangle box = roi.getBounds();
        String name = SplineRois.name(roi);
        boolean plain = !roi.isArea() || (roi.getType() == Roi.RECTANGLE && roi.getCornerDiameter() == 0);
        if (plain || box.isEmpty()) {
            return Region.rectangle(name, box.x, box.y, box.width, box.height);
        }
        Limit.PIXELS.check((long) box.width * box.height, "The region");
        return Region.masked(name, box.x, box.y, box.width, box.height, (byte[])
                roi.getMask().getPixels());
    }

    /** The shape of a ROI that is not a spline: its parts, or a dot for each of its points. */
    static List<Curve> curves(Roi roi, @Nullable ImagePlus image) {
        if (roi.getType() != Roi.POINT) {
            return parts(roi, image);
        }
        return Vertices.of(roi).toList().stream()
                .map(point -> labelled(Shapes.polyline(Points.of(2, point), false), roi, image))
                .collect(Collectors.toList());
    }

    private static List<Curve> parts(Roi roi, @Nullable ImagePlus image) {
        if (SplineRois.isExact(roi)) {
            return Collections.singletonList(SplineRois.toCurve(roi, image).get());
        }
        return Holes.nested(
                splines(roi).stream()
                        .map(spline -> labelled(spline, roi, image))
                        .collect(Collectors.toList()),
                /* evenOdd= */ true);
    }

    private static List<Spline> splines(Roi roi) {
        Rectangle2D box = roi.getFloatBounds();
        if (roi instanceof ShapeRoi) {
            Shape shape = AffineTransform.getTranslateInstance(roi.getXBase(), roi.getYBase())
                    .createTransformedShape(((ShapeRoi) roi).getShape());
            return Shapes.areas(shape);
        } else if (roi instanceof EllipseRoi) {
            return Collections.singletonList(ellipse(((EllipseRoi) roi).getParams()));
        } else if (roi.getType() == Roi.OVAL) {
            return Collections.singletonList(
                    Shapes.ellipse(box.getCenterX(), box.getCenterY(), box.getWidth() / 2, box.getHeight() / 2));
        } else if (isRound(roi)) {
            int corner = roi.getCornerDiameter();
            return Shapes.areas(new RoundRectangle2D.Double(
                    box.getX(), box.getY(), box.getWidth(), box.getHeight(), corner, corner));
        }
        Points vertices = Vertices.of(roi);
        if (vertices.size() == 0) {
            throw new SplineException("A ROI has no points.");
        }
        return Collections.singletonList(Shapes.polyline(vertices, roi.isArea()));
    }

    /** ImageJ gives the two ends of the major axis, and the ratio of the axes. */
    private static Spline ellipse(double[] axis) {
        double dx = axis[2] - axis[0];
        double dy = axis[3] - axis[1];
        double radius = Math.hypot(dx, dy) / 2;
        return Shapes.ellipse(0, 0, radius, radius * axis[4])
                .transformed(Affine.rotation(Math.atan2(dy, dx))
                        .then(Affine.translation(axis[0] + dx / 2, axis[1] + dy / 2)));
    }

    private static boolean isRound(Roi roi) {
        return roi instanceof EllipseRoi
                || roi.getType() == Roi.OVAL
                || (roi.getType() == Roi.RECTANGLE && roi.getCornerDiameter() > 0);
    }

    /** The points to fit: the vertices of a clicked or freehand ROI, and points all along the edges of any other. */
    private static Points samples(Roi roi, Spline spline, Points vertices) {
        int type = roi.getType();
        if (spline.degree() > 1 && spline.dimension() == 2) {
            return Polylines.densified(spline.flatten(FLATNESS), false);
        } else if ((type == Roi.TRACED_ROI || type == Roi.COMPOSITE) && Polylines.isStaircase(vertices)) {
            return Polylines.alongStaircase(vertices);
        }
        boolean straight = type == Roi.RECTANGLE
                || type == Roi.LINE
                || type == Roi.ANGLE
                || type == Roi.COMPOSITE
                || roi instanceof RotatedRectRoi
                || SplineRois.isSpline(roi);
        return straight ? Polylines.densified(vertices, spline.isClosed()) : vertices;
    }

    private static Curve labelled(Spline spline, Roi roi, @Nullable ImagePlus image) {
        Curve curve = Curve.of(spline)
                .withName(SplineRois.name(roi))
                .withRole(spline.isClosed() ? Curve.Role.OUTLINE : Curve.Role.STROKE)
                .withPosition(SplineRois.position(roi, image));
        return Optional.ofNullable(roi.getStrokeColor())
                .filter(colour -> !colour.equals(SplineRois.COLOUR))
                .map(Color::getRGB)
                .map(curve::withColour)
                .orElse(curve);
    }
}
