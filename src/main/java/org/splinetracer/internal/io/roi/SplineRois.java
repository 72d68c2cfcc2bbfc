package org.splinetracer.internal.io.roi;

import ij.ImagePlus;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.io.json.SplineJson;
import org.splinetracer.internal.io.shape.Polylines;
import org.splinetracer.internal.topology.Holes;
import org.splinetracer.options.FitOptions;

/**
 * Curves as ROIs, and back. The ROI is a fine polygon or polyline that any ImageJ can measure, and its properties hold
 * the exact curve. ImageJ's commands change the vertices and leave the properties stale, so the vertices always say
 * where the curve is, and the properties only what it is. See docs/spline-file.md.
 */
public final class SplineRois {
    /**
     * The colour of a spline's ROI; the ink's own would not show on the ink. Scaling or rotating a ROI drops its
     * properties but keeps its colour, so this one, which no palette offers, still marks it as a spline.
     */
    public static final Color COLOUR = new Color(0xff3d9e);

    private static final String CURVE = "spline-tracer.curve";
    private static final String STEPS = "spline-tracer.steps";

    /** A reshaped ROI is refitted this closely, in pixels: above the polygon's own error after a tenfold scaling. */
    private static final double REFIT_TOLERANCE = 0.25;

    /** Scaling about the centre rounds each vertex, by up to 0.71 pixels, and a closer fit, or corners, would follow the steps. */
    private static final double ROUNDED_TOLERANCE = 0.9;

    private SplineRois() {}

    /**
     * The ROI of a curve, with its name and position. A 3D curve is projected along z.
     *
     * @throws SplineException if it has more spans than a ROI can have vertices
     */
    public static Roi toRoi(Curve curve) {
        SpanSubdivision steps = SpanSubdivision.of(curve.spline());
        Roi roi = Vertices.toRoi(steps.along(curve.spline()), curve.spline().isClosed());
        // ImageJ doesn't escape what it writes of a property, so the name, the only free text, stays out of it.
        roi.setProperty(CURVE, SplineJson.writeCurve(curve.withName("")));
        roi.setProperty(STEPS, steps.toString());
        roi.setStrokeColor(COLOUR);
        if (!curve.name().isEmpty()) {
            roi.setName(curve.name());
        }
        Position position = curve.position();
        if (!position.equals(Position.NONE)) {
            roi.setPosition(position.channel(), position.slice(), position.frame());
        }
        return roi;
    }

    /** Whether the ROI was made by {@link #toRoi}, whatever has been done to it since. */
    public static boolean isSpline(Roi roi) {
        return roi instanceof PolygonRoi
                && roi.getType() != Roi.POINT
                && ((PolygonRoi) roi).getNCoordinates() > 0
                && (roi.getProperty(CURVE) != null
                        || (roi.subPixelResolution() && COLOUR.equals(roi.getStrokeColor())));
    }

    /** Whether it is a spline that has at most been moved, so that {@link #toCurve} is exact. */
    public static boolean isExact(Roi roi) {
        return isSpline(roi) && stored(roi).flatMap(curve -> moved(curve, roi)).isPresent();
    }

    /**
     * The curve of a ROI that {@link #isSpline}, under the ROI's present name and position: the stored curve where the
     * ROI now lies or, if the ROI was reshaped, a fit to it. A hole's index is the stored one, which only {@link
     * #toCurves} puts right.
     *
     * @param image the ROI's image, if any, which says what plane a plain index into a stack means
     */
    public static Optional<Curve> toCurve(Roi roi, @Nullable ImagePlus image) {
        if (!isSpline(roi)) {
            return Optional.empty();
        }
        Optional<Curve> stored = stored(roi);
        Curve curve = stored.flatMap(old -> moved(old, roi)).orElseGet(() -> refitted(roi, stored));
        return Optional.of(curve.withName(name(roi)).withPosition(position(roi, image)));
    }

    /**
     * The curves of any ROIs, ready for a drawing. A ROI that is not a spline gives its own shape, unfitted: straight
     * edges, an ellipse, or a dot for each point. Each hole belongs to the outline that now lies around it.
     */
    public static List<Curve> toCurves(List<Roi> rois, @Nullable ImagePlus image) {
        List<Curve> curves = new ArrayList<>();
        for (Roi roi : rois) {
            Optional<Curve> spline = toCurve(roi, image);
            if (spline.isPresent()) {
                curves.add(spline.get());
            } else {
                curves.addAll(RoiShapes.curves(roi, image));
            }
        }
        return Holes.relinked(curves);
    }

