package org.splinetracer.internal.trace.stroke;

import java.util.Arrays;

/**
 * A matching of high weight in a general graph. It swaps along alternating paths and cycles, as Lin and Kernighan do,
 * until none of a few edges gains anything. The time is linear in the size of a graph of bounded degree.
 */
final class Matching {
    static final int SINGLE = -1;

    /** The most edges that one swap adds. */
    private static final int DEPTH = 5;

    /** The most edges that one search tries. */
    private static final int EFFORT = 400;

    private static final int MOST_SWEEPS = 8;

    /** A gain below this is rounding. */
    private static final double LEAST_GAIN = 1e-9;

    private final int[][] partners;
    private final double[][] weights;
    private final int[] mate;
    private final double[] held;
    private final boolean[] onPath;
    private int effort;

    private Matching(int[][] partners, double[][] weights) {
        this.partners = partners;
        this.weights = weights;
        mate = new int[partners.length];
        held = new double[partners.length];
        onPath = new boolean[partners.length];
        Arrays.fill(mate, SINGLE);
    }

    /**
     * The mate of each vertex, or {@link #SINGLE}.
     *
     * @param partners for each vertex, the other ends of its edges, the heaviest first
     * @param weights the weights of those edges, which are the same from both ends
     */
    static int[] of(int[][] partners, double[][] weights) {
        Matching matching = new Matching(partners, weights);
        boolean improved = true;
        for (int sweep = 0; improved && sweep < MOST_SWEEPS; sweep++) {
            improved = false;
            for (int vertex = 0; vertex < partners.length; vertex++) {
                improved |= matching.improve(vertex, Math.min(DEPTH, 1 + 2 * sweep)) || sweep < DEPTH / 2;
            }
        }
        return matching.mate;
    }

    private boolean improve(int vertex, int depth) {
        int former = mate[vertex];
        effort = EFFORT;
        setOnPath(vertex, former, true);
        boolean improved = extend(vertex, former, -held[vertex], depth);
        setOnPath(vertex, former, false);
        return improved;
    }

    /** Looks for a new mate for {@code vertex}, which has lost its own. {@code first} lost its mate at the start. */
    private boolean extend(int vertex, int first, double gain, int depth) {
        for (int i = 0; i < partners[vertex].length && effort-- > 0; i++) {
            int partner = partners[vertex][i];
            double gained = gain + weights[vertex][i];
            if (gained <= LEAST_GAIN) {
                return false;
            }
            if (partner == first || (!onPath[partner] && frees(partner, first, gained, depth))) {
                mate[vertex] = partner;
                mate[partner] = vertex;
                held[vertex] = weights[vertex][i];
                held[partner] = weights[vertex][i];
                return true;
            }
        }
        return false;
    }

    /** Whether it pays to take {@code partner} from its mate. If so, the rest of the swap is made. */
    private boolean frees(int partner, int first, double gain, int depth) {
        int jilted = mate[partner];
        double left = gain - held[partner];
        if (left > LEAST_GAIN) {
            leaveSingle(jilted);
            leaveSingle(first);
            return true;
        }
        if (depth == 1) {
            return false;
        }
        setOnPath(partner, jilted, true);
        boolean found = extend(jilted, first, left, depth - 1);
        setOnPath(partner, jilted, false);
        return found;
    }

    private void leaveSingle(int vertex) {
        if (vertex != SINGLE) {
            mate[vertex] = SINGLE;
            held[vertex] = 0;
        }
    }

    private void setOnPath(int vertex, int itsMate, boolean value) {
        onPath[vertex] = value;
        if (itsMate != SINGLE) {
            onPath[itsMate] = value;
        }
    }
}
