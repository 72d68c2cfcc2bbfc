package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.batch.BatchOptions;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.Invocation;
import org.splinetracer.internal.imagej.OptionsDialog;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.SplineCommand;
import org.splinetracer.internal.imagej.chart.Kymograph;
import org.splinetracer.internal.trace.settle.Timeline;
import org.splinetracer.internal.trace.settle.Track;
import org.splinetracer.internal.trace.settle.TrackOptions;
import org.splinetracer.internal.trace.settle.Tracking;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Carries the selected curves, or else those on the frame shown, through a stack. */
public final class TrackCommand extends SplineCommand {
    private static final Option<Boolean> MEASURE = Option.flag(
                    "measure", "Puts a row for each frame of the track in Results, in place of its earlier rows.")
            .withDefault(true);

    private static final Option<Boolean> KYMOGRAPH = Option.flag(
                    "kymograph", "Shows the track's curvature as an image of position against time.")
            .withDefault(true);

    public TrackCommand() {
        super("Track Spline...", BatchOptions.joined(TrackOptions.DECLARED, Arrays.asList(MEASURE, KYMOGRAPH)));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        timeline(image);
        starts(image);
        Settings settings = withThreshold(call.ask(dialog -> setUp(dialog, image)), image);
        Timeline timeline = timeline(image);
        boolean raw = settings.isGiven(TraceOptions.THRESHOLD);
        Tracking tracking = Tracking.run(
                Overlays.drawing(image),
                starts(image),
                timeline,
                plane -> raw ? Scans.raw(image, plane) : Scans.of(image, plane),
                settings,
                call.progress());
        Drawing drawing = tracking.drawing();
        Overlays.replace(image, drawing, call.title());
        Overlays.select(image, Collections.emptyList());
        for (Track track : tracking.tracks()) {
            if (!track.lostFrames().isEmpty()) {
                call.note(track.name() + " was lost in these frames: " + track.lostFrames() + ". Draw it in the first"
                        + " where it shows, and track again from there.");
            }
            if (settings.get(KYMOGRAPH)) {
                call.showChart(Kymograph.of(track, drawing));
            }
        }
        if (settings.get(MEASURE)) {
            ResultsTable results = Analyzer.getResultsTable();
            tracking.tracks().forEach(track -> TrackRows.put(results, image.getTitle(), track, drawing, timeline));
            Analyzer.setUnsavedMeasurements(true);
            call.afterwards(() -> results.show("Results"));
        }
        String names = tracking.tracks().stream().map(Track::name).collect(Collectors.joining(", "));
        call.afterwards(() -> IJ.showStatus("Tracked: " + names));
    }

    /** A frame and a name are meant for one run, so the dialog does not offer the last run's. */
    private static void setUp(OptionsDialog dialog, ImagePlus image) {
        dialog.keepClearOf(image);
        dialog.set(TrackOptions.UNTIL, Settings.AUTO);
        dialog.set(TrackOptions.NAME, Settings.AUTO);
        int count = starts(image).size();
        dialog.explain("Tracks " + (count == 1 ? "one curve" : count + " curves")
                + " from the frame that is shown. To track" + " fewer, select them with the Spline Tool.");
        dialog.onChange(settings -> {
            boolean smooth = settings.get(TrackOptions.METHOD) == FitOptions.Method.SMOOTH;
            dialog.setEnabled(FitOptions.SMOOTHING, smooth);
            dialog.setEnabled(FitOptions.TOLERANCE, !smooth);
        });
    }

    private static Timeline timeline(ImagePlus image) {
        return new Timeline(Scans.position(image), image.getNSlices(), image.getNFrames());
    }

    private static List<Integer> starts(ImagePlus image) {
        Drawing drawing = CurveChoice.drawingOf(image);
        List<Integer> shown = IntStream.range(0, drawing.curves().size())
                .filter(CurveChoice.PLANE.among(drawing, image))
                .boxed()
                .collect(Collectors.toList());
        List<Integer> selected = new ArrayList<>(Overlays.selected(image));
        selected.retainAll(shown);
        return selected.isEmpty() ? shown : selected;
    }

    private static Settings withThreshold(Settings settings, ImagePlus image) {
        ImageProcessor plane = image.getProcessor();
        return ImageTracer.takesThreshold(image, TraceOptions.defaults())
                ? settings.with(TraceOptions.THRESHOLD, plane.getMinThreshold())
                        .with(TraceOptions.THRESHOLD_MAX, plane.getMaxThreshold())
                : settings;
    }
}
