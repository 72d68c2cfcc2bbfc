package org.splinetracer.internal.io.finish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.Baseline;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.figure.PageScale;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Order;
import org.splinetracer.options.ExportOptions.Pen;
import org.splinetracer.options.Length;

/** A drawing as it is to be written in one format, with the options for that format's writer and what to tell the user. */
public final class FinishedDrawing {
    /** In dots per inch: a drawing that is given a physical size keeps its image's resolution, within these. */
    private static final double LEAST_RESOLUTION = 300;

    private static final double MOST_RESOLUTION = 1200;

    private final Format format;
    private final List<String> notes = new ArrayList<>();
    private Drawing drawing;
    private ExportOptions options;
    private double degrees;

    private FinishedDrawing(Drawing drawing, Format format, ExportOptions options) {
        boolean inPixels = options.isUncalibrated() && format != Format.JSON;
        this.drawing = inPixels ? drawing.withCalibration(Calibration.PIXELS) : drawing;
        this.format = format;
        boolean microscopicDpi = format == Format.PNG && dpiPixel(options).orElse(1.0) < PageScale.MICROSCOPIC_PIXEL;
        this.options = options.withTrueSize(options.isTrueSize() || microscopicDpi || !format.isPicture());
    }

    /**
     * Applies the options that the format takes.
     *
     * @throws SplineException if no scale gives the ink the size that was asked for
     */
    public static FinishedDrawing of(Drawing drawing, Format format, ExportOptions options, Progress progress) {
        FinishedDrawing finished = new FinishedDrawing(drawing, format, options);
        if (!drawing.curves().isEmpty()) {
            finished.finish(progress);
        }
        return finished;
    }

    private void finish(Progress progress) {
        options.colour().ifPresent(rgb -> change(curve -> curve.withColour(rgb)));
        if (options.order() == Order.PLOTTER) {
            orderForPlotter(progress);
        }
        if (format.hasPage() && (options.isLevel() || options.rotation() != 0)) {
            rotate();
        }
        if (format.hasPage() && options.hasSize()) {
            resize();
        } else {
            options.penWidth().ifPresent(this::setPenWidth);
        }
        if (format.isPicture()) {
            noteEnlargement();
        }
    }

    private void change(UnaryOperator<Curve> change) {
        drawing = drawing.withCurves(drawing.curves().stream().map(change).collect(Collectors.toList()));
    }

    private void orderForPlotter(Progress progress) {
        double before = PlotterOrder.travel(drawing);
        drawing = PlotterOrder.of(drawing, options.layers() == ExportOptions.Layers.PEN, progress);
        String unit = " " + drawing.calibration().unit();
        notes.add("In the plotter's order the pen travels " + Decimals.rounded(PlotterOrder.travel(drawing)) + unit
                + " while it is up, instead of " + Decimals.rounded(before) + unit + ".");
    }

    private void rotate() {
        drawing = PageTransforms.withSquarePixels(drawing);
        degrees = options.rotation();
        if (options.isLevel()) {
            OptionalDouble baseline = Baseline.degrees(drawing.curves());
            degrees = -baseline.orElse(0);
            notes.add(
                    baseline.isPresent()
                            ? "It was levelled by a rotation of " + Decimals.append(new StringBuilder(), degrees, 1)
                                    + " degrees."
                            : "It was not levelled, because it shows no baseline. Give the rotation in degrees.");
        }
        drawing = PageTransforms.rotated(drawing, degrees);
    }

    /** Scales the curves to the output's own pixels, so that a writer's tolerances and margin suit the new size. */
    private void resize() {
        drawing = PageTransforms.withSquarePixels(drawing);
        Optional<Double> dpiPixel = format == Format.PNG ? dpiPixel(options) : Optional.empty();
        boolean physical = dpiPixel.isPresent() || isPhysical(options.width()) || isPhysical(options.height());
        double pixel = dpiPixel.orElse(physical ? printPixel() : PageScale.CSS_PIXEL);
        double px = format == Format.PNG ? pixel : PageScale.CSS_PIXEL;
        PenWidths pens = new PenWidths(
                options.pen(),
                options.penWidth().map(width -> width.millimetres(px) / pixel),
                PageScale.CSS_PIXEL / pixel);
        double scale = new InkSize(drawing.curves(), pens, format.isPicture())
                .scaleToFit(
                        options.width().map(width -> width.millimetres(px) / pixel),
                        options.height().map(height -> height.millimetres(px) / pixel));
        drawing = PageTransforms.scaled(drawing, scale, physical ? pixel : 1, physical ? "mm" : "px");
        apply(pens);
    }

    private static boolean isPhysical(Optional<Length> length) {
        return length.filter(given -> !given.isInPixels()).isPresent();
    }

    private static Optional<Double> dpiPixel(ExportOptions options) {
        return options.dpi().map(dpi -> Units.MM_PER_INCH / dpi);
    }

    /** The size of a pixel of the output in millimetres, where no resolution is given. */
    private double printPixel() {
        double own = new PageScale(drawing, ExportOptions.defaults()).millimetres(0);
        return Math.max(Units.MM_PER_INCH / MOST_RESOLUTION, Math.min(Units.MM_PER_INCH / LEAST_RESOLUTION, own));
    }

    private void setPenWidth(Length width) {
        PageScale scale = new PageScale(drawing, options);
        double pixel = Math.sqrt(scale.millimetres(0) * scale.millimetres(1));
        double px = format == Format.PNG ? dpiPixel(options).orElse(pixel * scale.detailScale()) : pixel;
        apply(new PenWidths(options.pen(), Optional.of(width.millimetres(px) / pixel), 1));
    }

    private void apply(PenWidths pens) {
        if (options.penWidth().isPresent() && drawing.curves().stream().noneMatch(pens::isStroked)) {
            notes.add("The pen width changes nothing, because all its curves are filled outlines.");
        }
        if (format.isPicture() || options.penWidth().isPresent()) {
            change(pens.widthsFor(drawing.curves()));
        }
        if (format.isPicture() && options.pen() == Pen.LINE) {
            // The lines now have a width of their own, which a writer keeps only for an even pen.
            change(curve -> curve.withRole(Curve.Role.STROKE));
            options = options.withPen(Pen.EVEN);
        }
    }

    private void noteEnlargement() {
        PageScale scale = new PageScale(drawing, options);
        if (scale.isEnlarged()) {
            notes.add("It is microscopic, so its picture is about "
                    + Decimals.rounded(scale.millimetres(0) / scale.trueMillimetres(0))
                    + " times its true size. To change that, give a width or ask for true-size.");
        }
    }

    public Drawing drawing() {
        return drawing;
    }

    /** The options for the writer. */
    public ExportOptions options() {
        return options;
    }

    /** The clockwise rotation that it was given, in degrees. */
    public double rotation() {
        return degrees;
    }

    /** The bounds of the ink in the drawing's pixels, as a width or a height counts them. There must be a curve. */
    public Box inkBounds() {
        return new InkSize(drawing.curves(), ownWidths(), format.isPicture()).bounds();
    }

    /** The mean width of the strokes that have one, in the drawing's pixels. */
    public OptionalDouble meanPenWidth() {
        return ownWidths().meanWidth(drawing.curves());
    }

    private PenWidths ownWidths() {
        return new PenWidths(options.pen(), Optional.empty(), new PageScale(drawing, options).detailScale());
    }

    /** Sentences for the user, such as by how much it was rotated. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }
}
