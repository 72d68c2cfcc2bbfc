package org.splinetracer.internal.trace.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.trace.outline.Contour.Kind;

/** Finds the corners of a contour, and puts each in the place of the points that the blur rounded. */
final class CornerRestoration {
    /** A place that turns by less than this between two short chords is not tried. */
    private static final double LEAST_BEND = Math.toRadians(17);

    /** In points: the length of those chords on a staircase, and the least on any edge. */
    private static final int STAIR_CHORD = 5;

    private static final int LEAST_CHORD = 2;

    /**
     * In points for each pixel of blur: the tightest bend of a smaller shape looks much like a corner. So such a shape
     * has corners only if it turns mostly at them, as a polygon does and a cell does not.
     */
    private static final int SMALL = 180;

    private static final double ANGULAR = Math.toRadians(290);

    private final Contour contour;
    private final EdgeQuality quality;

    /** The places that end a side: the bends that may yet be corners, and the corners on the image's border. */
    private final TreeSet<Integer> stops = new TreeSet<>();

    private CornerRestoration(Contour contour, EdgeQuality quality) {
        this.contour = contour;
        this.quality = quality;
    }

    static Contour restore(Contour contour, EdgeQuality quality) {
        CornerRestoration search = new CornerRestoration(contour, quality.on(contour));
        return search.rebuilt(search.find());
    }

    /** Tries the gentlest bends first, so that the false ones have stopped cutting short the sides of the true. */
    private List<Corner> find() {
        List<Integer> bends = bends();
        stops.addAll(bends);
        for (int i = 0; i < contour.size(); i++) {
            if (contour.kind(i) == Kind.CORNER) {
                stops.add(i);
            }
        }
        for (int bend : bends) {
            if (cornerAt(bend) == null) {
                stops.remove(bend);
            }
        }
        List<Corner> corners = new ArrayList<>();
        for (int stop : stops) {
            Corner corner = contour.kind(stop) == Kind.EDGE ? cornerAt(stop) : null;
            if (corner != null) {
                corners.add(corner);
            }
        }
        boolean small = contour.size() < SMALL * quality.blur;
        return small && corners.stream().mapToDouble(corner -> corner.turn).sum() < ANGULAR
                ? new ArrayList<>()
                : corners;
    }

    private @Nullable Corner cornerAt(int bend) {
        Integer before = stops.lower(bend);
        Integer after = stops.higher(bend);
        int from = before == null ? stops.last() - contour.size() : before;
        int to = after == null ? stops.first() + contour.size() : after;
        return Corner.near(contour, quality, from, bend, to);
    }

    /** The points where the contour turns more than about them, gentlest first. */
    private List<Integer> bends() {
        int chord = quality.staircase ? STAIR_CHORD : Math.max(LEAST_CHORD, (int) Math.round(3 * quality.blur));
        double[] turns = new double[contour.size()];
        for (int i = 0; i < turns.length && turns.length > 4 * chord; i++) {
            turns[i] = turn(i, chord);
        }
        List<Integer> bends = new ArrayList<>();
        for (int i = 0; i < turns.length; i++) {
            if (Math.abs(turns[i]) > LEAST_BEND && isPeak(turns, i, Math.max(LEAST_CHORD, chord - 2))) {
                bends.add(i);
            }
        }
        bends.sort(Comparator.comparingDouble(bend -> Math.abs(turns[bend])));
        return bends;
    }

    /** The angle between the chords to the means of the points on either side, which averages out a staircase. */
    private double turn(int index, int chord) {
        double x = (contour.x(index - 1) + 2 * contour.x(index) + contour.x(index + 1)) / 4;
        double y = (contour.y(index - 1) + 2 * contour.y(index) + contour.y(index + 1)) / 4;
        double inX = 0;
        double inY = 0;
        double outX = 0;
        double outY = 0;
        for (int step = 1; step <= chord + 1; step++) {
            inX += x - contour.x(index - step);
            inY += y - contour.y(index - step);
            outX += contour.x(index + step) - x;
            outY += contour.y(index + step) - y;
        }
        return Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    }

    private boolean isPeak(double[] turns, int index, int radius) {
        double sign = Math.signum(turns[index]);
        for (int step = -radius; step <= radius; step++) {
            double excess = sign * (turns[contour.wrap(index + step)] - turns[index]);
            if (contour.kind(index + step) != Kind.EDGE || excess > 0 || (excess == 0 && step < 0)) {
                return false;
            }
        }
        return true;
    }

    private Contour rebuilt(List<Corner> corners) {
        Corner[] rounded = new Corner[contour.size()];
        for (Corner corner : corners) {
            boolean free = true;
            for (int i = corner.last; i <= corner.first; i++) {
                free &= rounded[contour.wrap(i)] == null && contour.kind(i) == Kind.EDGE;
            }
            for (int i = corner.last + 1; free && i < corner.first; i++) {
                rounded[contour.wrap(i)] = corner;
            }
        }
        Contour.Builder points = new Contour.Builder();
        for (int i = 0; i < rounded.length; i++) {
            Corner corner = rounded[i];
            if (corner == null) {
                points.add(contour.x(i), contour.y(i), contour.kind(i));
            } else if (i == contour.wrap(corner.tip)) {
                addSide(corner.before, contour.x(corner.last), contour.y(corner.last), corner.x, corner.y, points);
                points.add(corner.x, corner.y, Kind.CORNER);
                addSide(corner.after, corner.x, corner.y, contour.x(corner.first), contour.y(corner.first), points);
            }
        }
        return points.build();
    }

    /** Adds points of an arc, a pixel apart, between two places near it. */
    private static void addSide(
            CircleFit side, double fromX, double fromY, double toX, double toY, Contour.Builder points) {
        int steps = (int) Math.round(Math.hypot(toX - fromX, toY - fromY));
        for (int step = 1; step < steps; step++) {
            double x = fromX + (toX - fromX) * step / steps;
            double y = fromY + (toY - fromY) * step / steps;
            double[] normal = side.normal(x, y);
            double offset = side.offset(x, y);
            points.add(x - offset * normal[0], y - offset * normal[1], Kind.EDGE);
        }
    }
}
