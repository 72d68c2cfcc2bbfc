package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives the strokes of a generated drawing, which have no true order or direction, those that a model prefers. */
final class StrokeArrangement {
    private StrokeArrangement() {}

    /** The strokes of a route, turned and sorted as another route draws their segments. */
    static List<Pass> like(List<Pass> guide, List<Pass> route, Word word) {
        // By the index of an end: when the guide first draws its segment; negative if it enters by the other end.
        int[] times = new int[word.ends.size()];
        for (int i = guide.size() - 1; i >= 0; i--) {
            times[guide.get(i).entry.index] = i + 1;
            times[guide.get(i).exit.index] = -i - 1;
        }
        List<List<Pass>> strokes = new ArrayList<>();
        for (Pass pass : route) {
            if (pass.in == null) {
                strokes.add(new ArrayList<>());
            }
            strokes.get(strokes.size() - 1).add(pass);
        }
        strokes.sort(Comparator.comparingDouble(stroke -> stroke.stream()
                .mapToInt(pass -> Math.abs(times[pass.entry.index]))
                .average()
                .orElseThrow()));
        Pass last = null;
        for (List<Pass> stroke : strokes) {
            double agreement = stroke.stream()
                    .mapToDouble(pass -> Math.signum(times[pass.entry.index]) * word.length(pass.entry))
                    .sum();
            boolean back =
                    agreement < 0 && stroke.stream().allMatch(pass -> pass.in == null || wayBack(pass.in) != null);
            for (int i = 0; i < stroke.size(); i++) {
                int at = back ? stroke.size() - 1 - i : i;
                last = back
                        ? new Pass(word, last, stroke.get(at).exit, i == 0 ? null : wayBack(stroke.get(at + 1).in))
                        : new Pass(word, last, stroke.get(at).entry, stroke.get(at).in);
            }
        }
        return last.route();
    }

    private static Transition wayBack(Transition way) {
        return way.to.transitions.stream()
                .filter(back -> back.to == way.from)
                .findFirst()
                .orElse(null);
    }
}
