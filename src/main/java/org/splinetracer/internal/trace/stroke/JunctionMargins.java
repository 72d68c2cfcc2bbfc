package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.splinetracer.drawing.Junction;

/**
 * Tells how sure the choice at each junction of a word was. The margin of a junction is how much more the cheapest
 * route costs that connects it in another way, among all the routes that the search has seen.
 */
final class JunctionMargins {
    /** Fewer ends leave the pen no choice. */
    private static final int LEAST_ENDS = 3;

    /** The ends that meet in each junction. */
    private final List<List<SegmentEnd>> junctions = new ArrayList<>();

    /** By the index of an end: the number of its junction, or -1. */
    private final int[] junctionOf;

    private final double[] margins;

    /** The margins of a route that {@link RouteSearch} has found. */
    JunctionMargins(Word word, List<Pass> route) {
        junctionOf = new int[word.ends.size()];
        Arrays.fill(junctionOf, -1);
        for (SegmentEnd end : word.ends) {
            if (junctionOf[end.index] < 0 && end.transitions.size() >= LEAST_ENDS) {
                addJunction(end);
            }
        }
        margins = new double[junctions.size()];
        Arrays.fill(margins, Double.POSITIVE_INFINITY);
        if (!junctions.isEmpty()) {
            searchBack(route.get(route.size() - 1), new Connections(route));
        }
    }

    private void addJunction(SegmentEnd first) {
        List<SegmentEnd> ends = new ArrayList<>();
        ends.add(first);
        junctionOf[first.index] = junctions.size();
        for (int i = 0; i < ends.size(); i++) {
            for (Transition way : ends.get(i).transitions) {
                if (junctionOf[way.to.index] < 0) {
                    junctionOf[way.to.index] = junctions.size();
                    ends.add(way.to);
                }
            }
        }
        junctions.add(ends);
    }

    int count() {
        return junctions.size();
    }

    /** The number of the junction that an end leads into, or -1. */
    int junctionOf(SegmentEnd end) {
        return junctionOf[end.index];
    }

    /** Visits every pass of every route, the cheapest route first, by Dijkstra's method. */
    private void searchBack(Pass last, Connections chosen) {
        PriorityQueue<Pass.Rival> queue = new PriorityQueue<>();
        Set<Pass> seen = new HashSet<>();
        queue.add(new Pass.Rival(last, 0));
        while (!queue.isEmpty()) {
            Pass.Rival next = queue.remove();
            Pass pass = next.pass;
            if (seen.add(pass)) {
                for (SegmentEnd end : chosen.differences(pass)) {
                    int junction = junctionOf(end);
                    if (junction >= 0) {
                        margins[junction] = Math.min(margins[junction], next.extraCost);
                    }
                }
                if (pass.previous != null) {
                    queue.add(new Pass.Rival(pass.previous, next.extraCost));
                }
                for (Pass.Rival rival : pass.rivals) {
                    queue.add(new Pass.Rival(rival.pass, next.extraCost + rival.extraCost));
                }
            }
        }
    }

    /** Reports the cues whose cost is the logarithm of the odds that a junction was connected wrongly. */
    void cues(int junction, Cue.Sink cues) {
        cues.add(Cue.MARGIN, Cue.squeezed(margins[junction] / 2));
        cues.add(Cue.JUNCTION_SIZE, Cue.squeezed((junctions.get(junction).size() - LEAST_ENDS) / 2.0));
    }

    double confidence(int junction, PenModel model) {
        PenModel.Sum sum = model.new Sum(0);
        cues(junction, sum);
        return 1 / (1 + StrictMath.exp(sum.take()));
    }

    /** Tells each stroke of the route its junctions. */
    void addTo(List<Stroke> strokes, PenModel model) {
        Junction[] records = new Junction[junctions.size()];
        for (int junction = 0; junction < records.length; junction++) {
            records[junction] = record(junction, model);
        }
        for (Stroke stroke : strokes) {
            for (int i = stroke.path.closed ? 1 : 0; i <= stroke.passes.size(); i++) {
                int junction = junctionOf[(i == 0 ? stroke.passes.get(0).entry : stroke.passes.get(i - 1).exit).index];
                if (junction >= 0) {
                    stroke.junctions.add(records[junction]);
                }
            }
        }
    }

    private Junction record(int junction, PenModel model) {
        List<SegmentEnd> ends = junctions.get(junction);
        double x = 0;
        double y = 0;
        for (SegmentEnd end : ends) {
            x += end.node.x / ends.size();
            y += end.node.y / ends.size();
        }
        return Junction.of(hundredths(x), hundredths(y), hundredths(confidence(junction, model)));
    }

    private static double hundredths(double value) {
        return Math.rint(100 * value) / 100;
    }
}
