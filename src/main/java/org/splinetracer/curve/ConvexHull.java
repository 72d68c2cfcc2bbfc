package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.splinetracer.internal.numeric.Vectors;

/** Convex hulls: Andrew's monotone chain in the plane, and an incremental hull in 3D. */
final class ConvexHull {
    private final List<double[]> points;
    private final double noise;

    private ConvexHull(Points points) {
        this.points = points.toList();
        noise = points.roundingNoise();
    }

    static Points of(Points points) {
        if (points.dimension() != 3) {
            Require.dimension(2, points.dimension());
        }
        if (points.size() < 2) {
            return points;
        }
        ConvexHull hull = new ConvexHull(points);
        List<double[]> vertices = new ArrayList<>();
        for (int index : points.dimension() == 2 ? hull.inPlane(points.axis(0), points.axis(1)) : hull.inSpace()) {
            vertices.add(points.get(index));
        }
        return Points.of(vertices);
    }

    private List<Integer> inPlane(double[] x, double[] y) {
        SortedSet<Integer> distinct =
                new TreeSet<>(Comparator.<Integer>comparingDouble(i -> x[i]).thenComparingDouble(i -> y[i]));
        for (int i = 0; i < x.length; i++) {
            distinct.add(i);
        }
        List<Integer> order = new ArrayList<>(distinct);
        if (order.size() == 1) {
            return order;
        }
        List<Integer> hull = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int base = hull.size();
            for (int next : order) {
                while (hull.size() >= base + 2) {
                    int a = hull.get(hull.size() - 2);
                    int b = hull.get(hull.size() - 1);
                    double turn = (x[b] - x[a]) * (y[next] - y[a]) - (y[b] - y[a]) * (x[next] - x[a]);
                    if (turn > noise * Math.hypot(x[next] - x[a], y[next] - y[a])) {
                        break;
                    }
                    hull.remove(hull.size() - 1);
                }
                hull.add(next);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(order);
        }
        return hull;
    }

    private SortedSet<Integer> inSpace() {
        int a = farthest(i -> Vectors.distance(points.get(i), points.get(0)));
        int b = farthest(i -> Vectors.norm(offset(i, a)));
        double[] along = Vectors.unit(offset(b, a));
        int c = farthest(i -> Vectors.norm(Vectors.across(offset(i, a), along)));
        double[] sideways = Vectors.across(offset(c, a), along);
        double[] across = Vectors.norm(sideways) > noise ? Vectors.unit(sideways) : new double[3];
        double[] normal = Vectors.cross(along, across);
        int d = farthest(i -> Math.abs(Vectors.dot(offset(i, a), normal)));
        if (Math.abs(Vectors.dot(offset(d, a), normal)) <= noise) {
            return new TreeSet<>(inPlane(coordinatesAlong(along, a), coordinatesAlong(across, a)));
        }
        // Two faces back to back make a flat hull, to which the other points are added one by one.
        List<int[]> faces = new ArrayList<>();
        faces.add(new int[] {a, b, c});
        faces.add(new int[] {a, c, b});
        include(d, faces);
        for (int i = 0; i < points.size(); i++) {
            include(i, faces);
        }
        SortedSet<Integer> vertices = new TreeSet<>();
        for (int[] face : faces) {
            Collections.addAll(vertices, face[0], face[1], face[2]);
        }
        return vertices;
    }

    /** Replaces the faces that the point sees by a cone from their rim. */
    private void include(int point, List<int[]> faces) {
        List<int[]> seen = new ArrayList<>();
        SortedSet<Long> edges = new TreeSet<>();
        for (int[] face : faces) {
            double[] outward = Vectors.unit(Vectors.cross(offset(face[1], face[0]), offset(face[2], face[0])));
            if (Vectors.dot(offset(point, face[0]), outward) > noise) {
                seen.add(face);
                for (int k = 0; k < 3; k++) {
                    edges.add(edge(face[k], face[(k + 1) % 3]));
                }
            }
        }
        faces.removeAll(seen);
        for (int[] face : seen) {
            for (int k = 0; k < 3; k++) {
                if (!edges.contains(edge(face[(k + 1) % 3], face[k]))) {
                    faces.add(new int[] {face[k], face[(k + 1) % 3], point});
                }
            }
        }
    }

    private long edge(int from, int to) {
        return (long) from * points.size() + to;
    }

    private double[] coordinatesAlong(double[] direction, int origin) {
        return points.stream()
                .mapToDouble(point -> Vectors.dot(Vectors.minus(point, points.get(origin)), direction))
                .toArray();
    }

    private double[] offset(int index, int origin) {
        return Vectors.minus(points.get(index), points.get(origin));
    }

    private int farthest(IntToDoubleFunction distance) {
        int best = 0;
        for (int i = 1; i < points.size(); i++) {
            best = distance.applyAsDouble(i) > distance.applyAsDouble(best) ? i : best;
        }
        return best;
    }
}
