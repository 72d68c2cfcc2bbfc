package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;

/**
 * Where a box lies on a page that a feeder has shifted and skewed. The box turns with the page's lines, and moves to the
 * nearest pairs of them that are as far apart as its sides. Without such a frame it stays where it was given.
 */
final class BoxPlacement {
    /** As a share of the page's longer side: the farthest that a box is moved, 9 mm on A4. */
    private static final double FARTHEST = 0.03;

    /** In pixels: the same on a small image. */
    private static final double FARTHEST_PIXELS = 20;

    /** A line is a side if it runs along this share of it. */
    private static final double ALONG = 0.5;

    /** A user draws a box within this share of its frame's size. */
    private static final double LOOSE = 0.3;

    /** An error in a frame's size costs this many times as much as an equal error in its place. */
    private static final double SIZE_WEIGHT = 2;

    private final Region box;
    private final double skew;
    private final double[] size;
    private final double[] given;
    private final double[] shift = new double[2];
    private final List<Rule> frame = new ArrayList<>();

    BoxPlacement(Region box, int pageWidth, int pageHeight, double skew, List<Rule> lines) {
        this.box = box;
        this.skew = skew;
        size = new double[] {box.bounds().width(), box.bounds().height()};
        given = new double[] {box.bounds().left() + size[0] / 2, box.bounds().top() + size[1] / 2};
        double farthest = Math.max(FARTHEST_PIXELS, FARTHEST * Math.max(pageWidth, pageHeight));
        // The long sides come first, since a shift along them hides little of them.
        int first = size[0] >= size[1] ? 1 : 0;
        snap(first, lines, farthest);
        snap(1 - first, lines, farthest);
    }

    /** Moves the box along one axis to the best pair of lines across that axis. */
    private void snap(int axis, List<Rule> lines, double farthest) {
        List<Rule> near = new ArrayList<>();
        for (Rule line : lines) {
            if (line.isUpright() == (axis == 0) && line.isStraight() && runsAlong(line, 1 - axis)) {
                near.add(line);
            }
        }
        double best = Double.POSITIVE_INFINITY;
        Rule[] pair = {};
        for (Rule low : near) {
            for (Rule high : near) {
                double move = Math.abs(offset(low, axis) + offset(high, axis)) / 2;
                double misfit = Math.abs(offset(high, axis) - offset(low, axis) - size[axis]);
                double cost = move + SIZE_WEIGHT * misfit;
                if (move <= farthest && misfit <= Math.min(farthest, LOOSE * size[axis]) && cost < best) {
                    best = cost;
                    pair = new Rule[] {low, high};
                }
            }
        }
        for (Rule side : pair) {
            shift[axis] += offset(side, axis) / 2;
            frame.add(side);
        }
    }

    private boolean runsAlong(Rule line, int axis) {
        double from = Math.max(line.start(), centre(axis) - size[axis] / 2);
        double to = Math.min(line.end(), centre(axis) + size[axis] / 2);
        return to - from >= ALONG * size[axis];
    }

    /** How far a line passes from the given centre along an axis. */
    private double offset(Rule line, int axis) {
        return line.middle(centre(1 - axis)) - given[axis];
    }

    private double centre(int axis) {
        return given[axis] + shift[axis];
    }

    boolean isFramed() {
        return !frame.isEmpty();
    }

    /** The lines that were taken for its sides. */
    List<Rule> frame() {
        return frame;
    }

    /** Moves this box by the mean shift of the boxes that have a frame. */
    void follow(List<BoxPlacement> framed) {
        for (BoxPlacement other : framed) {
            shift[0] += (other.shift[0] - skew * (given[1] - other.given[1])) / framed.size();
            shift[1] += (other.shift[1] + skew * (given[0] - other.given[0])) / framed.size();
        }
    }

    /** Whether a line lies within the box, and is shorter than a share of it. */
    boolean encloses(Rule line, double share) {
        double u = (line.start() + line.end()) / 2.0;
        return line.isUpright()
                ? line.length() < share * size[1] && holds(line.middle(u), u)
                : line.length() < share * size[0] && holds(u, line.middle(u));
    }

    /** The number of a piece's pixels in the box. */
    int areaOf(Component piece) {
        double reach = Math.abs(skew) * (size[0] + size[1]) + 1;
        if (piece.left() > centre(0) + size[0] / 2 + reach
                || piece.right() < centre(0) - size[0] / 2 - reach
                || piece.top() > centre(1) + size[1] / 2 + reach
                || piece.bottom() < centre(1) - size[1] / 2 - reach) {
            return 0;
        }
        int area = 0;
        for (int run = 0; run < piece.runCount(); run++) {
            for (int x = piece.runStart(run); x < piece.runEnd(run); x++) {
                area += holds(x + 0.5, piece.runY(run) + 0.5) ? 1 : 0;
            }
        }
        return area;
    }

    /** Whether a point lies in the moved box. It turns only if it has a frame, and by so little that sin a = a. */
    private boolean holds(double x, double y) {
        double turn = isFramed() ? skew : 0;
        double dx = x - centre(0);
        double dy = y - centre(1);
        return box.contains((int) Math.floor(given[0] + dx + turn * dy), (int) Math.floor(given[1] + dy - turn * dx));
    }
}
