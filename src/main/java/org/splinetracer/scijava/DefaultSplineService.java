package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.command.ContextCommand;
import org.scijava.event.EventHandler;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginInfo;
import org.scijava.plugin.PluginService;
import org.scijava.service.AbstractService;
import org.scijava.service.Service;
import org.scijava.ui.event.UIShownEvent;
import org.splinetracer.Splines;
import org.splinetracer.base.Product;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.imagej.ImagePlanes;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.ImageTracker;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.ResultsTables;
import org.splinetracer.internal.imagej.ScanImages;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.hooks.CommandHook;
import org.splinetracer.internal.imagej.plugin.MacroOptions;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.roi.RoiShapes;
import org.splinetracer.internal.io.table.MeasureOptions;
import org.splinetracer.internal.io.table.MeasuredImage;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.snap.Following;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.internal.track.TrackOptions;
import org.splinetracer.internal.track.Tracking;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.TraceOptions;

/** The {@link SplineService} that a context finds. It is public only so that SciJava can instantiate it. */
@Plugin(type = Service.class)
public final class DefaultSplineService extends AbstractService implements SplineService {
    @Parameter
    PluginService plugins;

    private final BooleanSupplier cancelled;

    /** For SciJava, which makes one for each context. */
    public DefaultSplineService() {
        cancelled = () -> false;
    }

    /** A service for one run of a command. Cancelling the command cancels the service's tasks. */
    DefaultSplineService(ContextCommand command) {
        cancelled = command::isCanceled;
        setContext(command.context());
    }

    /** Lets curves follow ImageJ's commands from Fiji's start. Before its window shows, ImageJ must not be touched. */
    @EventHandler
    void onEvent(UIShownEvent unused) {
        CommandHook.install();
    }

    /** Gives the commands of this package an input for each of their options. */
    @Override
    public void initialize() {
        for (PluginInfo<Command> command : plugins.getPluginsOfType(Command.class)) {
            if (command.getClassName().startsWith(getClass().getPackage().getName() + ".")) {
                plugins.removePlugin(command);
                plugins.addPlugin(new OptionCommandInfo(command));
            }
        }
    }

    @Override
    public ImagePlus open(File file) {
        try (ScanReader reader = ScanReader.open(file.toPath())) {
            int page = reader.isStack() ? 0 : 1;
            List<ImagePlus> images =
                    asTask("Open Scan", task -> ScanImages.open(file.toPath(), reader, page, task, this::warn));
            reader.notes().forEach(this::warn);
            reader.missingPart().ifPresent(loss -> warn(file.getName() + ": " + loss));
            return images.get(0);
        }
    }

    @Override
    public Drawing trace(ImagePlus image, String options) {
        Settings settings = MacroOptions.parse(options, ImageTracer.OPTIONS);
        ImageTracer tracer = new ImageTracer(image, TraceOptions.of(settings), settings.get(ImageTracer.STACK));
        return noted(asTask("Trace Splines", tracer::trace));
    }

    @Override
    public List<Drawing> traceSignatures(ImagePlus image, String options) {
        List<Drawing> signatures = asTask("Find Signatures", task -> signatures(image, options, task));
        signatures.forEach(this::noted);
        if (signatures.isEmpty()) {
            warn(image.getTitle() + ": No signature was found.");
        }
        return signatures;
    }

    static List<Drawing> signatures(ImagePlus image, String options, Progress progress) {
        TraceOptions parsed = TraceOptions.of(MacroOptions.parse(options, ImageTracer.SIGNATURE_OPTIONS));
        return Traced.signaturesAmong(new ImageTracer(image, parsed, false).signatures(Optional.empty(), progress));
    }

    @Override
    public Drawing follow(ImagePlus image, List<Roi> clicks, String options) {
        return noted(asTask("Follow Splines", task -> followed(image, clicks, options, task)));
    }

