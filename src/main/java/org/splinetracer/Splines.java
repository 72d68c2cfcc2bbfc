package org.splinetracer;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Fit;
import org.splinetracer.drawing.Measurement;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.image.BlankFile;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.snap.Following;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.internal.track.Timeline;
import org.splinetracer.internal.track.TrackOptions;
import org.splinetracer.internal.track.Tracking;
import org.splinetracer.options.Along;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/**
 * The operations of the menu and the command line, as static methods.
 *
 * <pre>{@code
 * Drawing signature = Splines.trace(Splines.readScan(Paths.get("scan.png")), TraceOptions.centerline());
 * Splines.write(signature, Paths.get("signature.svg"));
 * }</pre>
 *
 * <p>Coordinates are pixels, x to the right and y down, and pixel (i, j) has its centre at (i + 0.5, j + 0.5). Every
 * call is safe from any thread, and gives the same result for the same input. Bad input raises a {@link SplineException}
 * with a sentence for the user; a {@link Progress} that cancels ends a call with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Splines {
    private Splines() {}

    /**
     * The strokes or outlines of the ink in a scan. A blank page gives no curves, and says so in
     * {@link Drawing#notes()}. What was chosen automatically is recorded in {@link Drawing#provenance()}.
     */
    public static Drawing trace(Scan scan, TraceOptions options) {
        return trace(scan, options, Progress.NONE);
    }

    /** As {@link #trace(Scan, TraceOptions)}, with progress. */
    public static Drawing trace(Scan scan, TraceOptions options, Progress progress) {
        return Tracer.page(scan, options, BlankFile.read(options), progress).drawing();
    }

    /**
     * The signatures on a page, in reading order and cleared of print. Each is a drawing in the page's coordinates, and
     * its {@link Drawing#provenance()} lists any reasons why it may be wrong. A page without any gives an empty list.
     *
     * @throws SplineException if the mode gives neither strokes nor outlines, or the blank form cannot be read
     */
    public static List<Drawing> traceSignatures(Scan page, TraceOptions options) {
        return traceSignatures(page, options, Progress.NONE);
    }

    /** As {@link #traceSignatures(Scan, TraceOptions)}, with progress. */
    public static List<Drawing> traceSignatures(Scan page, TraceOptions options, Progress progress) {
        return Traced.signaturesAmong(
                Tracer.signatures(page, Optional.empty(), options, BlankFile.read(options), progress));
    }

    /**
     * The C² curve along a line or an edge of any image, through two or more clicks. It is closed if the last of four
     * or more clicks is on the first. Where it may be wrong, {@link Drawing#provenance()} says so. It uses the options
     * for the ink, the line width, the threshold and the fit.
     *
     * @throws SplineException if a click is outside the image, or no line or edge connects two clicks
     */
    public static Drawing follow(Scan scan, Points clicks, Along along, TraceOptions options) {
        return follow(scan, clicks, along, options, Progress.NONE);
    }

    /** As {@link #follow(Scan, Points, Along, TraceOptions)}, with progress. */
    public static Drawing follow(Scan scan, Points clicks, Along along, TraceOptions options, Progress progress) {
        SearchImage image = SearchImage.of(scan, options, progress.part(0, 0.2));
        return Following.through(
                image, Collections.singletonList(PointList.of("", clicks, false)), along, progress.part(0.2, 1));
    }

    /**
     * Tracks curves from the first frame through the others, giving each one curve per frame. A rough start on part of
     * a line is extended to the line's ends. {@link Drawing#provenance()} names the frames where an object was lost or
     * touches itself. The options apply as for {@link #follow(Scan, Points, Along, TraceOptions)}, and so does the
     * mode; the method of fitting is {@code smooth} unless one is given.
     *
     * @param reach the farthest that any part of an object moves between two frames, in pixels
     * @throws SplineException if there are fewer than two frames, or no object lies under a curve in the first
     */
    public static Drawing track(List<Scan> frames, Drawing start, double reach, TraceOptions options) {
        return track(frames, start, reach, options, Progress.NONE);
    }

    /** As {@link #track(List, Drawing, double, TraceOptions)}, with progress. */
    public static Drawing track(
            List<Scan> frames, Drawing start, double reach, TraceOptions options, Progress progress) {
        Timeline timeline = new Timeline(Position.of(0, 0, 1), 1, frames.size());
        Drawing drawing = Drawing.on(frames.get(0), start.curves());
        Settings settings = TrackOptions.of(options).with(TrackOptions.REACH, reach);
        return Tracking.run(
                        drawing, Tracking.all(start), timeline, at -> frames.get(at.frame() - 1), settings, progress)
                .drawing();
    }

    /**
     * An open cubic along ordered points in 2D or 3D. Unless the method is {@code smooth} or a budget of points
     * prevents it, every point lies within the tolerance of the curve, and between two neighbours the curve stays
     * within the tolerance, or a quarter of their distance, of their chord.
     *
     * @throws SplineException if there is no point
     */
    public static Fit fit(Points points, FitOptions options) {
        return fit(points, options, Progress.NONE);
    }

    /** As {@link #fit(Points, FitOptions)}, with progress. */
    public static Fit fit(Points points, FitOptions options, Progress progress) {
        return Fitter.fit(Samples.of(points, false), options, progress);
    }

    /** As {@link #fit(Points, FitOptions)}, but closed. The list may repeat its first point at the end, or not. */
    public static Fit fitClosed(Points points, FitOptions options) {
        return fitClosed(points, options, Progress.NONE);
    }

    /** As {@link #fitClosed(Points, FitOptions)}, with progress. */
    public static Fit fitClosed(Points points, FitOptions options, Progress progress) {
        return Fitter.fit(Samples.of(points, true), options, progress);
    }

    /**
     * The curve defined by these points, which may be d-points, Bézier points or points on the curve. To give tangents,
     * use {@link org.splinetracer.curve.TSpline}.
     *
     * @throws SplineException if the points are too few, or do not suit the degree or the knots
     */
    public static Curve build(Points points, BuildOptions options) {
        List<PointList> lists = Collections.singletonList(PointList.of("", points, false));
        return PointCurves.build(lists, "", options).curves().get(0);
    }

    /** The measurements of each curve, in the drawing's order and its calibrated unit. */
    public static List<Measurement> measure(Drawing drawing) {
        return Measurement.of(drawing, Progress.NONE);
    }

    /**
     * The first page of an image or of a scanned PDF: upright, opaque and calibrated.
     *
     * @throws SplineException naming the file and the cause
     */
    public static Scan readScan(Path file) {
        return ScanReader.readFirst(file);
    }

    /**
     * A page of a document or a plane of a stack, counted from 0. See {@link #readScan(Path)}.
     *
     * @throws SplineException also if there is no such page, or if the file is cut short and the page is missing
     */
    public static Scan readScan(Path file, int page) {
        return ScanReader.readPage(file, page);
    }

    /**
     * The number of pages or planes in an image file. Pages missing from a truncated file are included, as one page if
     * their number is unknown. A loop over the pages therefore gets an exception that names them.
     *
     * @throws SplineException naming the file and the cause
     */
    public static int countPages(Path file) {
        try (ScanReader reader = ScanReader.open(file)) {
            return reader.count();
        }
    }

    /**
     * The curves in a spline file (JSON), GeoJSON, an SVG, ImageJ's ROI files, Kappa's curve file or a PDF's ink
     * annotations. A damaged record is left out, and named in {@link Drawing#notes()}.
     *
     * @throws SplineException naming the file and the cause
     */
    public static Drawing read(Path file) {
        return DrawingFiles.read(file);
    }

    /**
     * Writes a drawing in the format of the file's extension: json, svg, pdf, dxf, png, csv, roi, zip, geojson, tps,
     * inkml or labels.tif.
     *
     * @throws SplineException naming the file and the cause; an existing file of that name is then unchanged
     */
    public static void write(Drawing drawing, Path file) {
        write(drawing, file, ExportOptions.defaults());
    }

    /** As {@link #write(Drawing, Path)}, with options. */
    public static void write(Drawing drawing, Path file, ExportOptions options) {
        DrawingFiles.write(drawing, file, Format.of(file), options.settings());
    }
}
