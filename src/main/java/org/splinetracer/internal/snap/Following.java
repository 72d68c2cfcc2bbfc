package org.splinetracer.internal.snap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.Along;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Follows lists of clicks on the planes of an image, for every caller but the editor. */
public final class Following {
    public static final Option<Along> ALONG = Option.choice(
            "along",
            Along.LINE,
            "line: the middle of a dark or a light line. edge: the edge between two greys or colours.");

    /** The options of a whole run, in the order that dialogs and help show them. */
    public static final List<Option<?>> OPTIONS = Lists.concat(
            Arrays.asList(
                    ALONG,
                    TraceOptions.INK,
                    TraceOptions.LINE_WIDTH,
                    TraceOptions.THRESHOLD,
                    TraceOptions.THRESHOLD_MAX),
            FitOptions.DECLARED);

    private Following() {}

    /**
     * A curve through each list, with the list's name. One that may be wrong is among the drawing's doubts, and so is a
     * list that has to be left out.
     *
     * @throws SplineException if no list can be followed
     */
    public static Drawing through(SearchImage image, List<PointList> lists, Along along, Progress progress) {
        Curve.Role role = roleOf(along);
        TraceLog log = new TraceLog();
        List<Curve> curves = new ArrayList<>();
        SplineException failure = new SplineException("There are no clicks to follow.");
        for (int i = 0; i < lists.size(); i++) {
            PointList list = lists.get(i);
            String subject = subject(list, i, lists.size());
            list.notes().forEach(log::note);
            try {
                Progress part = progress.part((double) i / lists.size(), (i + 1.0) / lists.size());
                Follow found = Follow.through(
                        image, clicksOf(list), role, image.options().fit(), part);
                curves.add(found.curve()
                        .withName(list.name())
                        .withPosition(image.scan().position()));
                found.doubt(subject).ifPresent(log::doubt);
            } catch (SplineException e) {
                log.doubt(subject + " was left out. " + e.getMessage());
                failure = e;
            }
        }
        if (curves.isEmpty()) {
            throw failure;
        }
        Map<String, String> asked =
                image.options().settings().with(ALONG, along).texts(OPTIONS);
        return log.writtenTo(Drawing.on(image.scan(), curves), image.scan().name(), "follow", asked);
    }

    /** A line becomes a stroke, and an edge an outline. */
    public static Curve.Role roleOf(Along along) {
        return along == Along.LINE ? Curve.Role.STROKE : Curve.Role.OUTLINE;
    }

    private static String subject(PointList list, int index, int count) {
        if (!list.name().isEmpty()) {
            return "The curve \"" + list.name() + "\"";
        }
        return count == 1 ? "The curve" : "Curve " + (index + 1);
    }

    /** The clicks of an area's ROI return to the first. */
    private static List<double[]> clicksOf(PointList list) {
        if (list.points().dimension() != 2) {
            throw new SplineException("The clicks have a z, but a curve is followed in one plane: give x and y alone.");
        }
        if (!list.calibration().unit().equals(Calibration.PIXELS.unit())) {
            throw new SplineException("The clicks are in " + list.calibration().unit() + ": give them in pixels.");
        }
        List<double[]> clicks = new ArrayList<>(list.points().toList());
        if (list.isClosed() && !clicks.isEmpty()) {
            clicks.add(clicks.get(0));
        }
        return clicks;
    }
}
