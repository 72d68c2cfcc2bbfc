package org.splinetracer.internal.trace.centering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.CornerDetector;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Restores the corners that thinning and blur have rounded. A corner lies where two flanks would meet, if the
 * ink ends one pen radius beyond that point, or in a mitre. A bend that the pen really rounded leaves less ink there.
 */
public final class PenCorners {
    /** Flanks that turn by less than this meet at too flat an angle to place a vertex. */
    private static final double LEAST_TURN = Math.toRadians(45);

    /** The steps from a corner to the start of its flank, and from there to the point that gives its direction. */
    private static final int STEPS = 3;

    /** In radii, and in pixels more: how far the edge may lie from where a corner would have it. */
    private static final double SLACK = 0.2;

    private static final double SLACK_EXTRA = 0.4;

    private PenCorners() {}

    /** The path with a vertex in the place of the rounded points at each of its corners. */
    public static StrokePath restored(StrokePath path, EdgeProbe probe) {
        if (path.size <= 4 * STEPS) {
            return path;
        }
        Points points = Points.fromAxes(Arrays.copyOf(path.x, path.size), Arrays.copyOf(path.y, path.size));
        double arm = STEPS * path.length() / path.size;
        double[][] vertices = new double[path.size][];
        boolean[] rounded = new boolean[path.size];
        for (int i : CornerDetector.findBlurred(points, path.closed, arm, CornerDetector.LEAST_TURN)) {
            int[] near = IntStream.rangeClosed(i - 2 * STEPS, i + 2 * STEPS)
                    .map(k -> path.closed ? Math.floorMod(k, path.size) : k)
                    .filter(k -> k >= 0 && k < path.size)
                    .toArray();
            if (near.length > 4 * STEPS
                    && Arrays.stream(near, STEPS, 3 * STEPS + 1)
                            .allMatch(k -> path.kind[k] == StrokePath.ALONE && !rounded[k])) {
                Ray before = Ray.along(path, near[0], near[STEPS]);
                Ray after = Ray.along(path, near[4 * STEPS], near[3 * STEPS]);
                vertices[i] =
                        meeting(before, after, Math.min(path.radius[near[0]], path.radius[near[4 * STEPS]]), probe);
                Arrays.stream(near, STEPS + 1, 3 * STEPS).forEach(k -> rounded[k] = vertices[i] != null);
            }
        }
        StrokePath sharp = path.emptyCopy();
        for (int i = 0; i < path.size; i++) {
            if (vertices[i] != null) {
                sharp.add(vertices[i][0], vertices[i][1], path.radius[i], StrokePath.CORNER);
            } else if (!rounded[i]) {
                sharp.add(path, i);
            }
        }
        return sharp;
    }

    /** The x and y where two rays meet, if a pen of this radius made a corner there. */
    public static double @Nullable [] meeting(Ray a, Ray b, double radius, EdgeProbe probe) {
        double sine = a.dx * b.dy - a.dy * b.dx;
        double alongA = ((b.x - a.x) * b.dy - (b.y - a.y) * b.dx) / sine;
        double alongB = ((b.x - a.x) * a.dy - (b.y - a.y) * a.dx) / sine;
        if (-(a.dx * b.dx + a.dy * b.dy) > Math.cos(LEAST_TURN) || !(alongA > 0 && alongB > 0) || sine == 0) {
            return null;
        }
        double x = a.x + alongA * a.dx;
        double y = a.y + alongA * a.dy;
        if (!probe.isInk((a.x + x) / 2, (a.y + y) / 2) || !probe.isInk((b.x + x) / 2, (b.y + y) / 2)) {
            return null;
        }
        double both = StrokePath.norm(a.dx + b.dx, a.dy + b.dy);
        double edge = probe.edge(x, y, probe.at(x, y), (a.dx + b.dx) / both, (a.dy + b.dy) / both, radius);
        double mitre = radius / Math.sqrt(1 - both * both / 4);
        return Math.min(Math.abs(edge - radius), Math.abs(edge - mitre)) < SLACK * radius + SLACK_EXTRA
                ? new double[] {x, y}
                : null;
    }
}