    static String name(Roi roi) {
        return roi.getName() == null ? "" : roi.getName();
    }

    public static Position position(Roi roi, @Nullable ImagePlus image) {
        int index = image != null && roi.getPosition() == 0 ? strandedIndex(roi, image) : roi.getPosition();
        if (image != null && image.getStackSize() == 1) {
            return Position.NONE;
        } else if (image != null && index > 0 && index <= image.getStackSize()) {
            int[] plane = image.convertIndexToPosition(index);
            return Position.of(plane[0], plane[1], plane[2]);
        }
        return Position.of(roi.getCPosition(), Math.max(0, roi.getZPosition()), roi.getTPosition());
    }

    /** The plane of a ROI that a plain stack has left outside by turning slices into frames or back, or else 0. */
    private static int strandedIndex(Roi roi, ImagePlus image) {
        int slice = roi.getZPosition();
        int frame = roi.getTPosition();
        boolean plain = image.getNChannels() == 1 && (slice == 1 || frame == 1);
        return plain && (slice > image.getNSlices() || frame > image.getNFrames()) ? slice * frame : 0;
    }

    /** The curve in the properties, unless they are gone or damaged: the vertices then still show the shape. */
    private static Optional<Curve> stored(Roi roi) {
        try {
            return Optional.ofNullable(roi.getProperty(CURVE)).map(SplineJson::readCurve);
        } catch (SplineException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<Curve> moved(Curve stored, Roi roi) {
        Spline spline = stored.spline();
        return Optional.ofNullable(roi.getProperty(STEPS))
                .filter(text -> roi.isArea() == spline.isClosed())
                .flatMap(text -> SpanSubdivision.parse(text, spline))
                .flatMap(steps -> Vertices.shift(steps.along(spline), Vertices.of(unfitted(roi))))
                .map(shift -> shift[0] == 0 && shift[1] == 0
                        ? stored
                        : stored.transformed(Affine.translation(Arrays.copyOf(shift, spline.dimension()))));
    }

    /** Straighten and wide profiles lay ImageJ's own Fit Spline over the vertices, which is not a change of shape. */
    private static Roi unfitted(Roi roi) {
        if (!((PolygonRoi) roi).isSplineFit()) {
            return roi;
        }
        PolygonRoi plain = (PolygonRoi) roi.clone();
        plain.removeSplineFit();
        return plain;
    }

    private static Curve refitted(Roi roi, Optional<Curve> stored) {
        boolean closed = roi.isArea();
        Points points = Polylines.densified(Vertices.of(roi), closed);
        Samples samples = Samples.of(points, closed);
        Optional<Spline> pen = stored.flatMap(Curve::widths);
        if (pen.isPresent()) {
            samples = samples.withWidths(widthsAt(points, stored.get().spline(), pen.get()), Double.POSITIVE_INFINITY);
        }
        FitOptions options = Vertices.areWhole(roi)
                ? FitOptions.tolerance(ROUNDED_TOLERANCE).withCorners(FitOptions.Corners.NONE)
                : FitOptions.tolerance(REFIT_TOLERANCE);
        Curve fitted = Fitter.fit(samples, options, Progress.NONE).curve();
        if (!stored.isPresent()) {
            return fitted.withRole(closed ? Curve.Role.OUTLINE : Curve.Role.STROKE);
        }
        Curve old = stored.get();
        Curve coloured =
                old.colour().isPresent() ? fitted.withColour(old.colour().getAsInt()) : fitted;
        return closed ? coloured.withRole(old.role()).withHoleOf(old.holeOf()) : coloured;
    }

    /** The old widths, at the same shares of the length. */
    private static double[] widthsAt(Points points, Spline old, Spline pen) {
        ArcLength arc = old.arcLength(REFIT_TOLERANCE);
        double[] along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + points.distance(i - 1, i);
        }
        double scale = along[along.length - 1] > 0 ? arc.total() / along[along.length - 1] : 0;
        return Arrays.stream(along)
                .map(length -> Math.max(0, pen.pointAt(arc.parameterAt(length * scale))[0]))
                .toArray();
    }
}