    static Drawing followed(ImagePlus image, List<Roi> clicks, String options, Progress progress) {
        Settings settings = MacroOptions.parse(options, Following.OPTIONS);
        SearchImage plane = new ImageTracer(image, TraceOptions.of(settings), false)
                .searchImage(Position.NONE, progress.part(0, 0.2));
        return Following.through(
                plane, RoiShapes.pointLists(clicks, image), settings.get(Following.ALONG), progress.part(0.2, 1));
    }

    @Override
    public Drawing track(ImagePlus image, Drawing start, String options) {
        return noted(asTask("Track Splines", task -> tracked(image, start, options, task)));
    }

    static Drawing tracked(ImagePlus image, Drawing start, String options, Progress progress) {
        Settings settings = MacroOptions.parse(options, TrackOptions.DECLARED);
        return ImageTracker.run(image, on(image, Drawing.of(start.curves())), Tracking.all(start), settings, progress)
                .drawing();
    }

    @Override
    public Drawing fit(ImagePlus image, List<Roi> rois, String options) {
        Settings settings = MacroOptions.parse(options, PointCurves.FIT_OPTIONS);
        List<PointList> lists = RoiShapes.pointLists(rois, image);
        return noted(
                on(image, asTask("Fit Splines", task -> PointCurves.fit(lists, image.getTitle(), settings, task))));
    }

    @Override
    public Drawing build(ImagePlus image, Roi roi, String options) {
        Settings settings = MacroOptions.parse(options, BuildOptions.DECLARED);
        List<PointList> lists = RoiShapes.pointLists(Collections.singletonList(roi), image);
        return on(image, PointCurves.build(lists, image.getTitle(), BuildOptions.of(settings)));
    }

    @Override
    public Drawing curves(ImagePlus image) {
        Overlays.refresh(image);
        return Overlays.drawing(image);
    }

    @Override
    public void add(ImagePlus image, Drawing drawing) {
        CommandHook.install();
        Overlays.add(image, drawing, "Script");
    }

    @Override
    public ResultsTable measure(Drawing drawing) {
        return measure(drawing, null, "");
    }

    @Override
    public ResultsTable measure(Drawing drawing, @Nullable ImagePlus image, String options) {
        Settings settings = MacroOptions.parse(options, MeasureOptions.DECLARED);
        ResultsTable table = asTask("Measure Splines", task -> table(drawing, image, settings, task));
        MeasurementTable.warning(drawing, settings).ifPresent(this::warn);
        return table;
    }

    static ResultsTable table(Drawing drawing, @Nullable ImagePlus image, Settings settings, Progress progress) {
        MeasurementTable.check(settings, image != null);
        if (image != null) {
            MeasuredImage.checkSize(image.getTitle(), image.getWidth(), image.getHeight(), drawing);
        }
        MeasuredImage planes = image == null ? MeasuredImage.NONE : new ImagePlanes(image);
        String source = drawing.provenance().source();
        ResultsTable table = new ResultsTable();
        ResultsTables.append(
                table,
                MeasurementTable.columns(settings),
                MeasurementTable.rows(source, drawing, all -> true, planes, settings, progress));
        return table;
    }

    @Override
    public Drawing read(File file) {
        return noted(Splines.read(file.toPath()));
    }

    @Override
    public void write(Drawing drawing, File file, String options) {
        Settings settings = MacroOptions.parse(options, ExportOptions.DECLARED);
        DrawingFiles.write(drawing, file.toPath(), Format.of(file.toPath()), settings)
                .forEach(this::warn);
    }

    private static Drawing on(ImagePlus image, Drawing drawing) {
        return drawing.withSize(image.getWidth(), image.getHeight()).withCalibration(Scans.calibration(image));
    }

    private Drawing noted(Drawing drawing) {
        drawing.notes().forEach(this::warn);
        return drawing;
    }

    private void warn(String sentence) {
        getContext().service(LogService.class).warn(Product.NAME + ": " + sentence);
    }

    private <T> T asTask(String name, Function<Progress, T> step) {
        try (TaskProgress progress = new TaskProgress(getContext(), name, cancelled)) {
            return step.apply(progress);
        }
    }
}
