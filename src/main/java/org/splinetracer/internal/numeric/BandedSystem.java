package org.splinetracer.internal.numeric;

/**
 * A symmetric positive definite system whose entries lie near the diagonal or, if it is cyclic, also in the corners.
 *
 * <p>It is solved by LDLᵀ in envelope storage: each row is kept from its first entry to the diagonal, so the last
 * rows of a cyclic system are full and take all the fill. Time and memory are linear in the size.
 */
public final class BandedSystem {
    /** A pivot this much smaller than its diagonal entry is rounding noise. */
    private static final double SINGULAR = 1e-14;

    /** Cyclic fill decays geometrically; it is cut off here, before subnormal arithmetic slows it a hundredfold. */
    private static final double NEGLIGIBLE = 1e-150;

    private final int size;
    private final int halfBandwidth;
    private final int firstFullRow;
    private final int[] rowOrigin;
    private final double[] entries;

    /** A zero matrix that may have entries where the row and column differ by at most {@code halfBandwidth}. */
    public BandedSystem(int size, int halfBandwidth, boolean cyclic) {
        this.size = size;
        this.halfBandwidth = halfBandwidth;
        firstFullRow = cyclic ? size - halfBandwidth : size;
        rowOrigin = new int[size];
        int stored = 0;
        for (int row = 0; row < size; row++) {
            rowOrigin[row] = stored - firstColumn(row);
            stored += row - firstColumn(row) + 1;
        }
        entries = new double[stored];
    }

    public int size() {
        return size;
    }

    /** Adds to the entry (i, j) and so to its mirror image: call it once for each unordered pair. */
    public void add(int i, int j, double value) {
        int row = Math.max(i, j);
        int column = Math.min(i, j);
        if (column < firstColumn(row)) {
            throw new IndexOutOfBoundsException("(" + i + ", " + j + ") is outside the band");
        }
        entries[rowOrigin[row] + column] += value;
    }

    /** Adds the lower triangle of a square block, whose rows stand for these indices. Negative ones are left out. */
    public void addBlock(double[] block, int[] indices) {
        for (int a = 0; a < indices.length; a++) {
            for (int b = 0; b <= a && indices[a] >= 0; b++) {
                if (indices[b] >= 0) {
                    // In a very small cyclic system two rows may stand for one index, which then gets both halves.
                    double entry = block[a * indices.length + b];
                    add(indices[a], indices[b], a != b && indices[a] == indices[b] ? 2 * entry : entry);
                }
            }
        }
    }

    /** The diagonal entry, before {@link #factor}; the pivot, after it. */
    public double diagonal(int i) {
        return entries[rowOrigin[i] + i];
    }

    /** Factors in place. Returns false, leaving the entries spoilt, if the matrix is not positive definite. */
    public boolean factor() {
        for (int row = 0; row < size; row++) {
            int origin = rowOrigin[row];
            int first = firstColumn(row);
            for (int column = first + 1; column < row; column++) {
                int other = rowOrigin[column];
                double sum = entries[origin + column];
                for (int k = Math.max(first, firstColumn(column)); k < column; k++) {
                    sum -= entries[origin + k] * entries[other + k];
                }
                entries[origin + column] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum;
            }
            double pivot = entries[origin + row];
            double least = SINGULAR * pivot;
            for (int column = first; column < row; column++) {
                double scaled = entries[origin + column] / diagonal(column);
                pivot -= scaled * entries[origin + column];
                entries[origin + column] = scaled;
            }
            if (!(pivot > least && pivot > 0)) {
                return false;
            }
            entries[origin + row] = pivot;
        }
        return true;
    }

    /**
     * Solves in place, after {@link #factor}.
     *
     * @param sides the right-hand sides, packed as {@code columns} values a row
     */
    public void solve(double[] sides, int columns) {
        for (int side = 0; side < columns; side++) {
            for (int row = 0; row < size; row++) {
                double sum = sides[row * columns + side];
                for (int k = firstColumn(row); k < row; k++) {
                    sum -= entries[rowOrigin[row] + k] * sides[k * columns + side];
                }
                sides[row * columns + side] = sum;
            }
            for (int row = 0; row < size; row++) {
                sides[row * columns + side] /= diagonal(row);
            }
            for (int row = size - 1; row > 0; row--) {
                double solved = sides[row * columns + side];
                for (int k = firstColumn(row); k < row; k++) {
                    sides[k * columns + side] -= entries[rowOrigin[row] + k] * solved;
                }
            }
        }
    }

    private int firstColumn(int row) {
        return row >= firstFullRow ? 0 : Math.max(0, row - halfBandwidth);
    }
}
