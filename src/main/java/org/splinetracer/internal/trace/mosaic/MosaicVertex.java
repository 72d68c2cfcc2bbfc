package org.splinetracer.internal.trace.mosaic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A corner of the pixels at which three or four edges meet, or a corner of the image. Often it is a T, where one shape
 * hides another's edge: two of its edges then make one smooth line, on which the others end.
 */
final class MosaicVertex {
    /** Two edges are one line if it turns by less than this between them. Found by trial on emoji. */
    private static final double MOST_TURN = Math.toRadians(40);

    /** The direction in which an edge leaves is taken over this many points. */
    private static final int APPROACH = 4;

    /** How strongly the corner of the pixels holds the junction, beside one edge. It decides where edges are parallel. */
    private static final double ANCHOR = 0.1;

    /** In units of the blur: how far from a junction the third region moves an edge. */
    private static final double DISTURBED = 1.5;

    /** The weight of the border, which no edge can move a junction from. */
    private static final double FIXED = 1e6;

    private final double[] corner;
    private final boolean[] onBorder;
    private final List<HalfEdge> leaving = new ArrayList<>(4);
    private @Nullable HalfEdge in;
    private @Nullable HalfEdge out;
    private double turn = MOST_TURN;

    /** Where it lies: first by the points of its edges, and in the end on the curve that passes through it, if one does. */
    double[] place;

    MosaicVertex(int x, int y, int width, int height) {
        corner = new double[] {x, y};
        onBorder = new boolean[] {x == 0 || x == width, y == 0 || y == height};
        place = corner;
    }

    void add(HalfEdge edge) {
        leaving.add(edge);
    }

    /** Records that a region's outline passes from one edge to another here, turning by an angle in radians. */
    void pass(HalfEdge from, HalfEdge to, double angle) {
        if (angle < turn && !onBorder[0] && !onBorder[1]) {
            turn = angle;
            in = from;
            out = to;
        }
    }

    /** The edge that smoothly continues one that ends here, or null. */
    @Nullable
    HalfEdge after(HalfEdge edge) {
        return edge == in ? out : edge.twin == out && in != null ? in.twin : null;
    }

    /** The number of points at either end of an edge that a third region's blur has moved. */
    static int disturbed(HalfEdge edge, double blur) {
        return (int) Math.min(Math.round(DISTURBED * blur), (edge.size() - 1) / 3);
    }

    /** Moves it to the point that is nearest to the lines of its edges, by least squares. */
    void locate(double blur) {
        double xx = ANCHOR + (onBorder[0] ? FIXED : 0);
        double yy = ANCHOR + (onBorder[1] ? FIXED : 0);
        double xy = 0;
        double[] pull = new double[2];
        double most = 1 + blur;
        for (HalfEdge edge : leaving) {
            int first = disturbed(edge, blur);
            int last = Math.min(edge.size(), first + APPROACH) - 1;
            double[] near = edge.point(first);
            double[] along =
                    Vectors.unit(last > first ? Vectors.minus(edge.point(last), near) : Vectors.minus(near, corner));
            double[] normal = {-along[1], along[0]};
            xx += normal[0] * normal[0];
            xy += normal[0] * normal[1];
            yy += normal[1] * normal[1];
            pull = Vectors.plus(pull, Vectors.dot(normal, Vectors.minus(near, corner)), normal);
            // The two ends of a short edge must not pass each other.
            most = Math.min(most, edge.size() / 3.0);
        }
        double[] shift = {
            onBorder[0] ? 0 : (yy * pull[0] - xy * pull[1]) / (xx * yy - xy * xy),
            onBorder[1] ? 0 : (xx * pull[1] - xy * pull[0]) / (xx * yy - xy * xy)
        };
        place = Vectors.plus(corner, most / Math.max(most, Vectors.norm(shift)), shift);
    }
}
