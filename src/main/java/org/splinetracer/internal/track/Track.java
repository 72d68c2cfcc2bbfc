package org.splinetracer.internal.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.FitReport;

/** One object through time: the curves of one name, at most one a frame. */
public final class Track {
    private final String name;
    private final Timeline timeline;
    private final NavigableMap<Integer, Curve> curves = new TreeMap<>();
    private final NavigableSet<Integer> doubtful = new TreeSet<>();
    private int first = Integer.MAX_VALUE;
    private int last;

    /** The track of this name among an image's curves, which may have none of it yet. */
    Track(String name, List<Curve> all, Timeline timeline) {
        this.name = name;
        this.timeline = timeline;
        all.stream().filter(this::holds).forEach(curve -> put(timeline.frameOf(curve.position()), curve));
    }

    boolean holds(Curve curve) {
        return curve.name().equals(name) && timeline.frameOf(curve.position()) > 0;
    }

    void put(int frame, Curve curve) {
        cover(frame);
        curves.put(frame, curve.withName(name).withPosition(timeline.at(frame)).withHoleOf(OptionalInt.empty()));
    }

    void lose(int frame) {
        cover(frame);
        curves.remove(frame);
    }

    /** Notes that the curve of a frame may be wrong. */
    void doubt(int frame) {
        doubtful.add(frame);
    }

    /** Whether the object touches itself in a frame that this run has tracked, so that its curve may be wrong there. */
    public boolean isDoubtful(int frame) {
        return doubtful.contains(frame);
    }

    private void cover(int frame) {
        first = Math.min(first, frame);
        last = Math.max(last, frame);
    }

    public String name() {
        return name;
    }

    /** The first frame that has been looked at. */
    public int first() {
        return first;
    }

    /** The last frame that has been looked at. */
    public int last() {
        return last;
    }

    public Optional<Curve> at(int frame) {
        return Optional.ofNullable(curves.get(frame));
    }

    /** The curves, in the order of their frames. */
    public List<Curve> curves() {
        return new ArrayList<>(curves.values());
    }

    /** The curve of the nearest other frame, earlier rather than later. */
    Optional<Curve> beside(int frame) {
        Map.Entry<Integer, Curve> earlier = curves.lowerEntry(frame);
        return Optional.ofNullable(earlier != null ? earlier : curves.higherEntry(frame))
                .map(Map.Entry::getValue);
    }

    /** The scale at which the curves were smoothed, if they were. */
    Optional<Double> smoothing() {
        return curves.values().stream()
                .map(curve -> curve.fit().map(FitReport::smoothing).orElse(OptionalDouble.empty()))
                .filter(OptionalDouble::isPresent)
                .map(OptionalDouble::getAsDouble)
                .findFirst();
    }

    /** The frames without a curve, as in "7, 12-15"; empty if there are none. */
    public String lostFrames() {
        return frames(frame -> !curves.containsKey(frame));
    }

    /** The same for the frames whose curve {@link #isDoubtful}. */
    public String doubtfulFrames() {
        return frames(this::isDoubtful);
    }

    private String frames(IntPredicate chosen) {
        StringJoiner runs = new StringJoiner(", ");
        for (int frame = first; frame <= last; frame++) {
            if (chosen.test(frame)) {
                int start = frame;
                while (frame < last && chosen.test(frame + 1)) {
                    frame++;
                }
                runs.add(start == frame ? String.valueOf(frame) : start + "-" + frame);
            }
        }
        return runs.toString();
    }
}
