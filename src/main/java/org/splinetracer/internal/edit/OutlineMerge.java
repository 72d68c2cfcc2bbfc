package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Merges shapes that overlap, touch or nearly touch. The stretches of their rings that lie in the other shape, or face
 * it across a narrow gap, are taken out. The rest keep their course, and are joined.
 */
public final class OutlineMerge {
    /** In radii of the smaller shape, and at least in pixels: a crack this much wider than the least gap is closed. */
    private static final double CRACK = 0.25;

    private static final double NARROWEST_CRACK = 1;

    /** In pixels: two rings this near run together. */
    private static final double TOGETHER = 5 * FilledShape.ACCURACY;

    /** In pixels. */
    private static final double NEAR_CORNER = 0.2;

    /** A crack is searched in this many steps, both across it and along its width. */
    private static final int STEPS = 4;

    private static final int BISECTIONS = 20;

    private final FilledShape first;
    private final FilledShape second;
    private final double radius;
    private final double crack;

    /** The least distance between the shapes, in pixels. */
    private final double gap;

    private final List<Spline> rings = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    private OutlineMerge(FilledShape first, FilledShape second) {
        this.first = first;
        this.second = second;
        FilledShape small = first.area() < second.area() ? first : second;
        FilledShape large = first.area() < second.area() ? second : first;
        radius = Math.sqrt(Math.max(0, small.area()) / Math.PI);
        crack = Math.max(NARROWEST_CRACK, CRACK * radius);
        gap = small.rings().stream()
                .flatMap(ring -> Arrays.stream(steps(ring)).mapToObj(ring::pointAt))
                .mapToDouble(point -> large.contains(point) ? 0 : distance(point, large))
                .min()
                .orElse(0);
    }

    /**
     * The drawing with one shape for several, in the place and under the name of the first. Their holes may be among the
     * indices, and need not.
     *
     * @throws SplineException unless there are two or more outlines on one plane, each within its own radius of another
     */
    public static Drawing merged(Drawing drawing, Collection<Integer> indices) {
        SortedSet<Integer> outlines = new TreeSet<>(indices);
        outlines.removeIf(
                index -> indices.contains(drawing.curves().get(index).holeOf().orElse(-1)));
        if (outlines.size() < 2) {
            throw new SplineException("Select two or more outlines to merge.");
        }
        List<FilledShape> rest = new ArrayList<>();
        Map<Integer, List<FilledShape>> parts = new HashMap<>();
        for (int index : outlines) {
            rest.add(FilledShape.of(drawing, index));
            parts.put(index, Collections.emptyList());
        }
        if (rest.stream().map(FilledShape::position).distinct().count() > 1) {
            throw new SplineException("Outlines on different planes cannot be merged.");
        }
        FilledShape whole = rest.remove(0);
        while (!rest.isEmpty()) {
            whole = withNeighbour(whole, rest);
        }
        parts.put(outlines.first(), Collections.singletonList(whole));
        return FilledShape.replaced(drawing, parts);
    }

    /** A shape together with the nearest of some others, which is taken from their list. */
    private static FilledShape withNeighbour(FilledShape shape, List<FilledShape> others) {
        OutlineMerge nearest = new OutlineMerge(shape, others.get(0));
        for (int i = 1; i < others.size() && nearest.gap > NARROWEST_CRACK; i++) {
            OutlineMerge next = new OutlineMerge(shape, others.get(i));
            nearest = next.gap < nearest.gap ? next : nearest;
        }
        others.remove(nearest.second);
        return nearest.union();
    }

    private static double distance(double[] point, FilledShape shape) {
        return shape.rings().stream()
                .mapToDouble(ring -> ring.distanceTo(point))
                .min()
                .orElse(0);
    }

