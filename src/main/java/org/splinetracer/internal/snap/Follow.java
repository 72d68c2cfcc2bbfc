package org.splinetracer.internal.snap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.FitOptions;

/** The curve along the ink between two clicks: the cheapest path over the pixels (A*), settled on the stroke or edge. */
public final class Follow {
    /** A step beside the feature costs this many times a step on it. */
    private static final double OFF_COST = 12;

    /** The longest break in the ink that is crossed, in pixels. It also keeps the search near the ink. */
    private static final int LONGEST_GAP = 8;

    /** In pixels: how far the path over pixel centres may lie from the edge that it follows. */
    private static final double EDGE_REACH = 2;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

    private final Ink ink;
    private final Curve.Role role;

    /** How far from a pixel the ink is probed, to tell the middle of a stroke from its rim. */
    private final double probe;

    private Follow(Ink ink, Curve.Role role) {
        this.ink = ink;
        this.role = role;
        probe = role == Curve.Role.STROKE ? ink.penWidth() / 3 : 1;
    }

    /**
     * The open curve from near one place to near another, the shorter way along a stroke or an edge.
     *
     * @throws SplineException if a place has no ink near it, or no ink joins the two
     */
    public static Curve between(
            Ink ink, double[] from, double[] to, Curve.Role role, FitOptions options, Progress progress) {
        Follow follow = new Follow(ink, role);
        Step start = follow.nearestInk(from);
        Points path = follow.search(start, follow.nearestInk(to), progress.part(0, 0.3));
        if (path.size() < 2) {
            throw new SplineException("Both clicks are on the same spot: click two places along the ink.");
        }
        StrokePath rough = StrokePath.through(path, false);
        rough.smooth();
        rough = Settle.evened(rough, 1);
        rough.smooth();
        Feature feature = Settle.feature(role, rough, ink, EDGE_REACH);
        FeatureMatch match = Settle.converge(ink, rough, feature, feature.size(), progress.part(0.3, 0.6));
        Curve like = Curve.of(Spline.fromDPoints(path.slice(0, 2))).withRole(role);
        return Settle.fitted(like, match, options, progress.part(0.6, 1));
    }

    /** From 0 on paper to 1 in the middle of a stroke, or on an edge. */
    private double fitness(int column, int row) {
        double x = column + 0.5;
        double y = row + 0.5;
        double left = coverage(x - probe, y);
        double right = coverage(x + probe, y);
        double above = coverage(x, y - probe);
        double below = coverage(x, y + probe);
        if (role == Curve.Role.STROKE) {
            return coverage(x, y) * (2 + left + right + above + below) / 6;
        }
        double highest = Math.max(Math.max(left, right), Math.max(above, below));
        double lowest = Math.min(Math.min(left, right), Math.min(above, below));
        return highest >= Ink.EDGE && lowest < Ink.EDGE ? 1 : 0;
    }

    private double coverage(double x, double y) {
        return Math.max(0, Math.min(1, ink.at(x, y)));
    }

    private boolean isOn(int column, int row) {
        return role == Curve.Role.STROKE ? ink.at(column + 0.5, row + 0.5) >= Ink.EDGE : fitness(column, row) > 0;
    }

    private boolean isInImage(int column, int row) {
        return column >= 0 && column < ink.width() && row >= 0 && row < ink.height();
    }

    private Step nearestInk(double[] click) {
        Step best = null;
        int radius = (int) Settle.CLICK_SLACK;
        for (int row = (int) click[1] - radius; row <= (int) click[1] + radius; row++) {
            for (int column = (int) click[0] - radius; column <= (int) click[0] + radius; column++) {
                double distance = Math.hypot(column + 0.5 - click[0], row + 0.5 - click[1]);
                if (isInImage(column, row) && isOn(column, row) && (best == null || distance < best.cost)) {
                    best = new Step(column, row, distance, 0, null);
                }
            }
        }
        if (best == null) {
            throw new SplineException("There is no " + (role == Curve.Role.STROKE ? "stroke" : "edge") + " near ("
                    + Math.round(click[0]) + ", " + Math.round(click[1]) + "): click on one.");
        }
        return best;
    }

    private Points search(Step start, Step goal, Progress progress) {
        Queue<Step> frontier =
                new PriorityQueue<>(Comparator.comparingDouble(step -> step.cost + step.distanceTo(goal)));
        Set<Integer> reached = new HashSet<>();
        for (Step step = start; step != null; step = frontier.poll()) {
            if (step.distanceTo(goal) == 0) {
                return step.path();
            }
            if (reached.add(step.row * ink.width() + step.column)) {
                addNeighbours(step, reached, frontier);
            }
            if (reached.size() % STEPS_BETWEEN_CHECKS == 0) {
                progress.checkpoint(0);
            }
        }
        throw new SplineException("No ink joins these two places: click two on the same "
                + (role == Curve.Role.STROKE ? "stroke." : "edge."));
    }

    private void addNeighbours(Step step, Set<Integer> reached, Queue<Step> frontier) {
        for (int row = step.row - 1; row <= step.row + 1; row++) {
            for (int column = step.column - 1; column <= step.column + 1; column++) {
                if (isInImage(column, row) && !reached.contains(row * ink.width() + column)) {
                    int gap = isOn(column, row) ? 0 : step.gap + 1;
                    double off = 1 - fitness(column, row);
                    double length = Math.hypot(column - step.column, row - step.row);
                    if (gap <= LONGEST_GAP) {
                        frontier.add(new Step(column, row, step.cost + length * (1 + OFF_COST * off * off), gap, step));
                    }
                }
            }
        }
    }

    /** A pixel, with the cheapest known way to it. */
    private static final class Step {
        private final int column;
        private final int row;
        private final double cost;

        /** The number of steps since the path was last on the ink. */
        private final int gap;

        private final @Nullable Step previous;

        Step(int column, int row, double cost, int gap, @Nullable Step previous) {
            this.column = column;
            this.row = row;
            this.cost = cost;
            this.gap = gap;
            this.previous = previous;
        }

        double distanceTo(Step other) {
            return Math.hypot(column - other.column, row - other.row);
        }

        Points path() {
            List<double[]> centres = new ArrayList<>();
            for (Step step = this; step != null; step = step.previous) {
                centres.add(new double[] {step.column + 0.5, step.row + 0.5});
            }
            Collections.reverse(centres);
            return Points.of(centres);
        }
    }
}
