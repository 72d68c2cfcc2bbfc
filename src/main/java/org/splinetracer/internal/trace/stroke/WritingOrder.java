package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Estimates the direction and the order of strokes, from the habits of writers who go right and down. */
final class WritingOrder {
    /** A pen gathers speed, so its bends come early. This weighs that against the way from start to end. */
    private static final double EARLY_BENDS = 0.7;

    /** In radians: turning that is counted as spread evenly, so that the wobble of a straight line says nothing. */
    private static final double LEAST_TURNING = 1.5;

    /** In pen radii: the length of the chords whose turning is measured. */
    private static final double CHORD = 3;

    /** The share of all the strokes' length that is in strokes no taller than a line of writing. */
    private static final double LINE_QUANTILE = 0.85;

    /** Within a line, a stroke comes as much later as it starts further right, and this share as it starts lower. */
    private static final double DOWNWARD = 0.4;

    /** The share by which a tall stroke draws its line to itself, so that the line follows a slope. */
    private static final double PULL = 0.3;

    private WritingOrder() {}

    /** Turns each stroke the way it was written, and sorts them line by line. */
    static void arrange(List<Track> strokes) {
        List<Placed> placed = new ArrayList<>();
        for (Track stroke : strokes) {
            if (stroke.closed ? isClockwise(stroke) : forwardness(stroke) < 0) {
                stroke.reverse();
            }
            if (stroke.closed) {
                stroke.startAt(top(stroke));
            }
            placed.add(new Placed(stroke));
        }
        double lineHeight = lineHeight(placed);
        placed.sort(Comparator.comparingDouble(each -> each.key));
        NavigableMap<Double, List<Track>> lines = new TreeMap<>();
        for (Placed each : placed) {
            addToLine(each, lines, lineHeight);
        }
        strokes.clear();
        for (List<Track> line : lines.values()) {
            strokes.addAll(line);
        }
    }

    private static boolean isClockwise(Track ring) {
        double area = 0;
        for (int i = 0; i < ring.size; i++) {
            area += ring.x[i] * ring.y[ring.after(i)] - ring.x[ring.after(i)] * ring.y[i];
        }
        return area > 0;
    }

    private static int top(Track track) {
        int top = 0;
        for (int i = 1; i < track.size; i++) {
            top = track.y[i] < track.y[top] ? i : top;
        }
        return top;
    }

    /** Above zero if the stroke more likely ran from its first point to its last. */
    private static double forwardness(Track stroke) {
        int last = stroke.size - 1;
        double extent = Track.norm(range(stroke.x, stroke.size), range(stroke.y, stroke.size)) + 1;
        double way = stroke.x[last] - stroke.x[0] + stroke.y[last] - stroke.y[0];
        return way / extent - EARLY_BENDS * lateness(stroke.resampled(CHORD * stroke.radius[last / 2] + 1));
    }

    /** Where a track does its turning: from -1 if at the start to 1 if at the end. */
    private static double lateness(Track track) {
        double turning = LEAST_TURNING;
        double moment = 0;
        for (int i = 1; i + 1 < track.size; i++) {
            double turn = Math.sqrt(Math.max(0, 2 - 2 * track.straightness(i)));
            turning += turn;
            moment += turn * (2.0 * i / (track.size - 1) - 1);
        }
        return moment / turning;
    }

    private static double range(double[] values, int count) {
        double least = values[0];
        double most = least;
        for (int i = 1; i < count; i++) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
        }
        return most - least;
    }

    private static double lineHeight(List<Placed> placed) {
        placed.sort(Comparator.comparingDouble(each -> each.height));
        double left = 0;
        for (Placed each : placed) {
            left += LINE_QUANTILE * each.stroke.size;
        }
        for (Placed each : placed) {
            left -= each.stroke.size;
            if (left <= 0) {
                return each.height;
            }
        }
        return 0;
    }

    /** The lines are keyed by their present heights on the page. */
    private static void addToLine(Placed each, NavigableMap<Double, List<Track>> lines, double lineHeight) {
        Map.Entry<Double, List<Track>> above = lines.floorEntry(each.middle);
        Map.Entry<Double, List<Track>> below = lines.ceilingEntry(each.middle);
        Map.Entry<Double, List<Track>> nearest =
                below == null || (above != null && above.getKey() + below.getKey() > 2 * each.middle) ? above : below;
        List<Track> line = new ArrayList<>();
        double y = each.middle;
        if (nearest != null && Math.abs(nearest.getKey() - y) <= lineHeight) {
            line = nearest.getValue();
            lines.remove(nearest.getKey());
            double pull = Math.max(PULL, 1.0 / (line.size() + 1)) * Math.min(1, each.height / lineHeight);
            y = nearest.getKey() + pull * (y - nearest.getKey());
        }
        line.add(each.stroke);
        lines.put(y, line);
    }

    /** A stroke with its place on the page. */
    private static final class Placed {
        final Track stroke;
        final double height;
        final double middle;
        final double key;

        Placed(Track stroke) {
            this.stroke = stroke;
            double span = range(stroke.y, stroke.size);
            height = span + 2 * stroke.radius[0];
            middle = stroke.y[top(stroke)] + span / 2;
            key = stroke.x[0] + DOWNWARD * stroke.y[0];
        }
    }
}
