package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.scijava.Context;
import org.scijava.log.LogService;
import org.splinetracer.Splines;
import org.splinetracer.base.Product;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.ScanImages;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.Tables;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.roi.RoiShapes;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.TraceOptions;

/** What the service and the commands both do, with SciJava's log, status bar and tasks. */
final class Work {
    private final Context context;
    private final BooleanSupplier cancelled;

    Work(Context context, BooleanSupplier cancelled) {
        this.context = context;
        this.cancelled = cancelled;
    }

    ImagePlus open(File file) {
        try (ScanReader reader = ScanReader.open(file.toPath())) {
            return reader.isStack()
                    ? asTask("Open Scan", progress -> ScanImages.all(file.toPath(), reader, progress))
                            .get(0)
                    : ScanImages.page(file.toPath(), reader, 0);
        }
    }

    Drawing trace(ImagePlus image, Settings settings) {
        ImageTracer tracer = new ImageTracer(image, TraceOptions.of(settings), settings.get(ImageTracer.STACK));
        return noted(asTask("Trace Splines", tracer::trace));
    }

    Drawing fit(ImagePlus image, List<Roi> rois, Settings settings) {
        return noted(on(
                image,
                asTask(
                        "Fit Splines",
                        progress -> PointCurves.fit(
                                RoiShapes.pointLists(rois, image), image.getTitle(), settings, progress))));
    }

    Drawing build(ImagePlus image, Roi roi, Settings settings) {
        return on(
                image,
                PointCurves.build(
                        RoiShapes.pointLists(Collections.singletonList(roi), image),
                        image.getTitle(),
                        BuildOptions.of(settings)));
    }

    ResultsTable measure(Drawing drawing) {
        String source = drawing.provenance().source();
        ResultsTable table = new ResultsTable();
        Tables.append(
                table,
                MeasurementTable.COLUMNS,
                asTask("Measure Splines", progress -> MeasurementTable.rows(source, drawing, progress)));
        MeasurementTable.curvatureWarning(drawing.curves()).ifPresent(this::warn);
        return table;
    }

    Drawing read(File file) {
        return noted(Splines.read(file.toPath()));
    }

    private static Drawing on(ImagePlus image, Drawing drawing) {
        return drawing.withSize(image.getWidth(), image.getHeight()).withCalibration(Scans.calibration(image));
    }

    private Drawing noted(Drawing drawing) {
        drawing.notes().forEach(this::warn);
        return drawing;
    }

    private void warn(String sentence) {
        context.service(LogService.class).warn(Product.NAME + ": " + sentence);
    }

    private <T> T asTask(String name, Function<Progress, T> step) {
        try (TaskProgress progress = new TaskProgress(context, name, cancelled)) {
            return step.apply(progress);
        }
    }
}
