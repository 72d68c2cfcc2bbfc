package org.splinetracer.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.json.SplineJson;
import org.splinetracer.internal.io.roi.RoiFile;
import org.splinetracer.internal.io.roi.RoiWriter;
import org.splinetracer.internal.io.svg.SvgWriter;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.io.text.TextFile;
import org.splinetracer.options.ExportOptions;

/** Reads and writes drawings. Each format's library is loaded only when a file needs it. */
public final class DrawingFiles {
    private static final List<String> EXTENSIONS = Arrays.asList("json", "svg", "roi", "zip", "kapp");

    private DrawingFiles() {}

    /** Whether a file found in a folder is worth trying. */
    public static boolean hasCurveExtension(Path file) {
        return EXTENSIONS.contains(FileAccess.extension(file));
    }

    /**
     * The curves in a file, whose format is known by its content.
     *
     * @throws SplineException naming the file and the cause
     */
    public static Drawing read(Path file) {
        return FileAccess.read(
                file, () -> isRoiFile(file) ? RoiFile.read(file).drawing() : SplineJson.read(TextFile.of(file)));
    }

    /** Whether it is an ImageJ ROI or a zip. ImageJ's classes are not loaded to tell. */
    static boolean isRoiFile(Path file) throws IOException {
        String signature = FileAccess.signature(file);
        return signature.startsWith("Iout") || signature.startsWith("PK\3\4") || signature.startsWith("PK\5\6");
    }

    /**
     * Writes the file whole or not at all, under the {@link ExportOptions} among {@code settings}.
     *
     * @throws SplineException naming the file and the cause
     */
    public static void write(Drawing drawing, Path file, Format format, Settings settings) {
        ExportOptions options = ExportOptions.of(settings);
        boolean inPixels = options.isUncalibrated() && format != Format.JSON;
        Drawing scaled = inPixels ? drawing.withCalibration(Calibration.PIXELS) : drawing;
        AtomicFile.write(file, out -> write(scaled, file, format, options, out));
    }

    private static void write(Drawing drawing, Path file, Format format, ExportOptions options, OutputStream out)
            throws IOException {
        switch (format) {
            case JSON:
                out.write(SplineJson.write(drawing).getBytes(StandardCharsets.UTF_8));
                break;
            case SVG:
                out.write(SvgWriter.write(drawing, options).getBytes(StandardCharsets.UTF_8));
                break;
            case ROI:
                if (FileAccess.extension(file).equals("roi")) {
                    RoiWriter.writeOne(drawing, out);
                } else {
                    RoiWriter.writeSet(drawing, out);
                }
                break;
            default:
                throw new SplineException("This build does not write " + format + "; use json or svg.");
        }
    }
}
