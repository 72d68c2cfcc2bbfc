package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Junction;

/**
 * Connects the arms of a {@link Crossing} in another way. The strokes are cut at the arms whose partner changes, and the
 * pieces are chained with C² blends. A new stroke runs the way that most of its length did, and takes the name, the
 * colour and the place in the order of the stroke that it begins with.
 */
final class Reconnection {
    private final Drawing drawing;
    private final Crossing crossing;
    private final int[] before;
    private final int[] after;
    private final List<Piece> unused = new ArrayList<>();

    private Reconnection(Drawing drawing, Crossing crossing, int[] pairing) {
        this.drawing = drawing;
        this.crossing = crossing;
        before = crossing.pairing();
        after = pairing;
    }

    /** The drawing, in which the crossing was found, with another of its pairings. */
    static Drawing of(Drawing drawing, Crossing crossing, int[] pairing) {
        return new Reconnection(drawing, crossing, pairing).reconnect();
    }

    private Drawing reconnect() {
        Map<Integer, List<Curve>> parts = new HashMap<>();
        for (int index : crossing.strokes()) {
            List<Integer> cuts = IntStream.range(0, after.length)
                    .filter(arm -> crossing.arms.get(arm).curve == index && before[arm] != after[arm])
                    .boxed()
                    .collect(Collectors.toList());
            if (!cuts.isEmpty()) {
                parts.put(index, new ArrayList<>());
                cut(index, cuts);
            }
        }
        while (!unused.isEmpty()) {
            List<Piece> chain = nextChain();
            parts.computeIfAbsent(chain.get(0).origin, index -> new ArrayList<>())
                    .add(stroke(chain).withJunctions(junctions(chain)));
        }
        return DrawingEdits.replaced(drawing, parts);
    }

    /** Adds the pieces of a stroke that lie outside the disc. Each runs from an arm after it to an arm before it. */
    private void cut(int index, List<Integer> cuts) {
        Spline spline = drawing.curves().get(index).spline();
        int from = spline.isClosed() ? cuts.get(cuts.size() - 1) : Crossing.FREE;
        double start = spline.isClosed() ? parameter(from) - (spline.end() - spline.start()) : spline.start();
        for (int arm : cuts) {
            if (crossing.arms.get(arm).side == Side.AFTER) {
                from = arm;
                start = parameter(arm);
            } else {
                unused.add(piece(index, from, start, arm, parameter(arm)));
            }
        }
        boolean endsOutside = crossing.arms.get(cuts.get(cuts.size() - 1)).side == Side.AFTER;
        if (endsOutside && !spline.isClosed()) {
            unused.add(piece(index, from, start, Crossing.FREE, spline.end()));
        }
    }

    /** An arm that gets a partner is cut at the rim, and one that loses it runs on to the centre. */
    private double parameter(int arm) {
        return after[arm] == Crossing.FREE ? crossing.arms.get(arm).middle.u : crossing.arms.get(arm).rim.u;
    }

    private Piece piece(int index, int fromArm, double from, int toArm, double to) {
        Curve stroke = drawing.curves().get(index);
        Spline whole = AugmentedSpline.cubic(stroke);
        double start = Breakpoint.snapped(whole, from);
        double end = whole.isClosed() ? start + (to - from) : to;
        Curve part = AugmentedSpline.toCurve(stroke, CurveEdits.withoutSliver(whole.between(start, end)));
        return new Piece(
                index,
                part,
                partner(fromArm) < 0 ? Crossing.FREE : fromArm,
                partner(toArm) < 0 ? Crossing.FREE : toArm,
                1);
    }

    private int partner(int arm) {
        return arm == Crossing.FREE ? Crossing.FREE : after[arm];
    }

    /** Takes the pieces of one new stroke, in order. Open strokes come first, so what remains are rings. */
    private List<Piece> nextChain() {
        List<Piece> chain = new ArrayList<>();
        Optional<Piece> next = Optional.of(take(Crossing.FREE).orElseGet(() -> unused.remove(0)));
        while (next.isPresent()) {
            chain.add(next.get());
            int arm = partner(next.get().toArm);
            next = arm == Crossing.FREE ? Optional.empty() : take(arm);
        }
        double forward = chain.stream()
                .mapToDouble(piece -> piece.direction * piece.curve.spline().length(1))
                .sum();
        if (forward < 0) {
            Collections.reverse(chain);
            chain.replaceAll(Piece::reversed);
        }
        return chain;
    }

    /** Takes an unused piece that has this arm, reversed if necessary so that it starts there. */
    private Optional<Piece> take(int arm) {
        Optional<Piece> found = unused.stream()
                .filter(piece -> piece.fromArm == arm || piece.toArm == arm)
                .min(Comparator.comparing(piece -> piece.fromArm != arm));
        found.ifPresent(unused::remove);
        return found.map(piece -> piece.fromArm == arm ? piece : piece.reversed());
    }

    /** The junctions of the pieces, and those of this crossing, from which the pieces were cut back. */
    private List<Junction> junctions(List<Piece> chain) {
        return chain.stream()
                .flatMap(piece -> drawing.curves().get(piece.origin).junctions().stream()
                        .filter(junction -> piece.curve.junctions().contains(junction)
                                || Planar.distance(junction.point(), crossing.centre) <= crossing.radius))
                .distinct()
                .collect(Collectors.toList());
    }

    private Curve stroke(List<Piece> chain) {
        Curve stroke = chain.get(0).curve;
        for (Piece piece : chain.subList(1, chain.size())) {
            Curve head = CurveEdits.withPenOf(piece.curve, Side.BEFORE, stroke);
            Curve tail = CurveEdits.withPenOf(stroke, Side.AFTER, piece.curve);
            stroke = AugmentedSpline.toCurve(
                    head, Splicing.blended(AugmentedSpline.of(head), AugmentedSpline.of(tail), crossing.centre));
        }
        if (chain.get(0).fromArm == Crossing.FREE) {
            return stroke;
        }
        return AugmentedSpline.toCurve(stroke, Splicing.blendedShut(AugmentedSpline.of(stroke), crossing.centre))
                .withRole(Curve.Role.STROKE);
    }

    /** A part of a stroke, with the arms at which it is to be connected. */
    private static final class Piece {
        private final int origin;
        private final Curve curve;
        private final int fromArm;
        private final int toArm;

        /** 1 if it runs as its stroke did, and -1 if the other way. */
        private final int direction;

        Piece(int origin, Curve curve, int fromArm, int toArm, int direction) {
            this.origin = origin;
            this.curve = curve;
            this.fromArm = fromArm;
            this.toArm = toArm;
            this.direction = direction;
        }

        Piece reversed() {
            return new Piece(origin, curve.reversed(), toArm, fromArm, -direction);
        }
    }
}
