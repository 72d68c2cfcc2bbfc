package org.splinetracer.internal.snap;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * A path that has been moved sideways onto a feature, and what the ink shows at each of its points. A {@link
 * NormalSearch} finds the feature, and {@link Centering} places the path on it as in tracing. The limits were found by
 * trial on generated films of crossing filaments.
 */
public final class FeatureMatch {
    /** In widths: two strokes that meet at a shallow angle look like one for up to this length. */
    public static final int SHALLOW_CROSSING = 6;

    /** In widths: a stroke that crosses steeply covers less than this length. */
    public static final int STEEP_CROSSING = 2;

    /** A smaller coverage is no part of a stroke. */
    private static final double FAINTEST = 0.35;

    /** A stroke that is this many times as wide as nearby, or as in earlier frames, has merged with other ink. */
    private static final double WIDER_THAN_NEARBY = 1.25;

    private static final double WIDER_THAN_EARLIER = 1.35;

    /** In widths to each side: the length that counts as nearby. It is longer than a shallow crossing. */
    private static final double NEARBY = 12;

    /** In pixels: how far blur rounds off the corner at a junction. */
    private static final double FILLET = 5;

    /** In pixels: the standard deviation of the ink's edges about their true place. */
    final double jitter;

    private final Feature feature;
    private final double[] widths;
    private final boolean[] inked;
    private final boolean[] visible;
    private final double[] offsets;
    private final StrokePath path;

    /** Looks for the feature within {@code reach} of a path whose points are about {@link Feature#step} apart. */
    public FeatureMatch(Ink ink, StrokePath inImage, Feature feature, double reach) {
        this.feature = feature;
        StrokePath rough = inInk(inImage, ink);
        EdgeProbe probe = new EdgeProbe(ink);
        widths = new double[rough.size];
        inked = new boolean[rough.size];
        jitter = probe.jitter;
        NormalSearch search = new NormalSearch(rough, feature, reach);
        double[] found = search.offsets(search.choose(search.responses(ink::at)));
        StrokePath placed = rough.shifted(found);
        for (int i = 0; i < rough.size; i++) {
            inspect(probe, placed, i, rough.normal(i));
        }
        visible = unmerged(rough);
        boolean[] clear = clearOfJunctions(ink, placed);
        StrokePath guess = rough.shifted(interpolated(found, clear, rough.closed));
        guess.smooth();
        Arrays.fill(guess.radius, feature.inkSide == 0 ? width() / 2 : 0);

        for (int i = 0; i < guess.size; i++) {
            guess.kind[i] = clear[i] ? StrokePath.ALONE : StrokePath.CROWDED;
        }
        Centering centering = new Centering(probe, feature.size() / 2);
        centering.moveSideways(guess, feature.inkSide);
        centering.moveSideways(guess, feature.inkSide);
        path = inImage(guess, ink);
        offsets = new double[rough.size];
        Arrays.setAll(offsets, i -> Vectors.dot(Vectors.minus(guess.point(i), rough.point(i)), rough.normal(i)));
    }

    /** A copy of a path in the coordinates of some ink, which count from the corner of its window. */
    public static StrokePath inInk(StrokePath path, Ink ink) {
        double[] shift = {-ink.window().left(), -ink.window().top()};
        return path.moved(i -> shift);
    }

    /** The inverse of {@link #inInk}. */
    public static StrokePath inImage(StrokePath path, Ink ink) {
        double[] shift = {ink.window().left(), ink.window().top()};
        return path.moved(i -> shift);
    }

    /** Notes whether there is ink at a point, and how wide the feature is there, or NaN if that cannot be seen. */
    private void inspect(EdgeProbe probe, StrokePath placed, int i, double[] normal) {
        double x = placed.x[i];
        double y = placed.y[i];
        if (!probe.isInImage(x, y)) {
            // Past the image's border an open stroke ends, but a closed curve goes on unseen.
            inked[i] = placed.closed;
            widths[i] = Double.NaN;
        } else if (feature.inkSide == 0) {
            inked[i] = probe.at(x, y) >= FAINTEST;
            widths[i] = inked[i] ? probe.across(x, y, normal[0], normal[1], feature.size() / 2) : Double.NaN;
        } else {
            double edge = probe.nearEdge(x, y, -feature.inkSide * normal[0], -feature.inkSide * normal[1]);
            inked[i] = !Double.isNaN(edge) || probe.isInk(x, y);
            widths[i] = Double.isNaN(edge) ? Double.NaN : feature.size();
        }
        if (feature.isTracked() && widths[i] > WIDER_THAN_EARLIER * feature.earlierWidth) {
            widths[i] = Double.NaN;
        }
    }

