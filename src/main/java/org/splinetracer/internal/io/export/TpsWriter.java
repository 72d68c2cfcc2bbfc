package org.splinetracer.internal.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.StringJoiner;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Profile;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;

/**
 * Writes Rohlf's TPS format, with each curve as one specimen whose landmarks are its samples. As in tpsDig, coordinates
 * are in pixels from the image's bottom left corner, and SCALE is the size of a pixel.
 */
public final class TpsWriter {
    private static final int USUAL_SAMPLES = 100;

    private TpsWriter() {}

    public static void write(Drawing drawing, ExportOptions options, Writer out, Progress progress) throws IOException {
        Calibration calibration = drawing.calibration();
        String source = inert(drawing.provenance().source());
        String prefix = source.isEmpty() ? "" : source.replaceFirst("\\.[^.]*$", "") + "_";
        // Without an image, the origin is level with the lowest curve, since readers take negative values for missing.
        double bottom = drawing.curves().stream()
                .mapToDouble(curve -> curve.spline().points().bounds().max(1))
                .reduce(0, Math::max);
        bottom = drawing.height() > 0 ? drawing.height() : Math.ceil(bottom);
        for (int i = 0; i < drawing.curves().size(); i++) {
            progress.checkpoint((double) i / drawing.curves().size());
            Curve curve = drawing.curves().get(i);
            Profile samples =
                    Profile.ofLandmarks(drawing, curve, options.samples().orElse(USUAL_SAMPLES));
            out.write((curve.spline().dimension() == 3 ? "LM3=" : "LM=") + samples.size() + "\n");
            for (double u : samples.parameters()) {
                out.write(line(curve.spline().pointAt(u), bottom, calibration));
            }
            out.write(source.isEmpty() ? "" : "IMAGE=" + source + "\n");
            out.write("ID=" + prefix + (i + 1) + "\n");
            out.write(
                    Units.isPixel(calibration.unit())
                            ? ""
                            : "SCALE=" + Decimals.plain(calibration.pixelWidth()) + "\n");
            out.write(curve.name().isEmpty() ? "" : "COMMENT=" + inert(curve.name()) + "\n");
        }
    }

    /** There is only one scale, so y and z are given in pixel widths. */
    private static String line(double[] point, double bottom, Calibration calibration) {
        double[] sizes = {calibration.pixelWidth(), calibration.pixelHeight(), calibration.pixelDepth()};
        StringJoiner line = new StringJoiner(" ", "", "\n");
        for (int axis = 0; axis < point.length; axis++) {
            line.add(Decimals.plain((axis == 1 ? bottom - point[1] : point[axis]) * (sizes[axis] / sizes[0])));
        }
        return line.toString();
    }

    /** geomorph and Momocs find a keyword anywhere in a line, and the format has no way to escape one. */
    private static String inert(String text) {
        String inert = text.replaceAll("[=\\p{Cntrl}]", "_");
        for (String keyword : new String[] {"LM", "ID", "IMAGE", "SCALE", "CURVE", "POINTS", "OUTLINES"}) {
            inert = inert.replace(keyword, keyword.toLowerCase(Locale.ROOT));
        }
        return inert;
    }
}
