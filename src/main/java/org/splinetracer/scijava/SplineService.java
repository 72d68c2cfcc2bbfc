package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.service.SciJavaService;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.plugin.MacroOptions;
import org.splinetracer.internal.io.table.MeasureOptions;

/**
 * Spline Tracer for scripts, which get it with {@code #@ SplineService splines}.
 *
 * <p>Options are written as in a macro: {@code "mode=outline max_points=40"}, or {@code ""}. No call opens a window,
 * and only {@link #add} changes an image. Long calls appear as tasks, and cancelling one ends the call with a
 * {@link java.util.concurrent.CancellationException}. Warnings go to the log, and bad input raises a
 * {@link SplineException}.
 */
public interface SplineService extends SciJavaService {
    /** The first page of an image or a scanned PDF, or the whole of a stack, as Open Scan... reads it. */
    ImagePlus open(File file);

    /** The curves that Trace Splines... finds: on the plane shown, in the selection, under the image's threshold. */
    Drawing trace(ImagePlus image, String options);

    /**
     * The signatures that Find Signatures... finds on the plane shown, in reading order and cleared of print. This
     * default, for other implementations, shows no task.
     */
    default List<Drawing> traceSignatures(ImagePlus image, String options) {
        return DefaultSplineService.signatures(image, options, Progress.NONE);
    }

    /**
     * A curve along a line or an edge of the plane shown, through the vertices of each ROI. This default, for other
     * implementations, shows no task and logs no warning.
     */
    default Drawing follow(ImagePlus image, List<Roi> clicks, String options) {
        return DefaultSplineService.followed(image, clicks, options, Progress.NONE);
    }

    /**
     * The tracks that Track Spline... makes of some curves, which start on the frame shown. This default, for other
     * implementations, shows no task and logs no warning.
     */
    default Drawing track(ImagePlus image, Drawing start, String options) {
        return DefaultSplineService.tracked(image, start, options, Progress.NONE);
    }

    /** A curve fitted to each ROI, with the size and calibration of their image. */
    Drawing fit(ImagePlus image, List<Roi> rois, String options);

    /** The curve on the vertices of a ROI, with the size and calibration of its image. */
    Drawing build(ImagePlus image, Roi roi, String options);

    /** The curves in an image's overlay. */
    Drawing curves(ImagePlus image);

    /** Puts curves in an image's overlay, after its own, as one undoable edit. */
    void add(ImagePlus image, Drawing drawing);

    /** A new table with a row for each curve, and the columns of Measure Splines.... */
    ResultsTable measure(Drawing drawing);

    /**
     * As {@link #measure(Drawing)}, with the options of Measure Splines..., and with intensities if there is an image.
     * This default, for other implementations, shows no task and logs no warning.
     */
    default ResultsTable measure(Drawing drawing, @Nullable ImagePlus image, String options) {
        return DefaultSplineService.table(
                drawing, image, MacroOptions.parse(options, MeasureOptions.DECLARED), Progress.NONE);
    }

    /** The curves in a spline file (JSON), GeoJSON, an SVG, ImageJ's ROI files, Kappa's curve file or a signed PDF. */
    Drawing read(File file);

    /** Writes curves in the format of the file's extension, atomically. */
    void write(Drawing drawing, File file, String options);
}
