package org.splinetracer.internal.io.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationInk;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.shape.Shapes;
import org.splinetracer.internal.io.text.DamagedRecords;

/** Makes curves of a PDF's ink annotations. Each stroke runs straight from each of the pen's samples to the next. */
final class PdfInk {
    private final List<Curve> curves = new ArrayList<>();
    private final DamagedRecords damaged = new DamagedRecords();
    private Drawing blank = Drawing.of(Collections.emptyList());
    private long points;

    /** Adds the strokes of a page. The first page with strokes gives the drawing its size and calibration. */
    void add(PDPage page, Position position) throws IOException {
        PdfPage content = new PdfPage(page);
        if (curves.isEmpty()) {
            blank = blank.withSize((int) content.width(), (int) content.height())
                    .withCalibration(content.calibration());
        } else if (!content.calibration().equals(blank.calibration())) {
            blank = blank.withNote(
                    "Its pages differ in resolution, and the calibration is that of the first with ink.");
        }
        for (PDAnnotationInk annotation : content.inks()) {
            for (float[] samples : annotation.getInkList()) {
                points += samples.length / 2;
                Limit.POINTS.check(points, "It");
                if (samples.length == 0 || samples.length % 2 != 0) {
                    damaged.add(
                            new SplineException("A stroke on page " + Math.max(1, position.slice()) + " has "
                                    + samples.length + " coordinates."),
                            "It was left out.");
                } else {
                    curves.add(stroke(samples, annotation, content).withPosition(position));
                }
            }
        }
    }

    private static Curve stroke(float[] samples, PDAnnotationInk annotation, PdfPage page) throws IOException {
        double[] xy = new double[samples.length];
        page.toPixels().transform(samples, 0, xy, 0, samples.length / 2);
        Spline spline = Shapes.polyline(Points.of(2, xy), false);
        double[] widths = new double[spline.points().size()];
        Arrays.fill(widths, penWidth(annotation) * page.scale());
        Curve curve = widths[0] > 0 ? Curve.of(spline).withWidths(widths) : Curve.of(spline);
        PDColor colour = annotation.getColor();
        return colour == null || colour.getColorSpace() == null ? curve : curve.withColour(colour.toRGB());
    }

    /** A border style overrides the older array of two radii and a width. */
    private static double penWidth(PDAnnotationInk annotation) {
        PDBorderStyleDictionary style = annotation.getBorderStyle();
        return style == null ? annotation.getBorder().toFloatArray()[2] : style.getWidth();
    }

    Drawing drawing() {
        Drawing drawing = damaged.reportIn(blank.withCurves(curves));
        if (curves.isEmpty()) {
            throw new SplineException("It is a picture, without ink annotations, and holds no curves; trace it.");
        }
        return drawing;
    }
}
