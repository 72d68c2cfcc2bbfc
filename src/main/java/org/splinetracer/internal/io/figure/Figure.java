package org.splinetracer.internal.io.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.internal.topology.Holes;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;
import org.splinetracer.options.ExportOptions.Pen;

/** The painted paths of a drawing on their page, in the drawing's pixels, with the physical size of that page. */
public final class Figure {
    /**
     * The lengths below are in pixels for a drawing at least this large. A smaller one is in some other unit, such as
     * control points between 0 and 1, and they shrink with it.
     */
    private static final double USUAL_EXTENT = 100;

    /** No renderer draws a page of more pixels a side, and single precision could not place ink on it. */
    private static final double LARGEST_EXTENT = 1e9;

    private static final double LINE_WIDTH = 1;
    private static final double THINNEST_LINE = 0.05;
    private static final double MARGIN = 2;
    private static final double DEGREE_TOLERANCE = 0.005;
    private static final double PEN_OUTLINE_TOLERANCE = 0.04;
    private static final int DECIMALS = 3;
    private static final int WIDTH_SAMPLES = 8;

    private final Drawing drawing;
    private final Pen pen;
    private final double detailScale;
    private final List<PaintedPath> paths = new ArrayList<>();
    private final Box page;

    private Figure(Drawing drawing, Pen pen, boolean cropped) {
        this.drawing = drawing;
        this.pen = pen;
        boolean onImage = drawing.width() > 0 && drawing.height() > 0;
        double extent = extent(drawing);
        detailScale = onImage || extent == 0 ? 1 : Math.min(1, extent / USUAL_EXTENT);
        for (List<Curve> curves : Holes.grouped(drawing.curves(), this::isFilled)) {
            paths.add(isFilled(curves.get(0)) ? fill(curves) : stroke(curves.get(0)));
        }
        boolean whole = paths.isEmpty() || (onImage && !cropped);
        page = whole ? box(0, 0, Math.max(1, drawing.width()), Math.max(1, drawing.height())) : inkBounds();
        paths.addAll(0, Underlay.of(paths, extent, detailScale));
    }

    /**
     * The figure of a drawing.
     *
     * @param usual the page of the format, where the options leave it open
     * @throws SplineException if the drawing is absurdly large
     */
    public static Figure of(Drawing drawing, ExportOptions options, Page usual) {
        return new Figure(drawing, options.pen(), (options.page() == Page.AUTO ? usual : options.page()) == Page.INK);
    }

    private static double extent(Drawing drawing) {
        Box all = null;
        for (Curve curve : drawing.curves()) {
            Box box = padded(curve.spline().points().bounds(), 0);
            all = all == null ? box : all.union(box);
            if (reach(box) + widest(curve) > LARGEST_EXTENT) {
                throw new SplineException(
                        "A curve reaches more than a billion pixels from the origin, which no page can show; use JSON or DXF.");
            }
        }
        return all == null ? 0 : Math.max(all.max(0) - all.min(0), all.max(1) - all.min(1));
    }

    private static double reach(Box box) {
        return Math.max(Math.max(-box.min(0), box.max(0)), Math.max(-box.min(1), box.max(1)));
    }

    private boolean isFilled(Curve curve) {
        return pen != Pen.LINE
                && curve.role() == Curve.Role.OUTLINE
                && curve.spline().isClosed();
    }

    private PaintedPath fill(List<Curve> curves) {
        return new PaintedPath(curves, path(curves), 0);
    }

    private PaintedPath stroke(Curve curve) {
        List<Curve> curves = Collections.singletonList(curve);
        if (pen == Pen.LINE || !curve.widths().isPresent()) {
            return new PaintedPath(curves, path(curves), LINE_WIDTH * detailScale);
        }
        Spline widths = curve.widths().get();
        double narrowest = widths.points().bounds().min(0);
        double tolerance = PEN_OUTLINE_TOLERANCE * detailScale;
        boolean varies = pen == Pen.VARYING && widest(curve) - narrowest > 2 * tolerance;
        CubicPath penOutline = varies ? PenOutline.of(curve.spline(), widths, tolerance) : null;
        double mean = Math.max(THINNEST_LINE * detailScale, meanWidth(curve.spline(), widths));
        PaintedPath even = new PaintedPath(curves, path(curves), mean);
        return penOutline == null || penOutline.isEmpty()
                ? even
                : even.withPenOutline(penOutline, Math.max(THINNEST_LINE * detailScale, narrowest));
    }

