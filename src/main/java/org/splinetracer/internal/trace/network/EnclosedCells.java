package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.topology.CurveEnds;
import org.splinetracer.internal.topology.Holes;
import org.splinetracer.internal.trace.outline.Outlines;

/**
 * The faces of a network's planar graph. Each is made of the branches' own splines, so neighbours share their edges
 * exactly. A half-edge is a branch in one direction: 2 i runs as branch i does, and 2 i + 1 against it.
 */
final class EnclosedCells {
    /** In pixels: the order of the branches around a node is read at this distance from it. */
    private static final double ARM = 2;

    /** In pixels: how closely a branch is followed to find that point. */
    private static final double FLATNESS = 0.05;

    /** The cells are in doubt if their walls have more loose ends than this, for each cell. */
    private static final double MOST_LOOSE_ENDS = 0.25;

    /** In pixels: a line that ends this near the border of the image leaves it. */
    private static final double BORDER = 6;

    private final List<Curve> branches;
    private final CurveNetwork graph;

    /** The half-edges that leave each node, clockwise on the screen. */
    private final Map<Integer, List<Integer>> fans = new TreeMap<>();

    private EnclosedCells(List<Curve> branches) {
        this.branches = branches;
        graph = CurveNetwork.of(Drawing.of(branches));
        double[] headings = new double[2 * branches.size()];
        for (int edge = 0; edge < headings.length; edge++) {
            if (origin(edge).isPresent()) {
                headings[edge] = heading(splineOf(edge));
                fans.computeIfAbsent(origin(edge).getAsInt(), node -> new ArrayList<>())
                        .add(edge);
            }
        }
        fans.values().forEach(fan -> fan.sort(Comparator.comparingDouble(edge -> headings[edge])));
    }

    /**
     * The outline of each region that some branches enclose, along their middles, followed by its holes. A region that
     * is open to the image's border is not a cell.
     */
    static List<Curve> of(List<Curve> branches, Window image, TraceLog log, Progress progress) {
        EnclosedCells cells = new EnclosedCells(branches);
        int looseEnds = cells.countLooseEnds(image);
        log.removed(cells.dropBridges(), "open line", "dropped");
        List<Curve> rings = new ArrayList<>();
        for (List<Integer> face : cells.faces()) {
            progress.checkpoint(0);
            Curve ring = cells.outline(face);
            // The outer edge of a connected part runs anticlockwise, and is a hole if a cell lies around it.
            rings.add(ring.spline().signedArea() > 0 ? ring : ring.withHoleOf(OptionalInt.of(0)));
        }
        List<List<Curve>> shapes = Holes.grouped(Holes.relinked(rings), curve -> true);
        shapes.removeIf(shape -> !(shape.get(0).spline().signedArea() > 0));
        if (shapes.isEmpty()) {
            log.note("The lines enclose no cell.");
        } else if (looseEnds > MOST_LOOSE_ENDS * shapes.size()) {
            log.doubt(
                    "The cells' walls have loose ends in " + looseEnds + " place" + (looseEnds == 1 ? "" : "s")
                            + ". Where such an end is a gap, a cell is lost or joined to its neighbour. Check the lines, without cells.");
        }
        return Outlines.joined(shapes);
    }

    private OptionalInt origin(int edge) {
        if (branches.get(edge / 2).spline().isClosed()) {
            return OptionalInt.empty();
        }
        return edge % 2 == 0 ? graph.startNode(edge / 2) : graph.endNode(edge / 2);
    }

    private Spline splineOf(int edge) {
        Spline spline = branches.get(edge / 2).spline();
        return edge % 2 == 0 ? spline : spline.reversed();
    }

    /** Tangents may coincide at a junction, so the direction is that of a point a little way on. */
    private static double heading(Spline spline) {
        Points line = spline.flatten(FLATNESS);
        int far = 1;
        while (far + 1 < line.size()
                && line.distance(0, far) < ARM
                && line.distance(0, far + 1) > line.distance(0, far)) {
            far++;
        }
        double near = line.distance(0, far - 1);
        double share = Math.min(1, (ARM - near) / (line.distance(0, far) - near));
        return StrictMath.atan2(
                line.y(far - 1) + share * (line.y(far) - line.y(far - 1)) - line.y(0),
                line.x(far - 1) + share * (line.x(far) - line.x(far - 1)) - line.x(0));
    }

    /** The free ends of lines that are joined to a wall, except for those where a line leaves the image. */
    private int countLooseEnds(Window image) {
        int count = 0;
        for (List<Integer> face : faces()) {
            boolean hasWall = face.stream().map(edge -> edge / 2).distinct().count() > face.size() / 2.0;
            for (int edge : face) {
                count += hasWall && next(edge) == (edge ^ 1) && !endsAtBorder(edge, image) ? 1 : 0;
            }
        }
        return count;
    }

    private boolean endsAtBorder(int edge, Window image) {
        double[] end = CurveEnds.of(branches.get(edge / 2), edge % 2 == 1);
        double inward = Math.min(Math.min(end[0], image.width() - end[0]), Math.min(end[1], image.height() - end[1]));
        return inward < BORDER;
    }

    /** Takes the branches that have the same face on both sides out of the graph, and counts them. */
    private int dropBridges() {
        int[] faceOf = new int[2 * branches.size()];
        List<List<Integer>> faces = faces();
        Arrays.fill(faceOf, -1);
        for (int i = 0; i < faces.size(); i++) {
            for (int edge : faces.get(i)) {
                faceOf[edge] = i;
            }
        }
        int before = fans.values().stream().mapToInt(List::size).sum();
        fans.values().forEach(fan -> fan.removeIf(edge -> faceOf[edge] == faceOf[edge ^ 1]));
        return (before - fans.values().stream().mapToInt(List::size).sum()) / 2;
    }

    /** The half-edges around each face, which lies to their right. A closed branch is the edge of two faces. */
    private List<List<Integer>> faces() {
        List<List<Integer>> faces = new ArrayList<>();
        BitSet walked = new BitSet();
        for (int first = 0; first < 2 * branches.size(); first++) {
            if (branches.get(first / 2).spline().isClosed()) {
                faces.add(Collections.singletonList(first));
            } else if (!walked.get(first) && fanAt(first).contains(first)) {
                List<Integer> face = new ArrayList<>();
                for (int edge = first; !walked.get(edge); edge = next(edge)) {
                    walked.set(edge);
                    face.add(edge);
                }
                faces.add(face);
            }
        }
        return faces;
    }

    private List<Integer> fanAt(int edge) {
        return fans.getOrDefault(origin(edge).orElse(-1), Collections.emptyList());
    }

    /** The half-edge that turns most to the right at the end of this one. A closed branch follows itself. */
    private int next(int edge) {
        List<Integer> fan = fanAt(edge ^ 1);
        return fan.isEmpty() ? edge : fan.get(Math.floorMod(fan.indexOf(edge ^ 1) - 1, fan.size()));
    }

    /** The closed curve around a face, with the report of its worst fit. */
    private Curve outline(List<Integer> face) {
        List<Spline> parts = new ArrayList<>();
        List<FitReport> reports = new ArrayList<>();
        for (int edge : face) {
            parts.add(splineOf(edge));
            branches.get(edge / 2).fit().ifPresent(reports::add);
        }
        return Outlines.ofParts(parts, reports);
    }
}
