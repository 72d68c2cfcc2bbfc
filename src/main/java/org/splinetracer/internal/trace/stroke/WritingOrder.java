package org.splinetracer.internal.trace.stroke;

import java.util.Comparator;
import java.util.List;

/** Estimates the direction and the order of strokes, from the habits of writers who go from left to right. */
final class WritingOrder {
    private WritingOrder() {}

    static void arrange(List<Track> strokes) {
        for (Track stroke : strokes) {
            int last = stroke.size - 1;
            if (stroke.x[last] - stroke.x[0] + stroke.y[last] - stroke.y[0] < 0) {
                stroke.reverse();
            }
        }
        strokes.sort(Comparator.comparingDouble(stroke -> stroke.x[0]));
    }
}
