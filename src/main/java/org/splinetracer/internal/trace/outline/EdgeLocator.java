package org.splinetracer.internal.trace.outline;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Diagonals;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.trace.outline.Contour.Kind;

/** Places one point of the edge on each crack of a boundary, and closes a shape along the image's border. */
public final class EdgeLocator {
    /** Newton's method starts within a twentieth of a pixel. */
    private static final int NEWTON_STEPS = 2;

    /** A pixel whose coverage is this near to 0 or 1 lies clear of the edge. */
    private static final double PURE = 0.1;

    /** The edge is extended to the border in the direction that it has over this many points. */
    private static final int APPROACH = 3;

    /** Where the edge crosses the way from the centre of a pixel of ink to that of its neighbour, from 0 to 1. */
    @FunctionalInterface
    private interface Crossing {
        double at(int x, int y, int dx, int dy);
    }

    private static final double MIDDLE = 0.5;
    private static final Crossing MIDWAY = (x, y, dx, dy) -> MIDDLE;

    private final int width;
    private final int height;
    private final Crossing crossing;

    /** The same on the way out of the image. At {@link #MIDDLE} the shape is cut by the border. */
    private final Crossing atBorder;

    private final Function<Component, Diagonals> diagonals;

    private EdgeLocator(Window window, Crossing crossing, Crossing atBorder, Function<Component, Diagonals> diagonals) {
        this.atBorder = atBorder;
        width = window.width();
        height = window.height();
        this.crossing = crossing;
        this.diagonals = diagonals;
    }

    /** The edges where the coverage is {@link Ink#EDGE}. Those of a mask are the middles of its cracks. */
    public static EdgeLocator of(Ink ink) {
        Crossing crossing = ink.isBilevel()
                ? MIDWAY
                : (x, y, dx, dy) ->
                        crossing(step -> ink.coverage().get(x + step * dx, y + step * dy), ink.isAntialiased());
        Crossing atBorder = ink.isAntialiased()
                ? (x, y, dx, dy) ->
                        inset(ink.coverage().get(x, y), ink.coverage().get(x - dx, y - dy))
                : MIDWAY;
        return new EdgeLocator(ink.window(), crossing, atBorder, piece -> Diagonals.ALL);
    }

    /** The edges where the labels on the two sides have equal shares. */
    public static EdgeLocator of(Labels labels) {
        LabelMap map = labels.map();
        Crossing crossing = labels.coverage()
                .<Crossing>map(coverage -> (x, y, dx, dy) -> crossing(
                        step -> coverage.at(x + step * dx, y + step * dy, map.get(x, y), map.get(x + dx, y + dy)),
                        labels.blur() < Ink.ANTIALIASED_BLUR))
                .orElse(MIDWAY);
        return new EdgeLocator(labels.window(), crossing, MIDWAY, region -> map.diagonals(map.get(region)));
    }

    /**
     * On the cubic through four pixels: a straight line between two would ripple with the edge's phase. An antialiased
     * pixel holds the share of its area that is covered, so the sum of four gives the place exactly if the edge lies
     * within them.
     *
     * @param coverage that of the pixel inside at 0, of the one outside at 1, and of those beyond them at -1 and 2
     */
    private static double crossing(IntToDoubleFunction coverage, boolean antialiased) {
        double inside = coverage.applyAsDouble(0);
        double outside = coverage.applyAsDouble(1);
        if (!(inside > outside)) {
            return 0.5;
        }
        double before = coverage.applyAsDouble(-1);
        double beyond = coverage.applyAsDouble(2);
        if (antialiased && Math.abs(before - 1) < PURE && Math.abs(beyond) < PURE) {
            return Math.max(0, Math.min(1, before + inside + outside + beyond - 1.5));
        }
        double bendInside = before - 2 * inside + outside;
        double bendOutside = inside - 2 * outside + beyond;
        double t = (inside - Ink.EDGE) / (inside - outside);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double bulge = t * (t - 1) * ((2 - t) * bendInside + (1 + t) * bendOutside) / 6;
            t = Math.max(0, Math.min(1, (inside + bulge - Ink.EDGE) / (inside - outside)));
        }
        return t;
    }

    /** A shape that only grazes the border covers the outermost pixel in part, and the next one fully. */
    private static double inset(double outermost, double next) {
        return next > 1 - PURE && outermost < next - PURE / 2
                ? Math.max(0, Math.min(MIDDLE, outermost - MIDDLE))
                : MIDDLE;
    }

    /** The outer boundary of a component, and then those of its holes. */
    public List<Boundary> boundaries(Component component) {
        return Boundary.of(component, diagonals.apply(component));
    }

    /** The point of the edge on a crack. */
    public double[] point(Boundary boundary, int crack) {
        int x = boundary.x(crack);
        int y = boundary.y(crack);
        int dx = boundary.outwardX(crack);
        int dy = boundary.outwardY(crack);
        double share = (isOutside(x + dx, y + dy) ? atBorder : crossing).at(x, y, dx, dy);
        return new double[] {x + 0.5 + share * dx, y + 0.5 + share * dy};
    }

    private boolean isOnBorder(Boundary boundary, int crack) {
        int x = boundary.x(crack);
        int y = boundary.y(crack);
        int dx = boundary.outwardX(crack);
        int dy = boundary.outwardY(crack);
        return isOutside(x + dx, y + dy) && atBorder.at(x, y, dx, dy) == MIDDLE;
    }

    private boolean isOutside(int x, int y) {
        return x < 0 || x == width || y < 0 || y == height;
    }

    Contour along(Boundary boundary) {
        Contour.Builder points = new Contour.Builder();
        boolean cut = false;
        for (int crack = 0; crack < boundary.size(); crack++) {
            boolean border = isOnBorder(boundary, crack);
            points.add(point(boundary, crack), border ? Kind.BORDER : Kind.EDGE);
            cut |= border;
        }
        return cut ? withBorderCorners(points.build(true)) : points.build(true);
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
        return points.build(true);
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

    /** How far an edge moves along the border in the half pixel that separates it from the outermost centres. */
    private static double drift(double along, double across) {
        return along == 0 ? 0 : 0.5 * along / Math.max(Math.abs(across), Math.abs(along));
    }
}
