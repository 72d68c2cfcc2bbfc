package org.splinetracer.internal.io.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.io.figure.CubicPath.Step;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Strokes that lie under the edges which filled shapes share. A renderer smooths each shape's edge alone, so where two
 * meet, up to a quarter of the page shows through as a hairline. A stroke in the colour of the shape that is painted
 * first takes the page's place there, and gives the right blend. It narrows wherever it would stick out from the shapes.
 */
final class Underlay {
    /** In pixels: a stroke this wide covers every pixel that its edge touches, at the picture's own size. */
    private static final double LEAST_WIDTH = 1.5;

    /** A large picture is mostly seen reduced. Its strokes are as wide as if it measured this many pixels. */
    private static final double USUAL_VIEW = 600;

    /** How often a stroke's width may be halved, before it is left out. */
    private static final int HALVINGS = 2;

    /** In pixels: how far two segments may differ, through the rounding in a file, and still be the same. */
    private static final double SAME = 0.004;

    private final double width;
    private final double step;
    private final PointGrid<double[]> freeEdges;

    /** The strokes by how often their width was halved, and then by their colours. */
    private final Map<Integer, PaintedPath> strokes = new TreeMap<>();

    private Underlay(double width) {
        this.width = width;
        step = width / (2 << HALVINGS);
        freeEdges = new PointGrid<>(width);
    }

    /**
     * The strokes to paint before some paths. There are none unless two filled ones have a Bézier segment in common.
     *
     * @param extent the width or the height of the drawing, whichever is more
     * @param detailScale see {@link PageScale#detailScale}
     */
    static List<PaintedPath> of(List<PaintedPath> paths, double extent, double detailScale) {
        List<Segment> segments = paired(paths, detailScale);
        if (segments.stream().noneMatch(segment -> segment.shared)) {
            return new ArrayList<>();
        }
        Underlay underlay = new Underlay(LEAST_WIDTH * Math.max(detailScale, extent / USUAL_VIEW));
        segments.stream().filter(segment -> !segment.shared).forEach(underlay::avoid);
        segments.stream().filter(segment -> segment.first).forEach(underlay::cover);
        return new ArrayList<>(underlay.strokes.values());
    }

    /** The segments of the filled paths. Two are one edge if they coincide and have their shapes on opposite sides. */
    private static List<Segment> paired(List<PaintedPath> paths, double detailScale) {
        List<Segment> segments = new ArrayList<>();
        PointGrid<Segment> earlier = new PointGrid<>(detailScale);
        for (PaintedPath path : paths) {
            for (int i = 0; i < path.curves().size() && path.isFilled(); i++) {
                Curve curve = path.curves().get(i);
                boolean reversed = (curve.spline().signedArea() > 0) != (i == 0);
                for (Bezier bezier : curve.spline().beziers()) {
                    if (bezier.degree() == 3 && bezier.dimension() == 2) {
                        Segment segment = new Segment(path, reversed ? bezier.reversed() : bezier);
                        earlier.visit(
                                segment.point(3), SAME * detailScale, other -> segment.pair(other, SAME * detailScale));
                        earlier.add(segment.point(0), segment);
                        segments.add(segment);
                    }
                }
            }
        }
        return segments;
    }

    /** The number of equal steps in the parameter after which no point of a segment is more than a step from another. */
    private int steps(Segment segment) {
        Points points = segment.bezier.points();
        double longest = Math.max(points.distance(0, 1), Math.max(points.distance(1, 2), points.distance(2, 3)));
        return 1 + (int) (3 * longest / step);
    }

    private void avoid(Segment segment) {
        for (int i = 0, steps = steps(segment); i <= steps; i++) {
            double[] point = segment.bezier.pointAt((double) i / steps);
            freeEdges.add(point, point);
        }
    }

    /** Adds a stroke for each stretch of a segment that has room for one width. */
    private void cover(Segment segment) {
        int steps = steps(segment);
        int from = 0;
        int halvings = halvings(segment.bezier.pointAt(0.5 / steps));
        for (int i = 1; i <= steps; i++) {
            int next = i == steps ? -1 : halvings(segment.bezier.pointAt((i + 0.5) / steps));
            if (next != halvings) {
                add(segment.path, segment.bezier.between((double) from / steps, (double) i / steps), halvings);
                from = i;
                halvings = next;
            }
        }
    }

    /** How often the width must be halved for the step about a point to stay clear of the free edges. */
    private int halvings(double[] point) {
        double[] room = {width};
        freeEdges.visit(
                point,
                (width + step) / 2,
                edge -> room[0] = Math.min(room[0], 2 * Vectors.distance(point, edge) - step));
        int halvings = 0;
        while (halvings <= HALVINGS && width / (1 << halvings) > room[0]) {
            halvings++;
        }
        return halvings;
    }

    private void add(PaintedPath shape, Bezier bezier, int halvings) {
        if (halvings > HALVINGS) {
            return;
        }
        CubicPath path = strokes.computeIfAbsent(
                        (halvings << 24) + shape.colour(),
                        key -> new PaintedPath(shape.curves(), new CubicPath(), width / (1 << halvings)).asUnderlay())
                .path();
        Points b = bezier.points();
        path.add(Step.MOVE, b.x(0), b.y(0));
        path.add(Step.CURVE, b.x(1), b.y(1), b.x(2), b.y(2), b.x(3), b.y(3));
    }

    /** A Bézier segment of a filled path, which lies to its right. */
    private static final class Segment {
        private final PaintedPath path;
        private final Bezier bezier;
        private boolean shared;

        /** Whether it is shared with a path that is painted later. */
        private boolean first;

        Segment(PaintedPath path, Bezier bezier) {
            this.path = path;
            this.bezier = bezier;
        }

        double[] point(int index) {
            return bezier.points().get(index);
        }

        void pair(Segment earlier, double tolerance) {
            for (int i = 0; i <= 3; i++) {
                if (Vectors.distance(point(i), earlier.point(3 - i)) > tolerance) {
                    return;
                }
            }
            shared = true;
            earlier.shared = true;
            earlier.first = true;
        }
    }
}