    /** Parameters at even steps around a ring, from its start to its end. */
    private double[] steps(Spline ring) {
        ArcLength length = ring.arcLength(TOGETHER);
        int count = STEPS + (int) (STEPS * length.total() / crack);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> length.parameterAt(length.total() * i / count))
                .toArray();
    }

    private FilledShape union() {
        if (gap <= Math.max(NARROWEST_CRACK, radius)) {
            first.rings().forEach(ring -> keepExposed(ring, false));
            second.rings().forEach(ring -> keepExposed(ring, true));
            joinArcs();
            List<FilledShape> shapes = first.withRings(rings);
            if (shapes.size() == 1) {
                return shapes.get(0);
            }
        }
        throw new SplineException("These outlines lie too far apart to be merged, or touch at only one point.");
    }

    /** Keeps a ring whole, or else those arcs of it that will bound the union. */
    private void keepExposed(Spline ring, boolean ofSecond) {
        DoublePredicate exposed = u -> isExposed(ring, u, ofSecond);
        double[] steps = steps(ring);
        boolean atStart = exposed.test(ring.start());
        DoubleList changes = new DoubleList();
        for (int i = 1; i < steps.length; i++) {
            boolean before = atStart == (changes.size() % 2 == 0);
            if (before != (i + 1 < steps.length ? exposed.test(steps[i]) : atStart)) {
                double change = before ? edge(exposed, steps[i - 1], steps[i]) : edge(exposed, steps[i], steps[i - 1]);
                changes.add(snapped(ring, change));
            }
        }
        if (changes.size() == 0 && atStart) {
            rings.add(ring);
        }
        for (int i = atStart ? 1 : 0; i < changes.size(); i += 2) {
            double to = changes.get((i + 1) % changes.size());
            if (changes.get(i) != to) {
                arcs.add(new Arc(FilledShape.arc(ring, changes.get(i), to), ofSecond));
            }
        }
    }

    /** A corner close by, past which an arc would end in a hook; or else the parameter itself. */
    private static double snapped(Spline ring, double u) {
        double[] point = ring.pointAt(u);
        return Arrays.stream(ring.corners(Math.toRadians(1)))
                .filter(corner -> Planar.distance(ring.pointAt(corner), point) < NEAR_CORNER)
                .findFirst()
                .orElseGet(() -> Breakpoint.snapped(ring, u));
    }

    /** The last parameter that passes a test, on the way from one that does to one that does not. */
    private static double edge(DoublePredicate test, double passing, double failing) {
        double in = passing;
        double out = failing;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (in + out) / 2;
            if (test.test(middle)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return in;
    }

    /**
     * Whether a point of a ring faces the background, and not the other shape. Where both rings run the same way, the
     * first one's counts.
     */
    private boolean isExposed(Spline ring, double u, boolean ofSecond) {
        FilledShape other = ofSecond ? first : second;
        double[] point = ring.pointAt(u);
        double[] tangent = ring.tangentAt(u);
        double[] outward = {tangent[1], -tangent[0]};
        return !(ofSecond && other.contains(Vectors.plus(point, -TOGETHER, outward)))
                && IntStream.rangeClosed(0, STEPS)
                        .noneMatch(i ->
                                other.contains(Vectors.plus(point, TOGETHER + (gap + crack) * i / STEPS, outward)));
    }

    /** Joins the arcs into rings. One that is no larger than the crack is what is left of the crack. */
    private void joinArcs() {
        while (!arcs.isEmpty()) {
            Arc start = arcs.get(0);
            Spline ring = start.spline;
            for (Arc next = takeNext(start); !next.equals(start); next = takeNext(next)) {
                ring = Splicing.joined(ring, next.spline);
            }
            ring = Splicing.closed(ring);
            if (Math.abs(ring.signedArea()) > Math.min(crack * crack, radius * radius)) {
                rings.add(ring);
            }
        }
    }

    /** Takes from the list the arc that starts nearest to where one ends. Those of the other shape are preferred. */
    private Arc takeNext(Arc last) {
        double[] end = last.spline.pointAt(last.spline.end());
        Arc next = Collections.min(
                arcs,
                Comparator.comparingDouble(arc -> Planar.distance(end, arc.spline.pointAt(arc.spline.start()))
                        + (arc.ofSecond == last.ofSecond ? gap + crack : 0)));
        arcs.remove(next);
        return next;
    }

    /** A stretch of a ring that stays, as a cubic at least. */
    private static final class Arc {
        private final Spline spline;
        private final boolean ofSecond;

        Arc(Spline spline, boolean ofSecond) {
            this.spline = AugmentedSpline.cubic(Curve.of(spline));
            this.ofSecond = ofSecond;
        }
    }
}