    private boolean[] unmerged(StrokePath rough) {
        boolean[] unmerged = new boolean[rough.size];
        double nearby = 0;
        for (int i = 0; i < rough.size; i++) {
            // The median of so many hardly changes within one width.
            if (i % steps(1) == 0) {
                nearby = medianWidth(IntStream.rangeClosed(i - steps(NEARBY), i + steps(NEARBY))
                        .filter(k -> rough.closed || rough.index(k) == k)
                        .map(rough::index));
            }
            unmerged[i] = widths[i] <= WIDER_THAN_NEARBY * nearby;
        }
        return unmerged;
    }

    /** Beside a junction the ink curves toward the other object, and would draw the path there frame by frame. */
    private boolean[] clearOfJunctions(Ink ink, StrokePath placed) {
        boolean[] clear = visible.clone();
        int fillet = steps(FILLET / feature.size());
        int run = 0;
        for (int i = 0; i < clear.length; i++) {
            run = isHidden(i) ? run + 1 : 0;
            for (int k = i - steps(1) - fillet + 1; run >= steps(1) && k <= i + fillet; k++) {
                clear[placed.index(k)] = false;
            }
        }
        if (feature.isTracked() && !placed.closed) {
            excludeBuriedEnd(ink, placed, clear, 0, 1);
            excludeBuriedEnd(ink, placed, clear, clear.length - 1, -1);
        }
        return IntStream.range(0, clear.length).anyMatch(i -> clear[i]) ? clear : visible;
    }

    /** An end just past a junction, with ink still ahead of it, lies on the other stroke and must not follow that. */
    private void excludeBuriedEnd(Ink ink, StrokePath placed, boolean[] clear, int end, int inward) {
        int junction = end;
        for (int k = 0; k < Math.min(steps(SHALLOW_CROSSING), clear.length / 2); k++) {
            junction = visible[end + k * inward] && !clear[end + k * inward] ? end + k * inward : junction;
        }
        double[] behind = placed.point(placed.inward(inward > 0, feature.size()));
        double[] ahead = Vectors.combine(2, placed.point(end), -1, behind);
        if (junction != end && !Double.isNaN(widths[end]) && ink.at(ahead[0], ahead[1]) >= Ink.EDGE) {
            Arrays.fill(clear, Math.min(end, junction), Math.max(end, junction) + 1, false);
        }
    }

    /** The known values, joined by straight lines across the others. A path keeps its shape where it is hidden. */
    private static double[] interpolated(double[] values, boolean[] isKnown, boolean closed) {
        int size = values.length;
        int[] known = IntStream.range(0, size).filter(i -> isKnown[i]).toArray();
        double[] joined = new double[size];
        for (int k = 0; k < known.length; k++) {
            int from = known[k];
            int to = k + 1 < known.length ? known[k + 1] : known[0] + size;
            for (int i = from; i < to; i++) {
                // The ends of an open path have a known value on one side only.
                double share = to < size || closed ? (i - from) / (double) (to - from) : i < size ? 0 : 1;
                joined[i % size] = (1 - share) * values[from] + share * values[to % size];
            }
        }
        return joined;
    }

    /** The number of steps along a length, which is given in widths of the feature. */
    public int steps(double length) {
        return (int) Math.ceil(length * feature.size() / feature.step());
    }

    private double medianWidth(IntStream points) {
        double[] known =
                points.mapToDouble(i -> widths[i]).filter(Double::isFinite).toArray();
        return known.length == 0 ? feature.size() : Statistics.median(known);
    }

    /** The path on the feature, with a point for each point of the rough one. It must not be changed. */
    public StrokePath path() {
        return path;
    }

    /** How far a point has moved along the rough path's normal. */
    public double offset(int point) {
        return offsets[point];
    }

    public Feature feature() {
        return feature;
    }

    /** The feature's median width. */
    public double width() {
        return medianWidth(IntStream.range(0, widths.length));
    }

    /** Whether there is ink at a point, be it the feature's or another object's. */
    public boolean isInked(int point) {
        return inked[point];
    }

    /** Whether the feature stands alone at a point. */
    public boolean isVisible(int point) {
        return visible[point];
    }

    /** Whether other ink hides the feature at a point. */
    public boolean isHidden(int point) {
        return inked[point] && !visible[point];
    }

    /** The share of the points for which something holds. */
    public double share(IntPredicate holds) {
        return (double) IntStream.range(0, path.size).filter(holds).count() / path.size;
    }
}