    private CubicPath path(List<Curve> curves) {
        List<Spline> splines = new ArrayList<>();
        curves.forEach(curve -> splines.add(curve.spline()));
        return along(splines);
    }

    /** The path along some splines, as closely as this figure needs it. */
    public CubicPath along(List<Spline> splines) {
        return CubicPath.of(splines, DEGREE_TOLERANCE * detailScale);
    }

    /** The mean over the length, so that the stroke keeps its amount of ink; for a dot, the plain mean. */
    public static double meanWidth(Spline spline, Spline widths) {
        int count = WIDTH_SAMPLES * spline.points().size();
        double[] samples = widths.sample(count).toArray();
        Points points = spline.sample(count);
        double length = 0;
        double area = 0;
        for (int i = 1; i < count; i++) {
            length += points.distance(i - 1, i);
            area += points.distance(i - 1, i) * (samples[i - 1] + samples[i]) / 2;
        }
        return length > 0 ? area / length : Arrays.stream(samples).sum() / count;
    }

    private static double widest(Curve curve) {
        return curve.widths().isPresent()
                ? Math.max(0, curve.widths().get().points().bounds().max(0))
                : 0;
    }

    private Box inkBounds() {
        Box ink = null;
        for (PaintedPath painted : paths) {
            Curve curve = painted.curves().get(0);
            double width = painted.penOutline().isPresent()
                    ? curve.widths().map(w -> w.bounds().max(0)).orElse(0.0)
                    : painted.width();
            Box box = padded(curve.spline().bounds(), width / 2 + MARGIN * detailScale);
            ink = ink == null ? box : ink.union(box);
        }
        return Objects.requireNonNull(ink);
    }

    private static Box padded(Box box, double pad) {
        return box(box.min(0) - pad, box.min(1) - pad, box.max(0) + pad, box.max(1) + pad);
    }

    private static Box box(double left, double top, double right, double bottom) {
        return Box.of(new double[] {left, top}, new double[] {right, bottom});
    }

    /** The paths in the order in which they are painted. */
    public List<PaintedPath> paths() {
        return paths;
    }

    /** The page's least x or y, in pixels. */
    public double start(int axis) {
        return page.min(axis);
    }

    /** The page's width or height, in pixels. */
    public double size(int axis) {
        return page.max(axis) - page.min(axis);
    }

    /** Whether the drawing has a physical size. */
    public boolean isCalibrated() {
        return Units.millimetres(drawing.calibration().unit()).isPresent();
    }

    /** The width or height of a pixel in millimetres. Without a physical size its shorter side is that of CSS's. */
    public double millimetres(int axis) {
        Calibration scale = drawing.calibration();
        double size = axis == 0 ? scale.pixelWidth() : scale.pixelHeight();
        OptionalDouble unit = Units.millimetres(scale.unit());
        return unit.isPresent()
                ? size * unit.getAsDouble()
                : size / Math.min(scale.pixelWidth(), scale.pixelHeight()) * Units.MM_PER_INCH / Units.PIXELS_PER_INCH;
    }

    /** The factor on tolerances and line widths: 1 in pixels, and less for a drawing so small that it is in another unit. */
    public double detailScale() {
        return detailScale;
    }

    /** The decimals that a coordinate needs. */
    public int decimals() {
        return DECIMALS + (int) Math.ceil(-Math.log10(detailScale));
    }

    /** The name of what was traced, or empty. */
    public String title() {
        return drawing.provenance().source();
    }
}
