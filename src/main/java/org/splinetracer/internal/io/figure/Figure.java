package org.splinetracer.internal.io.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.topology.Holes;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;
import org.splinetracer.options.ExportOptions.Pen;

/** The painted paths of a drawing on their page, in the drawing's pixels, with the physical size of that page. */
public final class Figure {
    // These lengths are in pixels, and shrink with PageScale.detailScale.

    private static final double LINE_WIDTH = 1;
    private static final double THINNEST_LINE = 0.05;
    private static final double MARGIN = 2;
    private static final double DEGREE_TOLERANCE = 0.005;
    private static final double PEN_OUTLINE_TOLERANCE = 0.04;
    private static final int DECIMALS = 3;

    private final Drawing drawing;
    private final Pen pen;
    private final PageScale scale;
    private final double detailScale;
    private final List<PaintedPath> paths = new ArrayList<>();
    private final Box page;

    private Figure(Drawing drawing, ExportOptions options, boolean cropped) {
        this.drawing = drawing;
        pen = options.pen();
        scale = new PageScale(drawing, options);
        boolean onImage = drawing.width() > 0 && drawing.height() > 0;
        detailScale = scale.detailScale();
        for (List<Curve> curves : Holes.grouped(drawing.curves(), curve -> isFilled(curve, pen))) {
            paths.add(isFilled(curves.get(0), pen) ? fill(curves) : stroke(curves.get(0)));
        }
        boolean whole = paths.isEmpty() || (onImage && !cropped);
        page = whole ? box(0, 0, Math.max(1, drawing.width()), Math.max(1, drawing.height())) : inkBounds();
        paths.addAll(0, Underlay.of(paths, scale.extent(), detailScale));
    }

    /**
     * The figure of a drawing.
     *
     * @param usual the page of the format, where the options leave it open
     * @throws SplineException if the drawing is absurdly large
     */
    public static Figure of(Drawing drawing, ExportOptions options, Page usual) {
        return new Figure(drawing, options, (options.page() == Page.AUTO ? usual : options.page()) == Page.INK);
    }

    /** Whether a pen fills a curve, rather than drawing along it. */
    public static boolean isFilled(Curve curve, Pen pen) {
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
        double mean = Math.max(THINNEST_LINE * detailScale, StrokeWidths.mean(curve.spline(), widths));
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

    /** No width of the curve's pen is more than this. */
    public static double widest(Curve curve) {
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

    static Box padded(Box box, double pad) {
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

    /** The physical size of the pixels. */
    public PageScale scale() {
        return scale;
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
