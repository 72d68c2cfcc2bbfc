package org.splinetracer.internal.topology;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** Finds which outline is a hole in which, where a file doesn't say or an index has gone stale. */
public final class Holes {
    /** A hole may touch its shape's edge, so it is inside if most of this many points along it are. */
    private static final int PROBES = 7;

    /** Outlines are flattened to this share of their size. */
    private static final double FLATNESS = 1e-4;

    /** A shape is larger than its hole by this factor at least, so that rounding puts no outline inside its twin. */
    private static final double LARGER = 1 + 1e-9;

    private Holes() {}

    /**
     * The parts of one filled shape. Each that lies directly in a solid one is its hole: always under the even-odd rule,
     * and otherwise if it winds the other way.
     */
    public static List<Curve> nested(List<Curve> parts, boolean evenOdd) {
        if (parts.size() < 2) {
            return parts;
        }
        List<Outline> outlines = outlines(parts);
        outlines.sort((a, b) -> Double.compare(b.area, a.area));
        List<Curve> linked = new ArrayList<>(parts);
        for (Outline inner : outlines) {
            Outline outer = smallestRound(inner, outlines);
            if (outer != null
                    && !linked.get(outer.index).holeOf().isPresent()
                    && (evenOdd || outer.clockwise != inner.clockwise)) {
                linked.set(inner.index, inner.curve.withHoleOf(OptionalInt.of(outer.index)));
            }
        }
        return linked;
    }

    /** The curves, with each hole given to the smallest solid outline around it on its plane, or else made solid. */
    public static List<Curve> relinked(List<Curve> curves) {
        if (curves.stream().noneMatch(curve -> curve.holeOf().isPresent())) {
            return curves;
        }
        List<Outline> outlines = outlines(curves);
        List<Outline> solids = new ArrayList<>(outlines);
        solids.removeIf(outline -> outline.curve.holeOf().isPresent());
        List<Curve> linked = new ArrayList<>();
        curves.forEach(curve -> linked.add(curve.withHoleOf(OptionalInt.empty())));
        for (Outline hole : outlines) {
            Outline outer = hole.curve.holeOf().isPresent() ? smallestRound(hole, solids) : null;
            if (outer != null) {
                linked.set(hole.index, hole.curve.withHoleOf(OptionalInt.of(outer.index)));
            }
        }
        return linked;
    }

    /**
     * The curves in their order, as groups: a filled outline followed by its holes, or any other curve alone.
     *
     * @param isFilled tells which curves bound an area
     */
    public static List<List<Curve>> grouped(List<Curve> curves, Predicate<Curve> isFilled) {
        Predicate<Curve> isHole = curve -> curve.holeOf().isPresent()
                && isFilled.test(curve)
                && isFilled.test(curves.get(curve.holeOf().getAsInt()))
                && !curves.get(curve.holeOf().getAsInt()).holeOf().isPresent();
        Map<Integer, List<Curve>> groups = new LinkedHashMap<>();
        for (int i = 0; i < curves.size(); i++) {
            if (!isHole.test(curves.get(i))) {
                groups.put(i, new ArrayList<>(Collections.singleton(curves.get(i))));
            }
        }
        curves.stream().filter(isHole).forEach(hole -> groups.computeIfAbsent(
                        hole.holeOf().getAsInt(), index -> new ArrayList<>())
                .add(hole));
        return new ArrayList<>(groups.values());
    }

    /** Adds curves to a list. The indices of their holes' shapes, which counted among them, then count in the list. */
    public static void append(List<Curve> all, List<Curve> more) {
        int first = all.size();
        for (Curve curve : more) {
            OptionalInt shape = curve.holeOf();
            all.add(shape.isPresent() ? curve.withHoleOf(OptionalInt.of(first + shape.getAsInt())) : curve);
        }
    }

    /** Whether a curve stands for an area to other programs. A closed one does, unless it is the centerline of a pen. */
    public static boolean boundsArea(Curve curve) {
        return curve.spline().isClosed()
                && (curve.role() == Curve.Role.OUTLINE || !curve.widths().isPresent());
    }

    private static List<Outline> outlines(List<Curve> curves) {
        List<Outline> outlines = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            Spline spline = curves.get(i).spline();
            if (spline.isClosed() && spline.dimension() == 2) {
                outlines.add(new Outline(i, curves.get(i)));
            }
        }
        return outlines;
    }

    private static @Nullable Outline smallestRound(Outline inner, List<Outline> candidates) {
        Outline best = null;
        for (Outline outer : candidates) {
            if (outer.area > LARGER * inner.area && (best == null || outer.area < best.area) && outer.holds(inner)) {
                best = outer;
            }
        }
        return best;
    }

    /** A closed curve, with what the tests need of it. */
    private static final class Outline {
        private final int index;
        private final Curve curve;
        private final double area;
        private final boolean clockwise;
        private final Box box;
        private final Points probes;
        private @Nullable Path2D inside;

        Outline(int index, Curve curve) {
            this.index = index;
            this.curve = curve;
            double signed = curve.spline().signedArea();
            area = Math.abs(signed);
            clockwise = signed > 0;
            box = curve.spline().points().bounds();
            probes = curve.spline().sample(PROBES + 1);
        }

        boolean holds(Outline inner) {
            boolean apart = inner.box.min(0) > box.max(0)
                    || inner.box.max(0) < box.min(0)
                    || inner.box.min(1) > box.max(1)
                    || inner.box.max(1) < box.min(1);
            if (apart || !curve.position().equals(inner.curve.position())) {
                return false;
            }
            int held = 0;
            for (int i = 0; i < PROBES; i++) {
                held += inside().contains(inner.probes.x(i), inner.probes.y(i)) ? 1 : 0;
            }
            return 2 * held > PROBES;
        }

        private Path2D inside() {
            if (inside == null) {
                double size = Math.hypot(box.max(0) - box.min(0), box.max(1) - box.min(1));
                Points edge = curve.spline().flatten(FLATNESS * size);
                inside = new Path2D.Double(Path2D.WIND_EVEN_ODD, edge.size());
                inside.moveTo(edge.x(0), edge.y(0));
                for (int i = 1; i < edge.size(); i++) {
                    inside.lineTo(edge.x(i), edge.y(i));
                }
            }
            return inside;
        }
    }
}
