package org.splinetracer.internal.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.export.CsvWriter;
import org.splinetracer.internal.io.export.DxfWriter;
import org.splinetracer.internal.io.export.InkmlWriter;
import org.splinetracer.internal.io.export.LabelWriter;
import org.splinetracer.internal.io.export.PdfWriter;
import org.splinetracer.internal.io.export.PngWriter;
import org.splinetracer.internal.io.export.TpsWriter;
import org.splinetracer.internal.io.finish.FinishedDrawing;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.json.GeoJsonReader;
import org.splinetracer.internal.io.json.GeoJsonWriter;
import org.splinetracer.internal.io.json.SplineJson;
import org.splinetracer.internal.io.points.KappaFile;
import org.splinetracer.internal.io.roi.RoiFile;
import org.splinetracer.internal.io.roi.RoiWriter;
import org.splinetracer.internal.io.svg.SvgReader;
import org.splinetracer.internal.io.svg.SvgWriter;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.io.text.TextFile;
import org.splinetracer.options.ExportOptions;

/** Reads and writes drawings. Each format's library is loaded only when a file needs it. */
public final class DrawingFiles {
    public static final List<String> EXTENSIONS =
            Collections.unmodifiableList(Arrays.asList("json", "geojson", "svg", "roi", "zip", "kapp"));

    /** The number of curves, the first one's kind and its number of keyframes, each on a line. */
    private static final String KAPPA_START = "(?s)\\d+\\r?\\n[01]\\r?\\n\\d+\\r?\\n.*";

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
        return readFor(file, 1, 1);
    }

    /**
     * As {@link #read}, for a stack with the given numbers of slices and frames. Only Kappa's files leave the axis of a
     * plane to the image.
     */
    public static Drawing readFor(Path file, int slices, int frames) {
        return FileAccess.read(
                file, () -> isRoiFile(file) ? RoiFile.read(file).drawing() : readOther(file, slices, frames));
    }

    private static Drawing readOther(Path file, int slices, int frames) throws IOException {
        if (ScanReader.isPdf(file)) {
            return withStraightEdges(ScanReader.inkAnnotations(file));
        } else if (ScanReader.isImage(file)) {
            throw new SplineException("It is a picture and holds no curves; trace it.");
        } else if (FileAccess.signature(file).startsWith("\037\213")) {
            throw new SplineException("It is compressed with gzip, as .svgz is; unpack it or save it as plain SVG.");
        }
        TextFile text = TextFile.of(file);
        int first = text.firstCharacter();
        if (first == '<') {
            return SvgReader.read(text);
        } else if (first == '{' || first == '[' || FileAccess.extension(file).equals("json")) {
            return GeoJsonReader.isGeoJson(text) ? withStraightEdges(GeoJsonReader.read(text)) : SplineJson.read(text);
        } else if (FileAccess.extension(file).equals("kapp")
                || FileAccess.signature(file).matches(KAPPA_START)) {
            return KappaFile.read(text, slices, frames);
        }
        throw new SplineException("It is not a spline file, GeoJSON, SVG, ImageJ ROI or Kappa file;"
                + " if it is a table of points, fit, build or interpolate it.");
    }

    private static Drawing withStraightEdges(Drawing drawing) {
        return drawing.curves().isEmpty()
                ? drawing
                : drawing.withNote(
                        "Its shapes keep their straight edges. For smooth curves and their curvature, fit the file.");
    }

    /** Whether it is an ImageJ ROI or a zip. ImageJ's classes are not loaded to tell. */
    static boolean isRoiFile(Path file) throws IOException {
        String signature = FileAccess.signature(file);
        return signature.startsWith("Iout") || signature.startsWith("PK\3\4") || signature.startsWith("PK\5\6");
    }

    /**
     * Writes the file atomically, under the {@link ExportOptions} among {@code settings}.
     *
     * @return sentences for the user about how the drawing was finished
     * @throws SplineException naming the file and the cause
     */
    public static List<String> write(Drawing drawing, Path file, Format format, Settings settings) {
        return write(drawing, file, format, settings, Progress.NONE);
    }

    /** As {@link #write(Drawing, Path, Format, Settings)}. If it is cancelled, an old file stays as it was. */
    public static List<String> write(Drawing drawing, Path file, Format format, Settings settings, Progress progress) {
        boolean asSet = !FileAccess.extension(file).equals("roi");
        FinishedDrawing finished = FinishedDrawing.of(drawing, format, ExportOptions.of(settings), progress);
        AtomicFile.write(file, out -> write(finished.drawing(), format, asSet, finished.options(), out, progress));
        return finished.notes();
    }

    /** What {@link #write} puts into a file that has the format's usual extension. Its sentences go to {@code notes}. */
    public static AtomicFile.Content content(
            Drawing drawing, Format format, Settings settings, Progress progress, Consumer<String> notes) {
        FinishedDrawing finished = FinishedDrawing.of(drawing, format, ExportOptions.of(settings), progress);
        finished.notes().forEach(notes);
        return out -> write(finished.drawing(), format, /* asSet= */ true, finished.options(), out, progress);
    }

    private static void write(
            Drawing drawing, Format format, boolean asSet, ExportOptions options, OutputStream out, Progress progress)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        switch (format) {
            case JSON:
                text.write(SplineJson.write(drawing));
                break;
            case SVG:
                text.write(SvgWriter.write(drawing, options));
                break;
            case DXF:
                text.write(DxfWriter.write(drawing, options));
                break;
            case CSV:
                CsvWriter.write(drawing, options, text, progress);
                break;
            case TPS:
                TpsWriter.write(drawing, options, text, progress);
                break;
            case INKML:
                InkmlWriter.write(drawing, options, text, progress);
                break;
            case PDF:
                PdfWriter.write(drawing, options, out);
                break;
            case PNG:
                PngWriter.write(drawing, options, out, progress);
                break;
            case GEOJSON:
                GeoJsonWriter.write(drawing, text, progress);
                break;
            case LABELS:
                LabelWriter.write(drawing, out, progress);
                break;
            case ROI:
                RoiWriter.write(drawing, asSet, out);
                return;
        }
        text.flush();
    }
}
