package org.splinetracer.internal.rectify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Intersection;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/**
 * The four sides of a curved sheet, from two or four curves drawn in any order and direction. Top and bottom run from
 * left to right, and left and right from top to bottom; the sheet is turned as little as can be, and never mirrored.
 */
final class SheetBorder {
    private static final int SIDES = 4;

    /** In pixels: curves that come this near have met. */
    private static final double TOUCH = 0.01;

    /** Two sides may overshoot or miss their corner by this share of their length. */
    private static final double CORNER_SLACK = 0.25;

    /** Opposite sides may meet within this share of their ends, as they do at the tips of a leaf. */
    private static final double TIP = 0.02;

    /** The number of places at which two sides are compared. */
    private static final int PLACES = 32;

    final SheetEdge top;
    final SheetEdge bottom;
    final SheetEdge left;
    final SheetEdge right;

    private SheetBorder(SheetEdge top, SheetEdge bottom, SheetEdge left, SheetEdge right) {
        this.top = top;
        this.bottom = bottom;
        this.left = left;
        this.right = right;
    }

    /** @throws SplineException unless the curves are two or four open ones that bound a sheet */
    static SheetBorder of(List<Spline> curves) {
        if (curves.size() != 2 && curves.size() != SIDES) {
            throw new SplineException(
                    "It takes two splines, along the top and the bottom, or four, one along each side; but "
                            + (curves.size() == 1 ? "there is one." : "there are " + curves.size() + "."));
        }
        List<SheetEdge> edges = new ArrayList<>();
        for (Spline curve : curves) {
            SheetEdge edge = new SheetEdge(curve);
            if (curve.isClosed() || curve.dimension() != 2 || edge.length() < 1) {
                throw new SplineException("Each side must be an open curve in the image, not a closed one or a dot.");
            }
            edges.add(edge);
        }
        return (edges.size() == 2 ? between(edges.get(0), edges.get(1)) : round(edges)).upright();
    }

    private static SheetBorder between(SheetEdge top, SheetEdge other) {
        SheetEdge turned = other.reversed();
        SheetEdge bottom = meanDistance(top, other) <= meanDistance(top, turned) ? other : turned;
        requireApart(top, bottom);
        return new SheetBorder(top, bottom, line(top.at(0), bottom.at(0)), line(top.at(1), bottom.at(1)));
    }

    private static SheetEdge line(double[] from, double[] to) {
        return new SheetEdge(Spline.fromDPoints(Points.of(Arrays.asList(from, to))));
    }

    static double meanDistance(SheetEdge a, SheetEdge b) {
        return IntStream.range(0, PLACES)
                        .mapToDouble(i -> Vectors.distance(a.at((i + 0.5) / PLACES), b.at((i + 0.5) / PLACES)))
                        .sum()
                / PLACES;
    }

    private static void requireApart(SheetEdge a, SheetEdge b) {
        for (Intersection meeting : a.spline().intersections(b.spline(), TOUCH)) {
            if (Math.abs(a.shareAt(meeting.first()) - 0.5) < 0.5 - TIP) {
                throw crossing(a, meeting);
            }
        }
    }

    private static SplineException crossing(SheetEdge edge, Intersection meeting) {
        double[] place = edge.spline().pointAt(meeting.first());
        return new SplineException("Two of the curves cross, near (" + Math.round(place[0]) + ", "
                + Math.round(place[1]) + "): move them apart.");
    }

    private static SheetBorder round(List<SheetEdge> edges) {
        List<SheetEdge> loop = shortestLoop(edges.subList(0, 1), edges.subList(1, SIDES));
        for (int i = 0; i < SIDES; i++) {
            trimCorner(loop, i, (i + 1) % SIDES);
        }
        requireApart(loop.get(0), loop.get(2));
        requireApart(loop.get(1), loop.get(3));
        return new SheetBorder(loop.get(0), loop.get(2).reversed(), loop.get(3).reversed(), loop.get(1));
    }

    /** Of all the ways to go on from {@code start} through the rest, that with the least gaps at its corners. */
    private static List<SheetEdge> shortestLoop(List<SheetEdge> start, List<SheetEdge> rest) {
        List<List<SheetEdge>> loops = new ArrayList<>();
        for (SheetEdge next : rest) {
            List<SheetEdge> others = new ArrayList<>(rest);
            others.remove(next);
            for (SheetEdge directed : Arrays.asList(next, next.reversed())) {
                List<SheetEdge> longer = new ArrayList<>(start);
                longer.add(directed);
                loops.add(shortestLoop(longer, others));
            }
        }
        return loops.stream().min(Comparator.comparingDouble(SheetBorder::gaps)).orElse(start);
    }

    private static double gaps(List<SheetEdge> loop) {
        return IntStream.range(0, SIDES)
                .mapToDouble(i -> Vectors.distance(
                        loop.get(i).at(1), loop.get((i + 1) % SIDES).at(0)))
                .sum();
    }

    /** Cuts off what two neighbours overshoot their corner by. */
    private static void trimCorner(List<SheetEdge> loop, int before, int after) {
        SheetEdge a = loop.get(before);
        SheetEdge b = loop.get(after);
        for (Intersection meeting : a.spline().intersections(b.spline(), TOUCH)) {
            if (a.shareAt(meeting.first()) < 0.5 || b.shareAt(meeting.second()) > 0.5) {
                throw crossing(a, meeting);
            }
            loop.set(before, new SheetEdge(a.spline().between(a.spline().start(), meeting.first())));
            loop.set(
                    after,
                    new SheetEdge(
                            b.spline().between(meeting.second(), b.spline().end())));
        }
        double[] end = loop.get(before).at(1);
        if (Vectors.distance(end, loop.get(after).at(0)) > CORNER_SLACK * (a.length() + b.length()) / 2) {
            throw new SplineException("The four curves do not meet at the corner near (" + Math.round(end[0]) + ", "
                    + Math.round(end[1]) + "): draw them end to end.");
        }
    }

    private SheetBorder upright() {
        double[] across = meanChord(top, bottom);
        double[] down = meanChord(left, right);
        if (Math.abs(across[0]) + Math.abs(down[1]) < Math.abs(across[1]) + Math.abs(down[0])) {
            return transposed().upright();
        }
        SheetBorder rightward = across[0] < 0 ? mirrored() : this;
        return rightward.signedArea() < 0 ? rightward.transposed().mirrored().transposed() : rightward;
    }

    private static double[] meanChord(SheetEdge a, SheetEdge b) {
        return Vectors.combine(0.5, Vectors.minus(a.at(1), a.at(0)), 0.5, Vectors.minus(b.at(1), b.at(0)));
    }

    private SheetBorder transposed() {
        return new SheetBorder(left, right, top, bottom);
    }

    private SheetBorder mirrored() {
        return new SheetBorder(top.reversed(), bottom.reversed(), right, left);
    }

    private double signedArea() {
        return Spline.join(Arrays.asList(
                        top.spline(),
                        right.spline(),
                        bottom.spline().reversed(),
                        left.spline().reversed()))
                .signedArea();
    }
}
