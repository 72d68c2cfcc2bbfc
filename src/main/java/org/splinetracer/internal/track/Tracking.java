package org.splinetracer.internal.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.snap.Appearance;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.internal.snap.Settle;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/**
 * Tracks curves from the frame shown through a stack. On the way it replaces what their tracks had, except for curves
 * that were reshaped by hand: those stay, and the tracking continues from them.
 */
public final class Tracking {
    /**
     * A curve that was drawn again continues a lost track if it is within this share of the object's extent from it.
     */
    private static final double NEARBY = 0.5;

    /** In pixels: a shorter curve has no direction to look sideways from. */
    private static final double SHORTEST = 3;

    private final Drawing drawing;
    private final Timeline timeline;
    private final Settings settings;
    private final List<Integer> starts;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Tracker> trackers = new ArrayList<>();

    private Tracking(Drawing drawing, List<Integer> starts, Timeline timeline, Settings settings) {
        this.drawing = drawing;
        this.starts = starts;
        this.timeline = timeline;
        this.settings = settings;
    }

    /**
     * Tracks some of a drawing's curves.
     *
     * @param starts the indices of curves on the frame shown
     * @param settings of the {@link TrackOptions}, and of a threshold if the ink has one
     * @throws SplineException if the last frame is not in the stack, or no object lies under a new track's curve
     */
    public static Tracking run(
            Drawing drawing,
            List<Integer> starts,
            Timeline timeline,
            Function<Position, Scan> film,
            Settings settings,
            Progress progress) {
        if (starts.isEmpty()) {
            throw new SplineException("There is no curve to track: draw one along the object.");
        }
        int now = timeline.now();
        int until = settings.find(TrackOptions.UNTIL).orElse(timeline.length());
        if (until > timeline.length()) {
            throw new SplineException("There is no frame " + until + ": the stack has " + timeline.length() + ".");
        }
        if (starts.size() > 1 && settings.isGiven(TrackOptions.NAME)) {
            throw new SplineException(
                    "A name is for one track, but there are " + starts.size() + " curves: select one.");
        }
        int steps = Math.abs(until - now);
        Limit.CURVES.check((steps + 1L) * starts.size(), "The tracking");
        TraceOptions options = TraceOptions.of(settings.without(TrackOptions.MODE));
        SearchImage first = SearchImage.of(film.apply(timeline.at(now)), options, Progress.NONE);
        Tracking tracking = new Tracking(drawing, starts, timeline, settings);
        starts.forEach(index -> tracking.begin(drawing.curves().get(index), first, steps > 0));
        for (int step = 1; step <= steps; step++) {
            Progress part = progress.part((step - 1.0) / steps, (double) step / steps);
            int frame = now + Integer.signum(until - now) * step;
            tracking.advance(frame, first.next(film.apply(timeline.at(frame)), part.part(0, 0.2)), part.part(0.2, 1));
        }
        return tracking;
    }

    /** The indices of all of a drawing's curves, to start from. */
    public static List<Integer> all(Drawing drawing) {
        return IntStream.range(0, drawing.curves().size()).boxed().collect(Collectors.toList());
    }

    public List<Track> tracks() {
        return tracks;
    }

    /** The drawing with the tracks' curves last, each in the order of its frames. Its doubts name the frames to look at. */
    public Drawing drawing() {
        List<Curve> tracked = new ArrayList<>();
        tracks.forEach(track -> tracked.addAll(track.curves()));
        Drawing others = drawing.keeping(index -> !starts.contains(index)
                && tracks.stream()
                        .noneMatch(track -> track.holds(drawing.curves().get(index))));
        TraceLog log = new TraceLog();
        timeline.recordAxis(log);
        tracks.forEach(track -> logDoubts(track, log));
        return log.writtenTo(
                others.plus(Drawing.of(tracked)),
                drawing.provenance().source(),
                "track",
                settings.texts(TrackOptions.WITH_THRESHOLD));
    }

    private static void logDoubts(Track track, TraceLog log) {
        if (!track.lostFrames().isEmpty()) {
            log.doubt(track.name() + " was lost in these frames: " + track.lostFrames()
                    + ". Draw it in the first where it shows, and track again from there.");
        }
        if (!track.doubtfulFrames().isEmpty()) {
            log.doubt(track.name() + " touches itself in these frames: " + track.doubtfulFrames()
                    + ". Its length is kept constant there, and its hidden parts are estimated, so check them.");
        }
    }

