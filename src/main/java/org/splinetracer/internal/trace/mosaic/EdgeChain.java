package org.splinetracer.internal.trace.mosaic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.outline.Contour;
import org.splinetracer.internal.trace.outline.ContourFitter;

/**
 * Edges that continue each other smoothly through their junctions, with the one spline that is fitted to them all. It
 * has a knot at each junction, so that the regions on its two sides get the same Bézier segments, wherever they leave
 * it.
 */
final class EdgeChain {
    /** In pixels: a junction this near to a knot moves there, and needs none of its own. */
    private static final double NEAR_KNOT = 0.4;

    /** In pixels: lengths along the spline only bound the search for a junction. */
    private static final double LENGTH_ACCURACY = 0.05;

    /** In pixels, which the parameter roughly counts: the length over which the move of an end dies away. */
    private static final double EASING = 12;

    final List<HalfEdge> edges;
    final Optional<FitReport> report;

    /** The parameter at which each edge begins, and that at which the last ends. Those of a ring may pass its end. */
    private final double[] cuts;

    private Spline spline;

    EdgeChain(List<HalfEdge> edges, ContourFitter fitter, double blur, Progress progress) {
        this.edges = edges;
        boolean closed = edges.get(edges.size() - 1).next() != null;
        Curve curve =
                edges.get(0).onBorder ? straight(edges.get(0)) : fitter.fit(contour(closed, blur), noise(), progress);
        report = curve.fit();
        cuts = cuts(curve.spline(), edges);
        spline = curve.spline();
        if (edges.get(0).start != null) {
            Spline fitted = spline;
            spline = fitted.withKnots(Arrays.stream(cuts, 0, edges.size())
                    .map(this::wrapped)
                    .filter(u -> fitted.multiplicity(u) == 0)
                    .toArray());
        }
    }

    private static double[] place(HalfEdge edge) {
        return Objects.requireNonNull(edge.start).place;
    }

    private static Curve straight(HalfEdge edge) {
        Points ends = Points.of(Arrays.asList(place(edge), place(edge.twin)));
        double length = ends.distance(0, 1);
        return Curve.of(
                Spline.of(1, new double[] {0, 0, length, length}, ends, false).elevated(2));
    }

    /** The mean noise of the points. */
    private double noise() {
        return edges.stream().mapToDouble(edge -> edge.noise * edge.size()).sum()
                / edges.stream().mapToInt(HalfEdge::size).sum();
    }

    private Contour contour(boolean closed, double blur) {
        Contour.Builder points = new Contour.Builder();
        if (!closed) {
            points.add(place(edges.get(0)), Contour.Kind.CORNER);
        }
        for (HalfEdge edge : edges) {
            int skipped = edge.start == null ? 0 : MosaicVertex.disturbed(edge, blur);
            for (int i = skipped; i < edge.size() - skipped; i++) {
                points.add(edge.point(i), Contour.Kind.EDGE);
            }
        }
        if (!closed) {
            points.add(place(edges.get(edges.size() - 1).twin), Contour.Kind.CORNER);
        }
        return points.build(closed);
    }

    /** Finds each junction near where the edges' sizes put it, so that their order holds however the chain winds. */
    private static double[] cuts(Spline spline, List<HalfEdge> edges) {
        double[] cuts = new double[edges.size() + 1];
        boolean ring = spline.isClosed() && edges.get(0).start != null;
        cuts[0] = ring ? nearest(spline, spline.start(), spline.end(), place(edges.get(0))) : spline.start();
        cuts[edges.size()] = cuts[0] == spline.start() ? spline.end() : cuts[0] + (spline.end() - spline.start());
        if (edges.size() == 1) {
            return cuts;
        }
        Spline line = spline.between(cuts[0], cuts[edges.size()]);
        ArcLength lengths = line.arcLength(LENGTH_ACCURACY);
        int left = edges.stream().mapToInt(HalfEdge::size).sum();
        for (int i = 1; i < edges.size(); i++) {
            double passed = lengths.at(cuts[i - 1]);
            double ahead = lengths.total() - passed;
            double expected = ahead * edges.get(i - 1).size() / left;
            left -= edges.get(i - 1).size();
            double from = lengths.parameterAt(passed + expected / 4);
            double to = lengths.parameterAt(passed + Math.min(2 * expected + 1, ahead - (ahead - expected) / 4));
            cuts[i] = nearest(line, from, to, place(edges.get(i)));
        }
        return cuts;
    }

    /** The parameter within a range that is nearest to a point, or a knot close by. */
    private static double nearest(Spline spline, double from, double to, double[] point) {
        Spline part = spline.between(from, to);
        double u = part.nearest(point);
        double[] foot = part.pointAt(u);
        double least = NEAR_KNOT;
        for (double knot : part.breaks()) {
            double distance = Vectors.distance(part.pointAt(knot), foot);
            if (distance < least && spline.multiplicity(knot) > 0) {
                least = distance;
                u = knot;
            }
        }
        return u;
    }

    /** The same place within the domain. A knot that was found one turn on comes back exactly, in spite of rounding. */
    private double wrapped(double u) {
        if (u < spline.end() || !spline.isClosed()) {
            return u;
        }
        double period = spline.end() - spline.start();
        for (double knot : spline.breaks()) {
            if (Math.abs(u - period - knot) < 1e-9 * period) {
                return knot;
            }
        }
        return u - period;
    }

    /** Moves the junctions that it passes through onto its spline. */
    void placeJunctions() {
        for (int i = spline.isClosed() ? 0 : 1; i < edges.size(); i++) {
            @Nullable MosaicVertex junction = edges.get(i).start;
            if (junction != null) {
                junction.place = spline.pointAt(wrapped(cuts[i]));
            }
        }
    }

    /**
     * Moves its ends to where their junctions have gone. The control points near an end follow it by less and less, so
     * that no hook forms. Those that shape the curve at a junction on it stay, and so that junction does.
     */
    void followJunctions() {
        if (spline.isClosed()) {
            return;
        }
        double[] knots = spline.knots();
        double[] places = spline.grevilleParameters();
        double reach = Math.min(EASING, spline.end() - spline.start());
        List<double[]> points = new ArrayList<>(spline.dPoints().toList());
        int last = points.size() - 1;
        double[] first = Vectors.minus(place(edges.get(0)), points.get(0));
        double[] second = Vectors.minus(place(edges.get(edges.size() - 1).twin), points.get(last));
        for (int i = 0; i <= last; i++) {
            double early = knots[i + spline.degree() + 1] <= cuts[1] ? 1 - (places[i] - spline.start()) / reach : 0;
            double late = knots[i] >= cuts[edges.size() - 1] ? 1 - (spline.end() - places[i]) / reach : 0;
            points.set(
                    i, Vectors.plus(Vectors.plus(points.get(i), Math.max(0, early), first), Math.max(0, late), second));
        }
        spline = spline.withDPoints(Points.of(points));
    }

    /** The curve along some of its edges from an index on. On a ring they may pass its last edge. */
    Spline part(int first, int count) {
        if (count == edges.size()) {
            return spline;
        }
        double from = wrapped(cuts[first]);
        double to = wrapped(cuts[spline.isClosed() ? (first + count) % edges.size() : first + count]);
        if (to > from) {
            return spline.between(from, to);
        }
        return spline.between(from, to == spline.start() ? spline.end() : to + (spline.end() - spline.start()));
    }
}
