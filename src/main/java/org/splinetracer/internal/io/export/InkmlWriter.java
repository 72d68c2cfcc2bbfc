package org.splinetracer.internal.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.OptionalDouble;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Profile;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.io.figure.PageScale;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Markup;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;

/** Writes W3C InkML: a trace for each curve, as samples at even steps of its length, and a brush for its pen. */
public final class InkmlWriter {
    /** Coordinates are written to this many decimals of a step. */
    private static final int DECIMALS = 3;

    /** The drawing in millimetres or else in pixels, from the top left of its image and with y down. */
    private final Drawing drawing;

    private final Writer out;
    private final String units;
    private final double step;
    private final int decimals;

    private InkmlWriter(Drawing given, ExportOptions options, Writer out) {
        this.out = out;
        Calibration scale = given.calibration();
        OptionalDouble millimetres = Units.millimetres(scale.unit());
        double shorter = Math.min(scale.pixelWidth(), scale.pixelHeight());
        double unit = millimetres.orElse(1 / shorter);
        drawing = given.withCalibration(Calibration.of(scale.pixelWidth() * unit, scale.pixelHeight() * unit, "")
                .withPixelDepth(scale.pixelDepth() * unit));
        units = millimetres.isPresent() ? " units=\"mm\"" : "";
        step = shorter * unit * new PageScale(given, options).detailScale();
        decimals = DECIMALS + (int) Math.max(0, Math.ceil(-Math.log10(step)));
    }

    public static void write(Drawing drawing, ExportOptions options, Writer out, Progress progress) throws IOException {
        new InkmlWriter(drawing, options, out).write(progress);
    }

    private void write(Progress progress) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ink xmlns=\"http://www.w3.org/2003/InkML\">\n");
        if (!drawing.provenance().source().isEmpty()) {
            out.write("  " + annotation("source", drawing.provenance().source()) + "\n");
        }
        out.write("  <definitions>\n    <context xml:id=\"page\">\n      <traceFormat>\n");
        for (String channel : new String[] {"X", "Y"}) {
            out.write("        <channel name=\"" + channel + "\" type=\"decimal\"" + units + "/>\n");
        }
        out.write("      </traceFormat>\n    </context>\n");
        for (int i = 0; i < drawing.curves().size(); i++) {
            out.write(brush(i + 1, drawing.curves().get(i)));
        }
        out.write("  </definitions>\n");
        for (int i = 0; i < drawing.curves().size(); i++) {
            progress.checkpoint((double) i / drawing.curves().size());
            out.write(trace(i + 1, drawing.curves().get(i)));
        }
        out.write("</ink>\n");
    }

    private static String annotation(String type, String text) {
        return "<annotation type=\"" + type + "\">" + Markup.escape(text) + "</annotation>";
    }

    private String brush(int number, Curve curve) {
        StringBuilder brush = new StringBuilder("    <brush xml:id=\"brush" + number + "\">\n");
        brush.append("      <brushProperty name=\"color\" value=\"")
                .append(Decimals.colour(curve.colour().orElse(0)))
                .append("\"/>\n");
        if (curve.widths().isPresent()) {
            Calibration scale = drawing.calibration();
            double width = StrokeWidths.mean(curve.spline(), curve.widths().get())
                    * Math.sqrt(scale.pixelWidth() * scale.pixelHeight());
            for (String side : new String[] {"width", "height"}) {
                brush.append("      <brushProperty name=\"").append(side).append("\" value=\"");
                Decimals.append(brush, width, decimals)
                        .append('"')
                        .append(units)
                        .append("/>\n");
            }
        }
        return brush.append("    </brush>\n").toString();
    }

    private String trace(int number, Curve curve) {
        StringBuilder trace = new StringBuilder(
                "  <trace xml:id=\"trace" + number + "\" contextRef=\"#page\" brushRef=\"#brush" + number + "\">");
        Points points = Profile.ofStep(drawing, curve, step).points();
        for (int i = 0; i < points.size(); i++) {
            Decimals.append(trace.append(i == 0 ? "" : ", "), points.x(i), decimals);
            Decimals.append(trace.append(' '), points.y(i), decimals);
        }
        return trace.append("</trace>\n").toString();
    }
}
