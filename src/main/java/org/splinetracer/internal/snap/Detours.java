package org.splinetracer.internal.snap;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.splinetracer.internal.numeric.MinHeap;

/**
 * Finds where another way is nearly as cheap as the best path. A second search runs back from the path's end, and ranks
 * each pixel by the extra cost of going by way of it. The first search's distances make that exact, so the second visits
 * only the narrow band of pixels that are worth a detour.
 */
final class Detours {
    /** In pixels of the reduced image: a way that keeps this near to the path is the same way. */
    private static final int SAME_WAY = 4;

    /** A detour is a rival if its extra cost is below this times the square of the path's usual cost for a pixel. */
    private static final double RIVAL = 0.3;

    /** The search gives up after this many pixels for each of the path's, as where nothing guides the path. */
    private static final int MOST_PER_PIXEL = 16;

    private Detours() {}

    /** For each pixel of a path, whether a rival passes it by. */
    static boolean[] along(PathTree tree, int[] path, double usualCost) {
        boolean[] doubtful = new boolean[path.length];
        int end = path[path.length - 1];
        double limit = RIVAL * usualCost * usualCost * PathTree.UNIT;
        Set<Integer> visited = new HashSet<>();
        MinHeap frontier = new MinHeap();
        frontier.add(0, end);
        while (!frontier.isEmpty() && visited.size() < MOST_PER_PIXEL * path.length) {
            int extra = frontier.leastKey();
            int pixel = frontier.pop();
            if (!visited.add(pixel)) {
                continue;
            }
            markIfApart(tree, path, pixel, doubtful);
            for (int direction = 0; direction < PathTree.DIRECTIONS; direction++) {
                int next = tree.neighbour(pixel, direction);
                // Only distances up to the end's are sure to be final.
                if (next >= 0 && tree.distance(next) <= tree.distance(end)) {
                    int more = extra + tree.step(pixel, direction) + tree.distance(next) - tree.distance(pixel);
                    if (more < limit) {
                        frontier.add(more, next);
                    }
                }
            }
        }
        return doubtful;
    }

    private static void markIfApart(PathTree tree, int[] path, int pixel, boolean[] doubtful) {
        int width = tree.costs.width;
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < path.length && least > SAME_WAY; ) {
            int steps = Math.max(Math.abs(path[i] % width - pixel % width), Math.abs(path[i] / width - pixel / width));
            if (steps < least) {
                least = steps;
                nearest = i;
            }
            // No pixel before that one can be nearer.
            i += steps - least + 1;
        }
        if (least > SAME_WAY) {
            // A rival that lies so far aside passes by about as much of the path before and after.
            Arrays.fill(doubtful, Math.max(0, nearest - least), Math.min(path.length, nearest + least + 1), true);
        }
    }
}