    private void begin(Curve drawn, SearchImage image, boolean hasFramesAhead) {
        if (drawn.spline().dimension() != 2 || drawn.spline().length(SHORTEST / 10) < SHORTEST) {
            throw new SplineException("A dot or a 3D curve cannot be tracked: draw along the object.");
        }
        Track track = new Track(nameFor(drawn), drawing.curves(), timeline);
        Optional<Curve> earlier = track.beside(timeline.now());
        if (!earlier.isPresent() && !hasFramesAhead) {
            throw new SplineException("There is no frame after this one: go to the first, or track backward until 1.");
        }
        boolean corrected = earlier.isPresent() && track.holds(drawn);
        Curve start = corrected
                ? drawn
                : earlier.map(old -> CurveMatch.aligned(drawn, old))
                        .orElseGet(() -> drawn.withRole(roleOf(drawn, image)));
        Tracker tracker = tracker(track, start, image);
        Optional<Curve> settled = corrected ? Optional.of(start) : tracker.settleStart(Progress.NONE);
        if (!settled.isPresent() && !earlier.isPresent()) {
            throw Settle.notFound(start);
        }
        track.put(timeline.now(), settled.orElse(start));
        if (tracker.isTouching()) {
            track.doubt(timeline.now());
        }
        tracks.add(track);
        trackers.add(tracker);
    }

    private Tracker tracker(Track track, Curve start, SearchImage image) {
        FitOptions fit = TrackOptions.fit(settings);
        Optional<Double> scale = fit.smoothing().isPresent() ? Optional.empty() : track.smoothing();
        return new Tracker(
                start,
                image,
                settings.get(TrackOptions.REACH),
                scale.map(fit::withSmoothing).orElse(fit));
    }

    private void advance(int frame, SearchImage image, Progress progress) {
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            Optional<Curve> byHand =
                    track.at(frame).filter(curve -> !curve.fit().isPresent());
            if (byHand.isPresent()) {
                trackers.set(i, tracker(track, byHand.get(), image));
                continue;
            }
            Optional<Curve> found =
                    trackers.get(i).next(image, progress.part((double) i / tracks.size(), (i + 1.0) / tracks.size()));
            if (found.isPresent()) {
                track.put(frame, found.get());
                if (trackers.get(i).isTouching()) {
                    track.doubt(frame);
                }
            } else {
                track.lose(frame);
            }
        }
    }

    private String nameFor(Curve drawn) {
        Optional<String> given = settings.find(TrackOptions.NAME);
        if (given.isPresent()) {
            return given.get();
        }
        if (!drawn.name().isEmpty() && !isTaken(drawn.name())) {
            return drawn.name();
        }
        Set<String> names = new TreeSet<>();
        drawing.curves().forEach(curve -> names.add(curve.name()));
        String stem = drawn.name().isEmpty() ? "Track" : drawn.name();
        return lostNear(drawn, names).orElseGet(() -> {
            int number = 1;
            while (names.contains(stem + " " + number) || isTaken(stem + " " + number)) {
                number++;
            }
            return stem + " " + number;
        });
    }

    private boolean isTaken(String name) {
        return tracks.stream().anyMatch(track -> track.name().equals(name));
    }

    /** The nearest track that has no curve in this frame. */
    private Optional<String> lostNear(Curve drawn, Set<String> names) {
        ToDoubleFunction<Track> distance = track -> track.beside(timeline.now())
                .map(old -> CurveMatch.distance(drawn.spline(), old.spline()))
                .orElse(Double.POSITIVE_INFINITY);
        return names.stream()
                .filter(name -> !name.isEmpty() && !isTaken(name))
                .map(name -> new Track(name, drawing.curves(), timeline))
                .filter(track -> !track.at(timeline.now()).isPresent() && distance.applyAsDouble(track) < NEARBY)
                .min(Comparator.comparingDouble(distance))
                .map(Track::name);
    }

    /** An open curve keeps its role. A closed one may be on a membrane or around a shape, which the image tells. */
    private Curve.Role roleOf(Curve drawn, SearchImage image) {
        TrackOptions.Mode mode = settings.get(TrackOptions.MODE);
        if (mode != TrackOptions.Mode.AUTO) {
            return mode == TrackOptions.Mode.CENTERLINE ? Curve.Role.STROKE : Curve.Role.OUTLINE;
        }
        return drawn.spline().isClosed()
                ? Appearance.roleOf(image, Settle.pathAlong(drawn.spline(), 1), Settle.CLICK_SLACK)
                : drawn.role();
    }
}
