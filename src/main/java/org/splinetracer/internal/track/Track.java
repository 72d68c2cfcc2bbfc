package org.splinetracer.internal.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.FitReport;

/** One object through time: the curves of one name, at most one a frame. */
public final class Track {
    private final String name;
    private final Timeline timeline;
    private final NavigableMap<Integer, Curve> curves = new TreeMap<>();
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
        StringJoiner runs = new StringJoiner(", ");
        for (int frame = first; frame <= last; frame++) {
            if (!curves.containsKey(frame)) {
                Integer found = curves.higherKey(frame);
                int end = found == null ? last : found - 1;
                runs.add(end == frame ? String.valueOf(frame) : frame + "-" + end);
                frame = end;
            }
        }
        return runs.toString();
    }
}
