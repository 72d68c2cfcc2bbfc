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
     * Matches the vertices of a graph.
     *
     * @param partners for each vertex, the other ends of its edges, the heaviest first
     * @param weights the weights of those edges, which are the same from both ends
     */
    static Matching of(int[][] partners, double[][] weights) {
        Matching matching = new Matching(partners, weights);
        boolean improved = true;
        for (int sweep = 0; improved && sweep < MOST_SWEEPS; sweep++) {
            // The first sweeps are shallow: they settle the plain choices cheaply.
            int depth = Math.min(DEPTH, 1 + 2 * sweep);
            improved = depth < DEPTH;
            for (int vertex = 0; vertex < partners.length; vertex++) {
                improved |= matching.improve(vertex, depth);
            }
        }
        return matching;
    }

    /** The mate of a vertex, or {@link #SINGLE}. */
    int mate(int vertex) {
        return mate[vertex];
    }

    /**
     * Takes the vertices 2k and 2k + 1 as joined, and opens each circuit that the matching then makes, or splices it
     * into a neighbour, if that loses less than {@code penalty}.
     */
    void openCircuits(double penalty) {
        int[] walk = new int[mate.length];
        for (int start = 0; start < mate.length; start++) {
            int at = start;
            while (at != SINGLE && walk[at] == 0) {
                walk[at] = start + 1;
                walk[at ^ 1] = start + 1;
                at = mate[at ^ 1];
            }
            if (at == start && walk[start] == start + 1) {
                open(start, walk, penalty);
            }
        }
    }

    private void open(int start, int[] walk, double penalty) {
        double least = penalty;
        int cut = SINGLE;
        int splice = SINGLE;
        int at = start;
        do {
            for (int vertex : new int[] {at, mate[at]}) {
                for (int i = -1; i < partners[vertex].length; i++) {
                    int other = i < 0 ? SINGLE : partners[vertex][i];
                    if ((other == SINGLE || walk[other] != walk[start]) && loss(vertex, other) < least) {
                        least = loss(vertex, other);
                        cut = vertex;
                        splice = other;
                    }
                }
            }
            at = mate[at ^ 1];
        } while (at != start);
        if (cut != SINGLE) {
            pair(mate[cut], splice == SINGLE ? SINGLE : mate[splice]);
            pair(cut, splice);
        }
    }

    /** What is lost if two vertices pair up, and so do the mates that they leave. */
    private double loss(int vertex, int other) {
        return other == SINGLE
                ? held[vertex]
                : held[vertex] + held[other] - weight(vertex, other) - weight(mate[vertex], mate[other]);
    }

    private double weight(int vertex, int other) {
        for (int i = 0; i < partners[vertex].length; i++) {
            if (partners[vertex][i] == other) {
                return weights[vertex][i];
            }
        }
        return 0;
    }

    /** Makes two vertices mates, or leaves both single if they have no edge. */
    private void pair(int vertex, int other) {
        leaveSingle(vertex);
        leaveSingle(other);
        double weight = weight(vertex, other);
        if (weight > 0) {
            mate[vertex] = other;
            mate[other] = vertex;
            held[vertex] = weight;
            held[other] = weight;
        }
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
                pair(vertex, partner);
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
