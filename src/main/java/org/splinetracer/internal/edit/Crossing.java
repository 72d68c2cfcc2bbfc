package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A small disc in which strokes cross, touch or end on each other, found from their shapes alone. An <em>arm</em> is a
 * place where a stroke leaves the disc. A <em>pairing</em> says how the pen went through: it holds, for each arm, the
 * index of the arm that it is connected to, or {@link #FREE} if the stroke ends in the disc.
 */
final class Crossing {
    static final int FREE = -1;

    /** The disc's radius in pen widths. A turn within it stays on the ink, and two such turns are visibly apart. */
    private static final double RADIUS_WIDTHS = 1.5;

    /** Smaller discs are tried too, since a tight loop or a short end may lie wholly within the first. */
    private static final double[] RADIUS_SHARES = {1, 0.7, 0.5};

    private static final int SAMPLES_PER_RADIUS = 16;

    /** Six arms have 15 pairings, and eight would have 105. The passes farthest from the centre are left as they are. */
    private static final int MOST_ARMS = 6;

    /** One minus the cosine of 60°. */
    private static final double SHARP_TURN = 0.5;

    final double[] centre;
    final double radius;

    /** In the order of the curves, and along each. */
    final List<Arm> arms = new ArrayList<>();

    private Crossing(double[] centre, double radius, List<List<Arm>> passes) {
        this.centre = centre;
        this.radius = radius;
        passes.sort(Comparator.comparingDouble(pass -> pass.get(0).distance));
        for (List<Arm> pass : passes) {
            if (arms.size() + pass.size() <= MOST_ARMS) {
                arms.addAll(pass);
            }
        }
        arms.sort(Comparator.<Arm>comparingInt(arm -> arm.curve)
                .thenComparingDouble(arm -> arm.middle.u)
                .thenComparing(arm -> arm.side.sign));
    }

    /** The crossing of the curves at some indices that is nearest to a place, if there is one within reach. */
    static Optional<Crossing> near(List<Curve> curves, List<Integer> indices, double[] place, double reach) {
        Optional<Crossing> found = CrossingSearch.near(curves, indices, place, reach)
                .flatMap(search -> Arrays.stream(RADIUS_SHARES)
                        .mapToObj(share -> inDisc(curves, indices, search.place(), search.width(), search.gap(), share))
                        .filter(crossing -> crossing.passCount() > 1)
                        .reduce((best, next) -> next.arms.size() > best.arms.size() ? next : best));
        return found.isPresent() ? found : atJunction(curves, indices, place);
    }

    /**
     * The crossing at a junction that the tracer has recorded. The ink forks there even where the strokes do not quite
     * touch, and where a single one turns sharply, which may have been two.
     */
    private static Optional<Crossing> atJunction(List<Curve> curves, List<Integer> indices, double[] place) {
        return indices.stream()
                .map(curves::get)
                .filter(curve -> CrossingSearch.isStroke(curve)
                        && curve.junctions().stream()
                                .anyMatch(own -> Vectors.distance(own.point(), place) <= UnsureJunctions.SAME_PLACE))
                .map(curve -> curve.widths()
                        .map(pen -> pen.pointAt(curve.spline().nearest(place))[0])
                        .orElse(0.0))
                .max(Comparator.naturalOrder())
                .map(width -> Math.max(CrossingSearch.LEAST_WIDTH, width))
                .map(width -> inDisc(curves, indices, place, width, width, 1))
                .filter(crossing -> crossing.passCount() > 1 || crossing.turning(crossing.pairing()) > SHARP_TURN);
    }

    /** Takes the pen's width, the gap between the strokes, and the share of the usual radius. */
    private static Crossing inDisc(
            List<Curve> curves, List<Integer> indices, double[] centre, double width, double gap, double share) {
        double radius = share * RADIUS_WIDTHS * width + gap / 2;
        double step = radius / SAMPLES_PER_RADIUS;
        List<List<Arm>> passes = new ArrayList<>();
        for (int index : indices) {
            Curve curve = curves.get(index);
            List<StrokeSample> samples = CrossingSearch.isStroke(curve)
                    ? StrokeSample.within(index, curve, centre, radius, step)
                    : Collections.emptyList();
            int start = 0;
            for (int i = 1; i <= samples.size(); i++) {
                if (i == samples.size() || samples.get(i).along - samples.get(i - 1).along > 2 * step) {
                    passes.add(armsOf(curve.spline(), samples.subList(start, i), centre));
                    start = i;
                }
            }
        }
        double touching = (gap + width) / 2;
        passes.removeIf(pass -> pass.isEmpty() || pass.get(0).distance > touching);
        return new Crossing(centre, radius, passes);
    }

    /** The arms of one pass through the disc: two, or one if the stroke ends there, or none if it never leaves. */
    private static List<Arm> armsOf(Spline spline, List<StrokeSample> pass, double[] centre) {
        StrokeSample first = pass.get(0);
        StrokeSample last = pass.get(pass.size() - 1);
        StrokeSample nearest = Collections.min(pass, Comparator.comparingDouble(sample -> sample.distanceTo(centre)));
        StrokeSample tip = Collections.max(
                pass,
                Comparator.comparingDouble(sample -> sample.distanceTo(first.place) + sample.distanceTo(last.place)));
        boolean sharp = Vectors.dot(spline.tangentAt(first.u), spline.tangentAt(last.u)) < 1 - SHARP_TURN;
        StrokeSample middle = sharp ? tip : nearest;
        double distance = nearest.distanceTo(centre);
        List<Arm> arms = new ArrayList<>();
        boolean wholeRing =
                spline.isClosed() && last.u - first.u > (1 - Breakpoint.ROUNDING) * (spline.end() - spline.start());
        if (spline.isClosed() ? !wholeRing : first.u > spline.start()) {
            arms.add(new Arm(spline, first, middle, distance, Side.BEFORE));
        }
        if (spline.isClosed() ? !wholeRing : last.u < spline.end()) {
            arms.add(new Arm(spline, last, middle, distance, Side.AFTER));
        }
        return arms;
    }

    private long passCount() {
        return arms.stream().map(arm -> arm.middle).distinct().count();
    }

    /** How the arms are connected now. */
    int[] pairing() {
        int[] pairing = new int[arms.size()];
        Arrays.fill(pairing, FREE);
        for (int i = 1; i < pairing.length; i++) {
            if (arms.get(i).middle.equals(arms.get(i - 1).middle)) {
                pairing[i] = i - 1;
                pairing[i - 1] = i;
            }
        }
        return pairing;
    }

    /**
     * The present pairing, and then every other that leaves at most one arm free, the straightest first. The
     * alternative for a single pass is to lift the pen.
     */
    List<int[]> pairings() {
        List<int[]> all = new ArrayList<>();
        int[] none = new int[arms.size()];
        Arrays.fill(none, FREE);
        complete(none, 0, arms.size() % 2 == 1, all);
        int[] present = pairing();
        all.removeIf(pairing -> Arrays.equals(pairing, present));
        if (all.isEmpty()) {
            all.add(none);
        }
        all.sort(Comparator.comparingDouble(this::turning));
        all.add(0, present);
        return all;
    }

    /** Adds every way to pair the arms from one on. */
    private static void complete(int[] pairing, int arm, boolean oneStaysFree, List<int[]> all) {
        if (arm == pairing.length) {
            all.add(pairing);
            return;
        }
        if (pairing[arm] != FREE || oneStaysFree) {
            complete(pairing, arm + 1, oneStaysFree && pairing[arm] != FREE, all);
        }
        for (int other = arm + 1; other < pairing.length && pairing[arm] == FREE; other++) {
            if (pairing[other] == FREE) {
                int[] longer = pairing.clone();
                longer[arm] = other;
                longer[other] = arm;
                complete(longer, arm + 1, oneStaysFree, all);
            }
        }
    }

    private double turning(int[] pairing) {
        double sum = 0;
        for (int i = 0; i < pairing.length; i++) {
            sum += pairing[i] > i ? 1 + Vectors.dot(arms.get(i).outward, arms.get(pairing[i]).outward) : 0;
        }
        return sum;
    }

    /** The indices of the strokes that meet here. */
    List<Integer> strokes() {
        return arms.stream().map(arm -> arm.curve).distinct().collect(Collectors.toList());
    }

    /** Whether a curve is a stroke that comes near to the centre, however it is connected there. */
    boolean holdsPartOf(Curve curve) {
        return CrossingSearch.isStroke(curve)
                && curve.spline().points().bounds().distanceTo(centre) <= radius
                && curve.spline().distanceTo(centre) <= radius;
    }

    /** Where a stroke leaves the disc. */
    static final class Arm {
        final int curve;
        final StrokeSample rim;

        /** The tip of the pass if it turns sharply, or else its point nearest to the centre. Both its arms share it. */
        final StrokeSample middle;

        /** Whether the arm comes before the centre along its stroke, or after it. */
        final Side side;

        /** From the centre to the pass. */
        private final double distance;

        private final double[] outward;

        Arm(Spline spline, StrokeSample rim, StrokeSample middle, double distance, Side side) {
            this.distance = distance;
            curve = rim.curve;
            this.rim = rim;
            this.middle = middle;
            this.side = side;
            outward = Vectors.times(side.sign, spline.tangentAt(rim.u));
        }
    }
}
