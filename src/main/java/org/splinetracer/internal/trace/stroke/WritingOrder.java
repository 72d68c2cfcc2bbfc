package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Estimates the order of strokes, from the habits of writers who go right and down. */
final class WritingOrder {
    /** The share of all the strokes' length that is in strokes no taller than a line of writing. */
    private static final double LINE_QUANTILE = 0.85;

    /** Within a line, a stroke comes as much later as it starts further right, and this share as it starts lower. */
    private static final double DOWNWARD = 0.4;

    /** The share by which a tall stroke draws its line to itself, so that the line follows a slope. */
    private static final double PULL = 0.3;

    private WritingOrder() {}

    /** Turns each stroke the way it was written, and sorts them line by line. */
    static void arrange(List<StrokePath> strokes) {
        List<Placed> placed = new ArrayList<>();
        for (StrokePath stroke : strokes) {
            StrokeDirection.orient(stroke);
            placed.add(new Placed(stroke));
        }
        double lineHeight = lineHeight(placed);
        placed.sort(Comparator.comparingDouble(each -> each.key));
        NavigableMap<Double, List<StrokePath>> lines = new TreeMap<>();
        for (Placed each : placed) {
            addToLine(each, lines, lineHeight);
        }
        strokes.clear();
        for (List<StrokePath> line : lines.values()) {
            strokes.addAll(line);
        }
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
    private static void addToLine(Placed each, NavigableMap<Double, List<StrokePath>> lines, double lineHeight) {
        Map.Entry<Double, List<StrokePath>> above = lines.floorEntry(each.middle);
        Map.Entry<Double, List<StrokePath>> below = lines.ceilingEntry(each.middle);
        Map.Entry<Double, List<StrokePath>> nearest =
                below == null || (above != null && above.getKey() + below.getKey() > 2 * each.middle) ? above : below;
        List<StrokePath> line = new ArrayList<>();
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
        final StrokePath stroke;
        final double height;
        final double middle;
        final double key;

        Placed(StrokePath stroke) {
            this.stroke = stroke;
            double span = Statistics.range(stroke.y, stroke.size);
            height = span + 2 * stroke.radius[0];
            middle = stroke.y[Statistics.indexOfLeast(stroke.y, stroke.size)] + span / 2;
            key = stroke.x[0] + DOWNWARD * stroke.y[0];
        }
    }
}
