package org.splinetracer.internal.snap;

/**
 * Chooses one offset at each station, for the whole curve at once (Viterbi's algorithm): high scores, near the curve,
 * and changing slowly. A stroke that crosses the curve scores well only for a few stations, so it is passed by.
 */
final class OffsetPath {
    /** The most that the offset changes between two stations, in steps. */
    private static final int STEEPEST = 3;

    /** The cost of changing by one step, against a score of 1 for a station on the feature. It grows as the square. */
    private static final double CHANGE_COST = 0.25;

    /** The cost of the largest offset, which settles a choice between two features for the nearer. */
    private static final double DISTANCE_COST = 0.3;

    /** A ring is searched this many stations past its seam both ways, so that the two ends agree. */
    private static final int OVERLAP = 40;

    private OffsetPath() {}

    /** For each station, the index of the chosen score; the middle one is the offset zero. */
    static int[] best(Stations stations, float[][] scores) {
        int overlap = stations.isClosed() ? OVERLAP : 0;
        int count = stations.size() + 2 * overlap;
        int choices = scores[0].length;
        int centre = choices / 2;
        byte[][] changes = new byte[count][choices];
        double[] totals = new double[choices];
        for (int i = 0; i < count; i++) {
            double[] next = new double[choices];
            for (int k = 0; k < choices; k++) {
                int from = bestPredecessor(totals, k);
                changes[i][k] = (byte) (k - from);
                next[k] = gain(totals, from, k)
                        + scores[stations.index(i - overlap)][k]
                        - DISTANCE_COST * Math.abs(k - centre) / centre;
            }
            totals = next;
        }
        int k = centre;
        for (int other = 0; other < choices; other++) {
            k = totals[other] > totals[k] ? other : k;
        }
        int[] path = new int[stations.size()];
        for (int i = count - 1; i >= overlap; i--) {
            path[stations.index(i - overlap)] = k;
            k -= changes[i][k];
        }
        return path;
    }

    private static int bestPredecessor(double[] totals, int k) {
        int best = k;
        for (int from = Math.max(0, k - STEEPEST); from <= Math.min(totals.length - 1, k + STEEPEST); from++) {
            best = gain(totals, from, k) > gain(totals, best, k) ? from : best;
        }
        return best;
    }

    private static double gain(double[] totals, int from, int to) {
        return totals[from] - CHANGE_COST * (to - from) * (to - from);
    }
}
