package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Moves or rotates an {@link AugmentedSpline} at some of its nodes, and leaves it unchanged from the next nodes on.
 * With two knots between two nodes of a cubic, no d-point influences both. The d-points at a node can therefore move
 * rigidly, which keeps the curvature there, and the curve stays C² because its knots stay simple.
 */
final class LocalDeformation {
    private final Spline spline;
    private final double[] nodes;
    private final double range;

    /** @param nodes the parameter of each node */
    LocalDeformation(Spline spline, double[] nodes) {
        this.spline = spline;
        this.nodes = nodes;
        range = spline.end() - spline.start();
    }

    Spline moved(Set<Integer> some, double[] offset) {
        return carried(some, Arrays.asList(Side.values()), Affine.translation(offset));
    }

    /** The spline with these sides of a node turned about it. */
    Spline turned(int node, List<Side> sides, double radians) {
        double[] pivot = Planar.xy(spline.pointAt(nodes[node]));
        Affine turn = Affine.translation(Vectors.times(-1, pivot))
                .then(Affine.rotation(radians))
                .then(Affine.translation(pivot));
        return carried(Collections.singleton(node), sides, turn);
    }

    private Spline carried(Set<Integer> some, List<Side> sides, Affine map) {
        Spline fine = spline.withKnots(neededKnots(some, sides));
        double[] knots = fine.knots();
        double[] greville = fine.grevilleParameters();
        List<double[]> dPoints = fine.dPoints().toList();
        for (int j = 0; j < dPoints.size(); j++) {
            double share = 0;
            for (int node : some) {
                for (int turns = spline.isClosed() ? -1 : 0; turns <= (spline.isClosed() ? 1 : 0); turns++) {
                    double u = nodes[node] + turns * range;
                    Side side = greville[j] < u ? Side.BEFORE : Side.AFTER;
                    if (sides.contains(side)) {
                        share +=
                                share(knots[j + 1] - u, greville[j] - u, knots[j + fine.degree()] - u, gap(node, side));
                    }
                }
            }
            double[] place = Planar.xy(dPoints.get(j));
            dPoints.set(j, Planar.shifted(dPoints.get(j), Math.min(1, share), Planar.offset(place, map.apply(place))));
        }
        return fine.withDPoints(Points.of(dPoints));
    }

    /** The share of a node's motion that a d-point takes, given its first, mean and last knot relative to the node. */
    private double share(double first, double mean, double last, double gap) {
        double rounding = Breakpoint.ROUNDING * range;
        if (first <= rounding && last >= -rounding) {
            return 1;
        }
        if (Math.max(-first, last) >= gap - rounding) {
            return 0;
        }
        double t = 1 - Math.abs(mean) / gap;
        return t * t * (3 - 2 * t);
    }

    /** The length of the gap on one side of a node; zero past an end. */
    private double gap(int node, Side side) {
        int next = node + side.sign;
        if (next >= 0 && next < nodes.length) {
            return Math.abs(nodes[next] - nodes[node]);
        }
        return spline.isClosed() ? range - (nodes[nodes.length - 1] - nodes[0]) : 0;
    }

    /** Knots at even steps of each gap between a node that moves and one that stays, unless it has some near. */
    private double[] neededKnots(Set<Integer> some, List<Side> sides) {
        DoubleList added = new DoubleList();
        for (int node : some) {
            for (Side side : sides) {
                double step = gap(node, side) / spline.degree();
                boolean stays = !some.contains(Math.floorMod(node + side.sign, nodes.length));
                for (int k = 1; stays && step > 0 && k < spline.degree(); k++) {
                    double u = Breakpoint.snapped(spline, nodes[node] + side.sign * k * step);
                    if (Arrays.stream(spline.breaks()).noneMatch(knot -> Math.abs(knot - u) < step / 3)) {
                        added.add(u);
                    }
                }
            }
        }
        return added.toArray();
    }
}
