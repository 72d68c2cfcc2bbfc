package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImageTracker;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.chart.Kymograph;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.track.Timeline;
import org.splinetracer.internal.track.Track;
import org.splinetracer.internal.track.TrackOptions;
import org.splinetracer.internal.track.Tracking;
import org.splinetracer.options.FitOptions;

/** Tracks the selected curves, or else those on the frame shown, through a stack. */
public final class TrackCommand extends SplineCommand {
    private static final Option<Boolean> MEASURE = Option.flag(
                    "measure", "Puts a row for each frame of the track in Results, in place of its earlier rows.")
            .withDefault(true);

    private static final Option<Boolean> KYMOGRAPH = Option.flag(
                    "kymograph", "Shows the track's curvature as an image of position against time.")
            .withDefault(true);

    /** The most kymographs that one run shows, since each opens a window. */
    private static final int MOST_KYMOGRAPHS = 10;

    /** The property by which a kymograph names the image that it was made of. */
    private static final String KYMOGRAPH_OF = "spline-tracer.kymograph-of";

    /** In screen pixels: a kymograph is enlarged until it is this large, in a limited number of ImageJ's steps. */
    private static final int COMFORTABLE = 600;

    private static final int MOST_ZOOMS = 6;

    public TrackCommand() {
        super("Track Spline...", Lists.concat(TrackOptions.DECLARED, Arrays.asList(MEASURE, KYMOGRAPH)));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        ImageTracker.timeline(image);
        starts(image);
        Settings settings = call.ask(dialog -> setUp(dialog, image));
        Timeline timeline = ImageTracker.timeline(image);
        Tracking tracking = ImageTracker.run(image, Overlays.drawing(image), starts(image), settings, call.progress());
        Drawing drawing = tracking.drawing();
        Overlays.replace(image, drawing, call.title());
        Overlays.select(image, Collections.emptyList());
        drawing.provenance().doubts().forEach(call::note);
        if (settings.get(KYMOGRAPH) && tracking.tracks().size() > MOST_KYMOGRAPHS) {
            call.note("There are too many tracks for a kymograph of each: select up to " + MOST_KYMOGRAPHS
                    + " in their last frame, and track again.");
        } else if (settings.get(KYMOGRAPH)) {
            tracking.tracks().forEach(track -> show(call, Kymograph.of(track, drawing)));
        }
        if (settings.get(MEASURE)) {
            call.showResults(results ->
                    tracking.tracks().forEach(track -> TrackRows.put(results, image, track, drawing, timeline)));
        }
        // The new windows may cover the log.
        String outcome = tracking.tracks().stream().map(TrackCommand::outcome).collect(Collectors.joining(", "));
        call.afterwards(() -> IJ.showStatus("Tracked: " + outcome));
    }

    /** In place of the same track's last kymograph, and enlarged: a row is one frame, and time series are short. */
    private static void show(Invocation call, ImagePlus kymograph) {
        ImagePlus stale = WindowManager.getImage(kymograph.getTitle());
        Integer source = call.image().getID();
        if (stale != null && !stale.changes && source.equals(stale.getProperty(KYMOGRAPH_OF))) {
            call.afterwards(stale::close);
        }
        kymograph.setProperty(KYMOGRAPH_OF, source);
        call.showChart(kymograph);
        call.afterwards(() -> {
            ImageCanvas canvas = kymograph.getCanvas();
            int side = Math.max(kymograph.getWidth(), kymograph.getHeight());
            for (int zoom = 0;
                    canvas != null && zoom < MOST_ZOOMS && side * canvas.getMagnification() < COMFORTABLE;
                    zoom++) {
                canvas.zoomIn(0, 0);
            }
        });
    }

    /** A frame and a name are meant for one run, so the dialog does not offer the last run's. */
    private static void setUp(OptionsDialog dialog, ImagePlus image) {
        dialog.set(TrackOptions.UNTIL, Settings.AUTO);
        dialog.set(TrackOptions.NAME, Settings.AUTO);
        int count = starts(image).size();
        int all = shown(image).size();
        dialog.explain(
                count < all
                        ? "Tracks the selected " + count + " of this frame's " + all
                                + " curves. To track all, select none."
                        : "Tracks " + (all == 1 ? "the curve" : "all " + all + " curves")
                                + " of the frame that is shown.");
        Predicate<Settings> smooth = settings -> settings.get(TrackOptions.METHOD) == FitOptions.Method.SMOOTH;
        dialog.showWhen(smooth, FitOptions.SMOOTHING);
        dialog.showWhen(smooth.negate(), FitOptions.TOLERANCE);
    }

    private static List<Integer> shown(ImagePlus image) {
        Drawing drawing = CurveChoice.drawingOf(image);
        return IntStream.range(0, drawing.curves().size())
                .filter(CurveChoice.PLANE.among(drawing, image))
                .boxed()
                .collect(Collectors.toList());
    }

    private static List<Integer> starts(ImagePlus image) {
        List<Integer> shown = shown(image);
        List<Integer> selected = new ArrayList<>(Overlays.selected(image));
        selected.retainAll(shown);
        return selected.isEmpty() ? shown : selected;
    }

    private static String outcome(Track track) {
        return track.name()
                + (track.lostFrames().isEmpty() ? "" : " (lost in " + track.lostFrames() + ")")
                + (track.doubtfulFrames().isEmpty() ? "" : " (doubtful in " + track.doubtfulFrames() + ")");
    }
}
