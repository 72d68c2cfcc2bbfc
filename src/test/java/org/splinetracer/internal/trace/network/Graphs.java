package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.DrawingMeasurement;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.topology.CurveEnds;
import org.splinetracer.internal.trace.stroke.PenPath;

/** What the tests ask of a traced network. */
final class Graphs {
    private Graphs() {}

    /** The numbers of branches, junctions, ends and loops. */
    static List<Integer> counts(Drawing drawing) {
        CurveNetwork graph = CurveNetwork.of(drawing);
        return List.of(graph.branches(), graph.junctions(), graph.ends(), graph.loops());
    }

    /** The distance from a point to the nearest place where three or more curves end. */
    static double toJunction(Drawing drawing, double... point) {
        CurveNetwork graph = CurveNetwork.of(drawing);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < drawing.curves().size(); i++) {
            for (boolean atStart : new boolean[] {true, false}) {
                int node = (atStart ? graph.startNode(i) : graph.endNode(i)).orElse(-1);
                if (node >= 0 && graph.curvesAt(node).size() > 2) {
                    least = Math.min(
                            least,
                            Vectors.distance(CurveEnds.of(drawing.curves().get(i), atStart), point));
                }
            }
        }
        return least;
    }

    static DrawingMeasurement totals(Drawing drawing) {
        return DrawingMeasurement.of(drawing, Progress.NONE);
    }

    /** The walls of a honeycomb of some columns and rows, each once, whose first corner is at a margin. */
    static PenPath[] honeycomb(int columns, int rows, double side, double margin) {
        List<PenPath> walls = new ArrayList<>();
        double half = side * Math.sqrt(3) / 2;
        for (int row = 0; row <= rows; row++) {
            for (int k = 0; k <= 2 * columns + 1; k++) {
                boolean low = (k + row) % 2 == 0;
                double x = margin + k * half;
                double y = margin + 1.5 * side * row + (low ? side / 2 : 0);
                if (k <= 2 * columns) {
                    walls.add(PenPath.through(x, y, x + half, y + (low ? -side : side) / 2));
                }
                if (low && row < rows) {
                    walls.add(PenPath.through(x, y, x, y + side));
                }
            }
        }
        return walls.toArray(PenPath[]::new);
    }
}
