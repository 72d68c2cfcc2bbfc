package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

/** Finds where two strokes, or two parts of one, cross, touch or meet: a local minimum of the gap between them. */
final class CrossingSearch {
    /** Strokes touch if their middles are within this many widths of the wider pen. */
    private static final double TOUCHING_WIDTHS = 1.25;

    /** A finer pen, or none, counts as this wide, in pixels. */
    static final double LEAST_WIDTH = 3;

    private static final int SAMPLES_PER_RADIUS = 40;

    /** The descent looks this many samples ahead, since the gap at a shallow crossing does not fall at every one. */
    private static final int WINDOW = 6;

    /** Two points of a stroke are separate passes if the arc between them is this many times their distance. */
    private static final double DETOUR = 3;

    private final List<StrokeSample> samples = new ArrayList<>();
    private int first = -1;
    private int second = -1;

    private CrossingSearch() {}

    /** The meeting of strokes that is nearest to a place, among the curves at some indices. */
    static Optional<CrossingSearch> near(List<Curve> curves, List<Integer> indices, double[] place, double reach) {
        CrossingSearch search = new CrossingSearch();
        for (int index : indices) {
            Curve curve = curves.get(index);
            if (isStroke(curve)) {
                double widest =
                        curve.widths().map(pen -> pen.points().bounds().max(0)).orElse(0.0);
                double radius = reach + TOUCHING_WIDTHS * Math.max(LEAST_WIDTH, widest);
                search.samples.addAll(StrokeSample.within(index, curve, place, radius, radius / SAMPLES_PER_RADIUS));
            }
        }
        search.startNear(place, reach);
        if (search.first < 0) {
            return Optional.empty();
        }
        search.descend();
        return Optional.of(search);
    }

    /** Whether a curve can be reconnected: outlines and 3D curves cannot. */
    static boolean isStroke(Curve curve) {
        return curve.role() == Curve.Role.STROKE && curve.spline().dimension() == 2;
    }

    /** The place halfway between the two strokes. */
    double[] place() {
        return middle(first, second);
    }

    double gap() {
        return gap(first, second);
    }

    /** The width of the wider pen. */
    double width() {
        return width(first, second);
    }

    private void startNear(double[] place, double reach) {
        double least = reach;
        for (int i = 0; i < samples.size(); i++) {
            for (int j = i + 1; j < samples.size(); j++) {
                if (touch(i, j) && Vectors.distance(middle(i, j), place) < least) {
                    least = Vectors.distance(middle(i, j), place);
                    first = i;
                    second = j;
                }
            }
        }
    }

    private void descend() {
        double before;
        do {
            before = gap();
            int fromFirst = first;
            int fromSecond = second;
            for (int i = fromFirst - WINDOW; i <= fromFirst + WINDOW; i++) {
                for (int j = fromSecond - WINDOW; j <= fromSecond + WINDOW; j++) {
                    if (isBeside(i, fromFirst) && isBeside(j, fromSecond) && gap(i, j) < gap() && touch(i, j)) {
                        first = i;
                        second = j;
                    }
                }
            }
        } while (gap() < before);
    }

    /** Whether a sample exists, and lies on the same pass as another one. */
    private boolean isBeside(int index, int other) {
        return index >= 0
                && index < samples.size()
                && !areSeparate(samples.get(index), samples.get(other), LEAST_WIDTH);
    }

    private boolean touch(int i, int j) {
        return gap(i, j) <= TOUCHING_WIDTHS * width(i, j) && areSeparate(samples.get(i), samples.get(j), width(i, j));
    }

    private static boolean areSeparate(StrokeSample a, StrokeSample b, double width) {
        return a.curve != b.curve || Math.abs(a.along - b.along) > DETOUR * (a.distanceTo(b.place) + width);
    }

    private double[] middle(int i, int j) {
        return Vectors.mix(samples.get(i).place, samples.get(j).place, 0.5);
    }

    private double gap(int i, int j) {
        return samples.get(i).distanceTo(samples.get(j).place);
    }

    private double width(int i, int j) {
        return Math.max(LEAST_WIDTH, Math.max(samples.get(i).width, samples.get(j).width));
    }
}
