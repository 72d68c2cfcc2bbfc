package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Component;

/** The pixels that ink or curves cover, and those within a pixel of them, at a bit each. */
final class Footprint {
    /** In pixels: how far the polygon that stands for a curve may stray. */
    private static final double FLATNESS = 0.25;

    /** In pixels: the usual side of the polygon that stands for an outline. */
    private static final double SIDE = 4;

    /** In pixels: a finer line could slip between the pixels' centres. */
    private static final double LEAST_RADIUS = 0.75;

    private final int width;
    private final int height;
    private final BitSet covered;
    private final BitSet near;

    /** Where the shape that is being filled begins and ends in each row. A row has one more place than pixels. */
    private final BitSet crossings = new BitSet();

    Footprint(int width, int height) {
        this.width = width;
        this.height = height;
        covered = new BitSet(width * height);
        near = new BitSet(width * height);
        // Without a last bit that stays, the set would search itself for its end whenever it is emptied.
        crossings.set((width + 1) * height);
    }

    void add(Component piece) {
        for (int run = 0; run < piece.runCount(); run++) {
            addRun(piece.runY(run), piece.runStart(run), piece.runEnd(run));
        }
    }

    void add(List<Curve> curves) {
        Map<Integer, List<Points>> shapes = new HashMap<>();
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            if (curve.role() == Curve.Role.OUTLINE) {
                shapes.computeIfAbsent(curve.holeOf().orElse(i), shape -> new ArrayList<>())
                        .add(polygon(curve.spline()));
            } else {
                addStroke(curve);
            }
        }
        shapes.values().forEach(this::addShape);
    }

    /** The share of its pixels that are more than a pixel from the other's; 0 if it has none. */
    double shareBeyond(Footprint other) {
        BitSet beyond = (BitSet) covered.clone();
        beyond.andNot(other.near);
        return beyond.isEmpty() ? 0 : (double) beyond.cardinality() / covered.cardinality();
    }

    /** The number of a piece's pixels that are more than a pixel from this. */
    int areaBeyond(Component piece) {
        int count = 0;
        for (int run = 0; run < piece.runCount(); run++) {
            int row = piece.runY(run) * width;
            for (int i = row + piece.runStart(run); i < row + piece.runEnd(run); i++) {
                count += near.get(i) ? 0 : 1;
            }
        }
        return count;
    }

    /** Even steps in the parameter are several times as fast as a subdivision, and a fit's parameter follows its length. */
    private Points polygon(Spline outline) {
        Points controls = outline.points();
        double length = 0;
        for (int i = 1; i < controls.size(); i++) {
            length += controls.distance(i - 1, i);
        }
        return outline.sample(2 * controls.size() + (int) Math.min(length / SIDE, (double) width * height));
    }

    private void addStroke(Curve curve) {
        Spline spline = curve.spline();
        Spline widths = curve.widths().orElse(null);
        double[] from = spline.pointAt(spline.start());
        double fromRadius = widths == null ? 0 : widths.pointAt(spline.start())[0] / 2;
        for (double u : spline.flatteningParameters(FLATNESS)) {
            double[] to = spline.pointAt(u);
            double toRadius = widths == null ? 0 : widths.pointAt(u)[0] / 2;
            // Discs this far apart leave scallops as deep as the flatness.
            double stride = Math.sqrt(8 * FLATNESS * Math.max(LEAST_RADIUS, Math.min(fromRadius, toRadius)));
            int steps = 1 + (int) Math.min(width + height, Math.hypot(to[0] - from[0], to[1] - from[1]) / stride);
            for (int step = 1; step <= steps; step++) {
                double t = (double) step / steps;
                addDisc(
                        from[0] + t * (to[0] - from[0]),
                        from[1] + t * (to[1] - from[1]),
                        Math.max(LEAST_RADIUS, fromRadius + t * (toRadius - fromRadius)));
            }
            from = to;
            fromRadius = toRadius;
        }
    }

    private void addDisc(double x, double y, double radius) {
        for (int row = firstAfter(y - radius, height); row < firstAfter(y + radius, height); row++) {
            double half = Math.sqrt(Math.max(0, radius * radius - (row + 0.5 - y) * (row + 0.5 - y)));
            addRun(row, firstAfter(x - half, width), firstAfter(x + half, width));
        }
    }

    /** Fills an outline and its holes by the even-odd rule. */
    private void addShape(List<Points> rings) {
        int count = 0;
        int first = Integer.MAX_VALUE;
        for (Points ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                int j = i + 1 < ring.size() ? i + 1 : 0;
                count += cross(ring.x(i), ring.y(i), ring.x(j), ring.y(j));
            }
            first = Math.min(first, firstAfter(ring.bounds().min(1), height) * (width + 1));
        }
        for (int start = first; count > 0; count -= 2) {
            start = crossings.nextSetBit(start);
            int end = crossings.nextSetBit(start + 1);
            crossings.clear(start, end + 1);
            addRun(start / (width + 1), start % (width + 1), end % (width + 1));
        }
    }

    /** Toggles the places where a side crosses the middles of the rows, and returns by how many the set ones grew. */
    private int cross(double fromX, double fromY, double toX, double toY) {
        int growth = 0;
        int end = firstAfter(fromY < toY ? toY : fromY, height);
        for (int row = firstAfter(fromY < toY ? fromY : toY, height); row < end; row++) {
            int at = row * (width + 1) + firstAfter(fromX + (row + 0.5 - fromY) * (toX - fromX) / (toY - fromY), width);
            growth += crossings.get(at) ? -1 : 1;
            crossings.flip(at);
        }
        return growth;
    }

    /** The first of {@code count} pixels whose centre is not before a coordinate, or {@code count}. */
    private static int firstAfter(double coordinate, int count) {
        return coordinate <= 0.5 ? 0 : coordinate > count ? count : count - (int) (count + 0.5 - coordinate);
    }

    private void addRun(int y, int start, int end) {
        if (start >= end) {
            return;
        }
        covered.set(y * width + start, y * width + end);
        for (int row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
            near.set(row * width + Math.max(0, start - 1), row * width + Math.min(width, end + 1));
        }
    }
}
