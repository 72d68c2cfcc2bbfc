package org.splinetracer.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Halves a surface's patches until each is flat, and makes faces of the cells. A face takes in every vertex on its
 * cell's sides, also those of smaller neighbours, so no crack opens between cells of different sizes.
 */
final class Tessellation {
    /** More cells than this take gigabytes, and come from a mistaken flatness. */
    private static final int MOST_CELLS = 1_000_000;

    /** Unless a cell bends this many times more in one direction, its longer side is halved, which avoids slivers. */
    private static final double DOMINANT = 1.5;

    private final Surface surface;
    private final double flatness;
    private final List<Cell> cells = new ArrayList<>();
    private final DoubleList parameters = new DoubleList();

    /** The vertices on each line of one u, by their v; and on each line of one v, by their u. */
    private final Map<Double, NavigableMap<Double, Integer>> atU = new HashMap<>();

    private final Map<Double, NavigableMap<Double, Integer>> atV = new HashMap<>();

    Tessellation(Surface surface, double flatness) {
        if (!(flatness > 0)) {
            throw new SplineException("The flatness must be above zero, not " + flatness + ".");
        }
        this.surface = surface;
        this.flatness = flatness;
        double[] us = surface.uBreaks();
        double[] vs = surface.vBreaks();
        List<Patch> patches = surface.patches();
        for (int index = 0; index < patches.size(); index++) {
            int i = index % (us.length - 1);
            int j = index / (us.length - 1);
            divide(patches.get(index), new Cell(us[i], us[i + 1], vs[j], vs[j + 1]));
        }
    }

    /** Any triangle on a patch is within (|Suu| + 2 |Suv| + |Svv|) / 8 of it, and the net bounds those derivatives. */
    private void divide(Patch patch, Cell cell) {
        int m = patch.uDegree();
        int n = patch.vDegree();
        double twist = m * n * largestDifference(patch.net, 1, 0, 0, 1);
        double inU = twist + m * (m - 1) * largestDifference(patch.net, 1, 0, 1, 0);
        double inV = twist + n * (n - 1) * largestDifference(patch.net, 0, 1, 0, 1);
        double bound = (inU + inV) / 8;
        // The cells that this one will need, if it bends evenly: a hopeless case ends before it takes the memory.
        double needed = Math.max(Math.sqrt(bound / flatness), Math.min(inU, inV) / (4 * flatness));
        if (cells.size() + needed > MOST_CELLS) {
            throw new SplineException(
                    "A flatness of " + flatness + " would take about a million faces or more: choose a larger one.");
        }
        if (bound <= flatness) {
            keep(cell);
        } else if (inU > DOMINANT * inV || (inV <= DOMINANT * inU && isWide(patch.net))) {
            List<Patch> halves = patch.splitAtU(0.5);
            divide(halves.get(0), new Cell(cell.left, cell.middleU(), cell.top, cell.bottom));
            divide(halves.get(1), new Cell(cell.middleU(), cell.right, cell.top, cell.bottom));
        } else {
            List<Patch> halves = patch.splitAtV(0.5);
            divide(halves.get(0), new Cell(cell.left, cell.right, cell.top, cell.middleV()));
            divide(halves.get(1), new Cell(cell.left, cell.right, cell.middleV(), cell.bottom));
        }
    }

    private static boolean isWide(Net net) {
        return net.points.distance(0, net.columns - 1) > net.points.distance(0, (net.rows - 1) * net.columns);
    }

    /** The longest second difference of the net: one by a step (i, j), of the difference by a step (k, l). */
    private static double largestDifference(Net net, int i, int j, int k, int l) {
        double largest = 0;
        for (int row = 0; row + j + l < net.rows; row++) {
            for (int column = 0; column + i + k < net.columns; column++) {
                double[] near = Vectors.minus(net.get(column + k, row + l), net.get(column, row));
                double[] far = Vectors.minus(net.get(column + i + k, row + j + l), net.get(column + i, row + j));
                largest = Math.max(largest, Vectors.distance(near, far));
            }
        }
        return largest;
    }

    private void keep(Cell cell) {
        cells.add(cell);
        addCorner(cell.left, cell.top);
        addCorner(cell.right, cell.top);
        addCorner(cell.right, cell.bottom);
        addCorner(cell.left, cell.bottom);
    }

    private void addCorner(double u, double v) {
        line(atV, v).put(u, line(atU, u).computeIfAbsent(v, unused -> addVertex(u, v)));
    }

    private int addVertex(double u, double v) {
        parameters.addAll(u, v);
        return parameters.size() / 2 - 1;
    }

    private static NavigableMap<Double, Integer> line(Map<Double, NavigableMap<Double, Integer>> lines, double at) {
        return lines.computeIfAbsent(at, unused -> new TreeMap<>());
    }

    Mesh mesh(Mesh.Faces kind) {
        List<int[]> faces = new ArrayList<>();
        for (Cell cell : cells) {
            int[] rim = rim(cell);
            if (kind == Mesh.Faces.QUADS && rim.length == 4) {
                faces.add(rim);
            } else {
                int centre = addVertex(cell.middleU(), cell.middleV());
                for (int i = 0; i < rim.length; i++) {
                    faces.add(new int[] {rim[i], rim[(i + 1) % rim.length], centre});
                }
            }
        }
        Points places = Points.of(2, parameters.toArray());
        DoubleList vertices = new DoubleList();
        DoubleList normals = new DoubleList();
        for (int i = 0; i < places.size(); i++) {
            vertices.addAll(surface.pointAt(places.x(i), places.y(i)));
            normals.addAll(surface.normalAt(places.x(i), places.y(i)));
        }
        return new Mesh(places, Points.of(3, vertices.toArray()), Points.of(3, normals.toArray()), faces);
    }

    /** Every vertex on the cell's sides, turning from u toward v. */
    private int[] rim(Cell cell) {
        List<Integer> rim = new ArrayList<>();
        rim.addAll(line(atV, cell.top).subMap(cell.left, cell.right).values());
        rim.addAll(line(atU, cell.right).subMap(cell.top, cell.bottom).values());
        rim.addAll(line(atV, cell.bottom)
                .descendingMap()
                .subMap(cell.right, cell.left)
                .values());
        rim.addAll(line(atU, cell.left)
                .descendingMap()
                .subMap(cell.bottom, cell.top)
                .values());
        return rim.stream().mapToInt(Integer::intValue).toArray();
    }

    /** A rectangle of parameters. Neighbours halve the same numbers, so their corners are equal to the last bit. */
    private static final class Cell {
        final double left;
        final double right;
        final double top;
        final double bottom;

        Cell(double left, double right, double top, double bottom) {
            this.left = left;
            this.right = right;
            this.top = top;
            this.bottom = bottom;
        }

        double middleU() {
            return (left + right) / 2;
        }

        double middleV() {
            return (top + bottom) / 2;
        }
    }
}
