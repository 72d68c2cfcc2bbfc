package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** Curves as a pen draws them: in their order and direction, at an even speed, with a pause at each lift. Immutable. */
public final class Replay {
    /** The pen takes a second for this share of the diagonal of all the curves. */
    private static final double SPEED = 0.7;

    /** In seconds. */
    private static final double LIFT = 0.2;

    /** A page of writing is sped up, to take no longer than this. */
    private static final double MOST_SECONDS = 20;

    /** Of lengths, in pixels. */
    private static final double ACCURACY = 0.1;

    private final SortedMap<Integer, Curve> curves;
    private final List<Integer> order;

    /** The times at which the pen comes down on each curve, and leaves it. */
    private final double[] starts;

    private final double[] ends;

    /** The replay of at least one curve. They are given by their indices in a drawing. */
    public Replay(SortedMap<Integer, Curve> curves) {
        this.curves = new TreeMap<>(curves);
        order = new ArrayList<>(curves.keySet());
        starts = new double[curves.size()];
        ends = new double[curves.size()];
        Box bounds = PlaneTransforms.bounds(curves.values());
        double speed = SPEED
                * Math.max(1, Planar.distance(PlaneTransforms.at(bounds, 0, 0), PlaneTransforms.at(bounds, 1, 1)));
        double time = 0;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = time + LIFT;
            time = starts[i] + curveAt(i).spline().length(ACCURACY) / speed;
            ends[i] = time;
        }
        double hurry = Math.min(1, MOST_SECONDS / time);
        Arrays.setAll(starts, i -> hurry * starts[i]);
        Arrays.setAll(ends, i -> hurry * ends[i]);
    }

    private Curve curveAt(int place) {
        return Objects.requireNonNull(curves.get(order.get(place)));
    }

    public double seconds() {
        return ends[ends.length - 1];
    }

    /** The curves that are finished at a time. */
    public SortedMap<Integer, Curve> finished(double time) {
        int count = 0;
        while (count < ends.length && ends[count] <= time) {
            count++;
        }
        return count == order.size() ? curves : curves.headMap(order.get(count));
    }

    /** The part of a curve that the pen has drawn so far, if it is on the paper. */
    public Optional<Curve> unfinished(double time) {
        int index = finished(time).size();
        if (index == curves.size() || time <= starts[index]) {
            return Optional.empty();
        }
        Curve curve = curveAt(index);
        ArcLength arc = curve.spline().arcLength(ACCURACY);
        double u = arc.parameterAt(arc.total() * (time - starts[index]) / (ends[index] - starts[index]));
        Spline whole = AugmentedSpline.of(curve);
        return u > whole.start()
                ? Optional.of(AugmentedSpline.toCurve(curve, whole.between(whole.start(), u)))
                : Optional.empty();
    }
}
