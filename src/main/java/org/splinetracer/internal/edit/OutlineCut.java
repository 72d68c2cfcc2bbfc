package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Intersection;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Cuts shapes along a path. The parts keep their outlines exactly, share the path as their new edge, and have corners at
 * its ends, so their areas add up to the whole's. A hole goes to the part that it lies in, or opens if it is cut.
 */
public final class OutlineCut {
    /** In pixels. */
    private static final double ACCURACY = 1e-6;

    /** In pixels: a cut runs straight on for this far past the ends of its path. */
    private static final double REACH = 1;

    private final FilledShape shape;
    private final Spline path;

    /** The places where the path enters the shape and leaves it again, in turn. */
    private final List<Passage> passages = new ArrayList<>();

    private OutlineCut(FilledShape shape, Spline path) {
        this.shape = shape;
        this.path = path;
        List<Passage> all = new ArrayList<>();
        for (int ring = 0; ring < shape.rings().size(); ring++) {
            Spline edge = shape.rings().get(ring);
            for (Intersection meeting : path.intersections(edge, ACCURACY)) {
                all.add(new Passage(meeting.first(), ring, Breakpoint.snapped(edge, meeting.second())));
            }
        }
        all.sort(Comparator.comparingDouble(passage -> passage.onPath));
        boolean inside = false;
        for (int i = 0; i < all.size(); i++) {
            boolean next = i + 1 < all.size() && runsInside(all.get(i), all.get(i + 1));
            // Where the path only touches a ring, it stays on its side.
            if (next != inside) {
                passages.add(all.get(i));
            }
            inside = next;
        }
    }

    /**
     * The drawing with each of these outlines cut where a path runs right through it.
     *
     * @throws SplineException if the path runs through none of them, or crosses itself inside one
     */
    public static Drawing cut(Drawing drawing, Collection<Integer> outlines, Spline drawn) {
        Spline path = prolonged(drawn, REACH);
        Box bounds = path.bounds();
        Map<Integer, List<FilledShape>> parts = new HashMap<>();
        for (int index : outlines) {
            Spline edge = drawing.curves().get(index).spline();
            if (outlines.size() == 1 || edge.points().bounds().distanceTo(bounds) == 0) {
                OutlineCut cut = new OutlineCut(FilledShape.of(drawing, index), path);
                List<FilledShape> own = cut.shape.withRings(cut.rings());
                if (own.size() > 1) {
                    parts.put(index, own);
                }
            }
        }
        if (parts.isEmpty()) {
            throw new SplineException("To cut an outline, go right across it, starting and ending outside it.");
        }
        return FilledShape.replaced(drawing, parts);
    }

    /**
     * The straight lines from point to point.
     *
     * @throws SplineException unless the points are in two or more places
     */
    public static Spline polyline(Points points) {
        List<Spline> lines = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            if (points.distance(i - 1, i) > ACCURACY) {
                lines.add(line(points.get(i - 1), points.get(i)));
            }
        }
        if (lines.isEmpty()) {
            throw new SplineException("Cutting needs a path through at least two places.");
        }
        return Spline.join(lines);
    }

    /**
     * The C² cubic whose d-points are the corners of the {@link #polyline}.
     *
     * @throws SplineException unless the points are in two or more places
     */
    public static Spline smooth(Points points) {
        return Spline.fromDPoints(polyline(points).points());
    }

    private static Spline line(double[] from, double[] to) {
        double length = Planar.distance(from, to);
        return Spline.of(1, new double[] {0, 0, length, length}, Points.of(Arrays.asList(from, to)), false);
    }

    /** The path, straight on for some pixels past each end. */
    static Spline prolonged(Spline path, double reach) {
        double[] first = path.pointAt(path.start());
        double[] last = path.pointAt(path.end());
        return Spline.join(Arrays.asList(
                line(Vectors.plus(first, -reach, path.tangentAt(path.start())), first),
                path,
                line(last, Vectors.plus(last, reach, path.tangentAt(path.end())))));
    }

    private boolean runsInside(Passage from, Passage to) {
        double[] middle = path.pointAt((from.onPath + to.onPath) / 2);
        return shape.contains(middle)
                && shape.rings().stream().allMatch(ring -> ring.distanceTo(middle) > 2 * FilledShape.ACCURACY);
    }

    /** The rings of the parts. Each follows a ring of the shape to a passage, the path to the next, and so on. */
    private List<Spline> rings() {
        refuseLoops();
        List<Spline> rings = new ArrayList<>();
        boolean[] left = new boolean[passages.size()];
        for (int first = 0; first < left.length; first++) {
            List<Spline> pieces = new ArrayList<>();
            for (int at = first; !left[at]; ) {
                left[at] = true;
                int next = nextOnRing(at);
                Passage from = passages.get(at);
                pieces.add(FilledShape.arc(shape.rings().get(from.ring), from.onRing, passages.get(next).onRing));
                pieces.add(next % 2 == 0 ? chord(next) : chord(next - 1).reversed());
                at = next ^ 1;
            }
            if (!pieces.isEmpty()) {
                rings.add(Spline.join(pieces).closedAtEnds());
            }
        }
        Set<Integer> cut = passages.stream().map(passage -> passage.ring).collect(Collectors.toSet());
        IntStream.range(0, shape.rings().size())
                .filter(ring -> !cut.contains(ring))
                .forEach(ring -> rings.add(shape.rings().get(ring)));
        return rings;
    }

    /** The path from a passage at which it enters to the one at which it leaves. */
    private Spline chord(int entry) {
        return path.between(passages.get(entry).onPath, passages.get(entry + 1).onPath);
    }

    private int nextOnRing(int from) {
        Passage start = passages.get(from);
        return IntStream.range(0, passages.size())
                .filter(i -> passages.get(i).ring == start.ring)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(i -> passages.get(i).onRing <= start.onRing)
                        .thenComparingDouble(i -> passages.get(i).onRing))
                .orElse(from);
    }

    private void refuseLoops() {
        List<Spline> spans = new ArrayList<>();
        for (int entry = 0; entry < passages.size(); entry += 2) {
            chord(entry)
                    .beziers()
                    .forEach(span -> spans.addAll(
                            span.split(0.5).stream().map(Bezier::toSpline).collect(Collectors.toList())));
        }
        for (int i = 0; i < spans.size(); i++) {
            for (int j = 0; j < i - 1; j++) {
                if (!spans.get(i).intersections(spans.get(j), ACCURACY).isEmpty()) {
                    throw new SplineException("The cut crosses itself inside the outline: make one cut at a time.");
                }
            }
        }
    }

    /** Where the path meets one of the shape's rings, by its parameter on each. */
    private static final class Passage {
        private final double onPath;
        private final int ring;
        private final double onRing;

        Passage(double onPath, int ring, double onRing) {
            this.onPath = onPath;
            this.ring = ring;
            this.onRing = onRing;
        }
    }
}
