package org.splinetracer.internal.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Position;

/** Where the planes of one layout have gone in another. A plane may have gone nowhere, or to several places. */
public final class PlaneMap {
    private final PlaneLayout from;
    private final PlaneLayout to;
    private final IntFunction<IntStream> targets;

    /** Whether a curve on all planes along an axis also covers the planes that were added there. */
    private final boolean inPlace;

    private PlaneMap(PlaneLayout from, PlaneLayout to, IntFunction<IntStream> targets, boolean inPlace) {
        this.from = from;
        this.to = to;
        this.targets = targets;
        this.inPlace = inPlace;
    }

    /** Takes each plane to the one that a function gives, or nowhere if {@code to} has no such plane. */
    public static PlaneMap of(PlaneLayout from, PlaneLayout to, IntUnaryOperator target) {
        return new PlaneMap(
                from,
                to,
                plane -> IntStream.of(target.applyAsInt(plane)).filter(at -> at >= 0 && at < to.size()),
                false);
    }

    /** Changes the channel, the slice and the frame, each by a function of its axis and of its index from 0. */
    public static PlaneMap byAxis(PlaneLayout from, PlaneLayout to, IntBinaryOperator target) {
        return new PlaneMap(
                from,
                to,
                plane -> {
                    int[] old = from.coordinates(plane);
                    int[] at = IntStream.range(0, 3)
                            .map(axis -> target.applyAsInt(axis, old[axis]) + 1)
                            .toArray();
                    return Arrays.stream(at).allMatch(index -> index > 0)
                            ? to.planesAt(Position.of(at[0], at[1], at[2]))
                            : IntStream.empty();
                },
                false);
    }

    /** Keeps the slice and the frame, and takes each channel to all, as when RGB is split or put together. */
    public static Optional<PlaneMap> acrossChannels(PlaneLayout from, PlaneLayout to) {
        boolean possible =
                to.size() == 1 || from.size() == 1 || (from.count(1) == to.count(1) && from.count(2) == to.count(2));
        return Optional.of(new PlaneMap(
                        from,
                        to,
                        plane -> {
                            int[] at = from.coordinates(plane);
                            return to.planesAt(
                                    to.size() == 1 || from.size() == 1
                                            ? Position.NONE
                                            : Position.of(0, at[1] + 1, at[2] + 1));
                        },
                        false))
                .filter(map -> possible);
    }

    /** Matches planes that have equal keys, if any do. A null key matches nothing. */
    public static Optional<PlaneMap> matching(
            PlaneLayout from,
            IntFunction<@Nullable Object> fromKey,
            PlaneLayout to,
            IntFunction<@Nullable Object> toKey) {
        Map<Object, List<Integer>> planes = new HashMap<>();
        for (int plane = 0; plane < to.size(); plane++) {
            planes.computeIfAbsent(toKey.apply(plane), key -> new ArrayList<>()).add(plane);
        }
        planes.remove(null);
        PlaneMap map = new PlaneMap(
                from,
                to,
                plane -> planes.getOrDefault(fromKey.apply(plane), Collections.emptyList()).stream()
                        .mapToInt(at -> at),
                false);
        return Optional.of(map).filter(any -> IntStream.range(0, from.size()).anyMatch(map::keeps));
    }

    /** Matches the planes that share their array of pixels, if any do. */
    public static Optional<PlaneMap> sharing(PlaneLayout from, PlaneLayout to) {
        return matching(from, from::array, to, to::array);
    }

    /** What has become of one image's own planes, as far as their arrays and their numbers tell. */
    static Optional<PlaneMap> within(PlaneLayout from, PlaneLayout to) {
        if (!from.hasSizeOf(to) || (from.isVirtual() && !to.isVirtual())) {
            return Optional.empty();
        }
        Optional<PlaneMap> shared = sharing(from, to);
        if (from.size() != to.size()) {
            return shared.isPresent()
                    ? Optional.of(new PlaneMap(from, to, shared.get().targets, true))
                    : acrossChannels(from, to);
        }
        // A plane whose array is gone has been replaced, as by a conversion, unless another has moved to its place.
        PlaneMap moves = shared.orElseGet(() -> of(from, to, plane -> -1));
        Set<Integer> taken =
                IntStream.range(0, from.size()).flatMap(moves.targets).boxed().collect(Collectors.toSet());
        return Optional.of(new PlaneMap(
                from,
                to,
                plane -> moves.keeps(plane)
                        ? moves.targets.apply(plane)
                        : IntStream.of(plane).filter(at -> !taken.contains(at)),
                true));
    }

    private boolean keeps(int plane) {
        return targets.apply(plane).findAny().isPresent();
    }

    /** Whether every plane is where it was. */
    boolean isIdentity() {
        return from.hasCountsOf(to)
                && IntStream.range(0, from.size())
                        .allMatch(plane -> targets.apply(plane).anyMatch(at -> at == plane));
    }

    /** The curves on their new planes. One whose planes are gone is left out. */
    public RoiDrawing apply(RoiDrawing curves) {
        Map<Position, List<Position>> known = new HashMap<>();
        return isIdentity()
                ? curves
                : curves.flatMap(curve -> known.computeIfAbsent(curve.position(), this::positions).stream()
                        .map(curve::withPosition));
    }

    /** The positions that cover the new planes: one, unless they are only a part of an axis. */
    private List<Position> positions(Position old) {
        List<int[]> planes =
                from.planesAt(old).flatMap(targets).mapToObj(to::coordinates).collect(Collectors.toList());
        if (to.size() == 1 || (inPlace && from.size() > 1 && old.equals(Position.NONE))) {
            return planes.isEmpty() ? Collections.emptyList() : Collections.singletonList(Position.NONE);
        }
        int[] oldIndex = {old.channel(), old.slice(), old.frame()};
        int[] factor = IntStream.range(0, 3)
                .map(axis -> {
                    boolean wasAll = inPlace && oldIndex[axis] == 0 && from.count(axis) > 1;
                    boolean isAll =
                            planes.stream().mapToInt(at -> at[axis]).distinct().count() == to.count(axis);
                    return to.count(axis) > 1 && (wasAll || isAll) ? 0 : 1;
                })
                .toArray();
        return planes.stream()
                .map(at -> Position.of(factor[0] * (at[0] + 1), factor[1] * (at[1] + 1), factor[2] * (at[2] + 1)))
                .distinct()
                .collect(Collectors.toList());
    }
}
