package org.splinetracer.internal.trace.outline;

import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.outline.Contour.Kind;

/** Places one point of the edge on each crack of a boundary, and closes a shape along the image's border. */
final class EdgeLocator {
    /** Newton's method starts within a twentieth of a pixel. */
    private static final int NEWTON_STEPS = 2;

    /** The edge is carried on to the border in the direction that it has over this many points. */
    private static final int APPROACH = 3;

    /** Where the edge crosses the way from the centre of a pixel of ink to that of its neighbour, from 0 to 1. */
    @FunctionalInterface
    private interface Crossing {
        double at(int x, int y, int dx, int dy);
    }

    private final int width;
    private final int height;
    private final Crossing crossing;

    private EdgeLocator(int width, int height, Crossing crossing) {
        this.width = width;
        this.height = height;
        this.crossing = crossing;
    }

    /** The edges of a mask of this size: the middles of its cracks. */
    static EdgeLocator ofMask(int width, int height) {
        return new EdgeLocator(width, height, (x, y, dx, dy) -> 0.5);
    }

    /** The edges where the coverage is {@link Ink#EDGE}. */
    static EdgeLocator of(Ink ink) {
        return ink.isBilevel()
                ? ofMask(ink.width(), ink.height())
                : new EdgeLocator(ink.width(), ink.height(), (x, y, dx, dy) -> crossing(ink, x + 0.5, y + 0.5, dx, dy));
    }

    /** On the cubic through four pixels: a straight line between two would ripple with the edge's phase. */
    private static double crossing(Ink ink, double x, double y, int dx, int dy) {
        double inside = ink.at(x, y);
        double outside = ink.at(x + dx, y + dy);
        if (!(inside > outside)) {
            return 0.5;
        }
        double bendInside = ink.at(x - dx, y - dy) - 2 * inside + outside;
        double bendOutside = inside - 2 * outside + ink.at(x + 2 * dx, y + 2 * dy);
        double t = (inside - Ink.EDGE) / (inside - outside);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double bulge = t * (t - 1) * ((2 - t) * bendInside + (1 + t) * bendOutside) / 6;
            t = Math.max(0, Math.min(1, (inside + bulge - Ink.EDGE) / (inside - outside)));
        }
        return t;
    }

    Contour along(Boundary boundary) {
        Contour.Builder points = new Contour.Builder();
        boolean cut = false;
        for (int crack = 0; crack < boundary.size(); crack++) {
            int x = boundary.x(crack);
            int y = boundary.y(crack);
            int dx = boundary.outwardX(crack);
            int dy = boundary.outwardY(crack);
            boolean border = x + dx < 0 || x + dx == width || y + dy < 0 || y + dy == height;
            double share = border ? 0.5 : crossing.at(x, y, dx, dy);
            points.add(x + 0.5 + share * dx, y + 0.5 + share * dy, border ? Kind.BORDER : Kind.EDGE);
            cut |= border;
        }
        return cut ? withBorderCorners(points.build()) : points.build();
    }

    /** Adds a corner wherever the edge meets the border, and at each corner of the image that the shape covers. */
    private Contour withBorderCorners(Contour contour) {
        Contour.Builder points = new Contour.Builder();
        for (int i = 0; i < contour.size(); i++) {
            if (contour.kind(i) == Kind.EDGE) {
                points.add(contour.x(i), contour.y(i), Kind.EDGE);
                continue;
            }
            boolean first = contour.kind(i - 1) == Kind.EDGE;
            boolean last = contour.kind(i + 1) == Kind.EDGE;
            if (first) {
                addLanding(contour, i, -1, points);
            }
            // A landing may lie beyond the border point next to it.
            if (!first && !last) {
                points.add(contour.x(i), contour.y(i), Kind.BORDER);
            }
            if (last) {
                addLanding(contour, i, 1, points);
            } else if (isUpright(contour, i) != isUpright(contour, i + 1)) {
                int upright = isUpright(contour, i) ? i : i + 1;
                points.add(contour.x(upright), contour.y(2 * i + 1 - upright), Kind.CORNER);
            }
        }
        return points.build();
    }

    /** Whether a border point is on the left or the right side. */
    private boolean isUpright(Contour contour, int index) {
        return contour.x(index) == 0 || contour.x(index) == width;
    }

    /** Adds the point where the edge, which lies in {@code direction} from a border point, reaches the border. */
    private void addLanding(Contour contour, int border, int direction, Contour.Builder points) {
        int near = border + direction;
        int far = near + direction * contour.room(near, direction, APPROACH);
        if (isUpright(contour, border)) {
            double drift = drift(contour.y(near) - contour.y(far), contour.x(near) - contour.x(far));
            points.add(contour.x(border), Math.max(0, Math.min(height, contour.y(near) + drift)), Kind.CORNER);
        } else {
            double drift = drift(contour.x(near) - contour.x(far), contour.y(near) - contour.y(far));
            points.add(Math.max(0, Math.min(width, contour.x(near) + drift)), contour.y(border), Kind.CORNER);
        }
    }

    /** How far an edge moves along the border in the half pixel that parts it from the outermost centres. */
    private static double drift(double along, double across) {
        return along == 0 ? 0 : 0.5 * along / Math.max(Math.abs(across), Math.abs(along));
    }
}
