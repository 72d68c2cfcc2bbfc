package org.splinetracer.internal.snap;

import java.util.Arrays;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.MinHeap;

/**
 * The cheapest paths from one pixel to its surroundings over eight neighbours, by Dijkstra's algorithm. The tree grows
 * only as far as it is asked to, and takes memory only there. Pixels are named by their index in the reduced image.
 */
final class PathTree {
    static final int DIRECTIONS = 8;

    /** A step costs its length times the sum of its two pixels' costs, so that a distance of 1 is this many units. */
    static final int UNIT = 2 * StepCosts.UNIT;

    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};

    /** The square root of 2, in 128ths. */
    private static final int DIAGONAL = 181;

    final StepCosts costs;
    final int polarity;

    private final int root;
    private final int[] kinds = new int[DIRECTIONS];

    /** For each tile, the least known distance of each pixel, and the direction of the step that reaches it. */
    private final int[][] distances;

    private final byte[][] arrivals;
    private final MinHeap frontier = new MinHeap();

    PathTree(StepCosts costs, int polarity, double[] start) {
        this.costs = costs;
        this.polarity = polarity;
        Arrays.setAll(kinds, direction -> costs.kind(polarity, direction));
        distances = new int[costs.tileCount()][];
        arrivals = new byte[costs.tileCount()][];
        root = pixelAt(start);
        reach(root % costs.width, root / costs.width, 0, 0);
    }

    /** The pixel that holds a point of the image, or the nearest one. */
    int pixelAt(double[] point) {
        int x = (int) Math.max(0, Math.min(costs.width - 1, point[0] / costs.bin));
        int y = (int) Math.max(0, Math.min(costs.height - 1, point[1] / costs.bin));
        return y * costs.width + x;
    }

    /** The centre of a pixel in the image. */
    double[] centre(int pixel) {
        int row = pixel / costs.width;
        return new double[] {(pixel % costs.width + 0.5) * costs.bin, (row + 0.5) * costs.bin};
    }

    /** Every {@link #distance} up to this one is final. */
    int radius() {
        return frontier.isEmpty() ? Integer.MAX_VALUE : frontier.leastKey();
    }

    /** The cost of the cheapest known path to a pixel, or the greatest integer if none is known. */
    int distance(int pixel) {
        int x = pixel % costs.width;
        int y = pixel / costs.width;
        int[] tile = distances[costs.tileOf(x, y)];
        return tile == null ? Integer.MAX_VALUE : tile[StepCosts.indexInTile(x, y)];
    }

    /** Takes up to this many pixels from the frontier. */
    void grow(int count) {
        for (int i = 0; i < count && !frontier.isEmpty(); i++) {
            int distance = frontier.leastKey();
            int pixel = frontier.pop();
            if (distance == distance(pixel)) {
                expand(pixel % costs.width, pixel / costs.width, distance);
            }
        }
    }

    private void expand(int x, int y, int distance) {
        char[][] own = costs.tile(x, y);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            if (isInside(x + DX[direction], y + DY[direction])) {
                reach(x + DX[direction], y + DY[direction], distance + step(own, x, y, direction), direction);
            }
        }
    }

    private void reach(int x, int y, int distance, int direction) {
        int tile = costs.tileOf(x, y);
        if (distances[tile] == null) {
            distances[tile] = new int[StepCosts.TILE * StepCosts.TILE];
            arrivals[tile] = new byte[StepCosts.TILE * StepCosts.TILE];
            Arrays.fill(distances[tile], Integer.MAX_VALUE);
        }
        int index = StepCosts.indexInTile(x, y);
        if (distance < distances[tile][index]) {
            distances[tile][index] = distance;
            arrivals[tile][index] = (byte) direction;
            frontier.add(distance, y * costs.width + x);
        }
    }

    private boolean isInside(int x, int y) {
        return x >= 0 && y >= 0 && x < costs.width && y < costs.height;
    }

    /** The next pixel in a direction, or -1 outside the image. */
    int neighbour(int pixel, int direction) {
        int x = pixel % costs.width + DX[direction];
        int y = pixel / costs.width + DY[direction];
        return isInside(x, y) ? y * costs.width + x : -1;
    }

    /** The cost of the step from a pixel to a {@link #neighbour}, which is the same both ways. */
    int step(int pixel, int direction) {
        int x = pixel % costs.width;
        int y = pixel / costs.width;
        return step(costs.tile(x, y), x, y, direction);
    }

    private int step(char[][] own, int x, int y, int direction) {
        int nextX = x + DX[direction];
        int nextY = y + DY[direction];
        char[][] other = ((x ^ nextX) | (y ^ nextY)) < StepCosts.TILE ? own : costs.tile(nextX, nextY);
        int sum = own[kinds[direction]][StepCosts.indexInTile(x, y)]
                + other[kinds[direction]][StepCosts.indexInTile(nextX, nextY)];
        return direction % 2 == 0 ? sum : (sum * DIAGONAL) >> 7;
    }

    /** The pixels from the root to one whose distance is final. */
    int[] pathTo(int pixel) {
        IntList backwards = new IntList();
        backwards.add(pixel);
        for (int at = pixel; at != root; backwards.add(at)) {
            int x = at % costs.width;
            int y = at / costs.width;
            int direction = arrivals[costs.tileOf(x, y)][StepCosts.indexInTile(x, y)];
            at -= DY[direction] * costs.width + DX[direction];
        }
        int[] path = new int[backwards.size()];
        Arrays.setAll(path, i -> backwards.get(path.length - 1 - i));
        return path;
    }
}
