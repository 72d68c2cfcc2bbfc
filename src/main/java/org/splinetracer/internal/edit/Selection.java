package org.splinetracer.internal.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Curves of a drawing, and points of those curves, by their indices. Immutable. */
public final class Selection {
    public static final Selection NONE = new Selection(new TreeMap<>());

    /** With more curves selected, their points would only hide the image. */
    static final int MOST_WITH_POINTS = 50;

    private final NavigableMap<Integer, SortedSet<Integer>> points;

    private Selection(NavigableMap<Integer, SortedSet<Integer>> points) {
        this.points = points;
    }

    /** Whole curves. */
    public static Selection of(Collection<Integer> curves) {
        TreeMap<Integer, SortedSet<Integer>> points = new TreeMap<>();
        curves.forEach(curve -> points.put(curve, Collections.emptySortedSet()));
        return new Selection(points);
    }

    public static Selection ofCurve(int curve) {
        return of(Collections.singleton(curve));
    }

    public static Selection ofPoint(int curve, int point) {
        return NONE.with(curve, Collections.singleton(point));
    }

    public SortedSet<Integer> curves() {
        return Collections.unmodifiableSortedSet(points.navigableKeySet());
    }

    /** The selected points of a curve: none if it is selected as a whole, or not at all. */
    public SortedSet<Integer> points(int curve) {
        return points.getOrDefault(curve, Collections.emptySortedSet());
    }

    /** The curves whose points are shown and can be dragged. */
    public Collection<Integer> withVisiblePoints() {
        return points.size() > MOST_WITH_POINTS ? pointsByCurve().keySet() : curves();
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public boolean has(int curve) {
        return points.containsKey(curve);
    }

    public boolean hasPoints() {
        return points.values().stream().anyMatch(some -> !some.isEmpty());
    }

    /** The curves that have selected points, with those. */
    SortedMap<Integer, SortedSet<Integer>> pointsByCurve() {
        SortedMap<Integer, SortedSet<Integer>> some = new TreeMap<>(points);
        some.values().removeIf(Collection::isEmpty);
        return some;
    }

    /** This selection with a curve, and with just these of its points. */
    Selection with(int curve, Collection<Integer> itsPoints) {
        TreeMap<Integer, SortedSet<Integer>> next = new TreeMap<>(points);
        next.put(curve, Collections.unmodifiableSortedSet(new TreeSet<>(itsPoints)));
        return new Selection(next);
    }

    /** This selection without the curves that fail a test. */
    Selection keeping(IntPredicate test) {
        TreeMap<Integer, SortedSet<Integer>> next = new TreeMap<>(points);
        next.keySet().removeIf(curve -> !test.test(curve));
        return new Selection(next);
    }

    Selection withoutPoints() {
        return of(curves());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection && points.equals(((Selection) other).points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }

    @Override
    public String toString() {
        return points.toString();
    }
}
