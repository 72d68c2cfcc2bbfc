package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** In pixels: a finer line could slip between the pixels' centres. */
    private static final double LEAST_RADIUS = 0.75;

    private final int width;
    private final int height;
    private final BitSet covered;
    private final BitSet near;

    Footprint(int width, int height) {
        this.width = width;
        this.height = height;
        covered = new BitSet(width * height);
        near = new BitSet(width * height);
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
                        .add(curve.spline().flatten(FLATNESS));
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
        long[] crossings = new long[64];
        int count = 0;
        for (Points ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                int j = (i + 1) % ring.size();
                int end = firstAfter(Math.max(ring.y(i), ring.y(j)), height);
                for (int row = firstAfter(Math.min(ring.y(i), ring.y(j)), height); row < end; row++) {
                    double x = ring.x(i) + (row + 0.5 - ring.y(i)) * (ring.x(j) - ring.x(i)) / (ring.y(j) - ring.y(i));
                    if (count == crossings.length) {
                        crossings = Arrays.copyOf(crossings, 2 * count);
                    }
                    crossings[count++] = ((long) row << Integer.SIZE) + firstAfter(x, width);
                }
            }
        }
        Arrays.sort(crossings, 0, count);
        for (int i = 0; i < count; i += 2) {
            addRun((int) (crossings[i] >> Integer.SIZE), (int) crossings[i], (int) crossings[i + 1]);
        }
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
