package org.splinetracer.internal.fit;

import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.numeric.BandedSystem;

/** Hands out zeroed systems of one bandwidth, and reuses the small ones, which trials need by the thousand. */
final class SystemPool {
    private static final int LARGEST_KEPT = 80;

    private final int halfBandwidth;
    private final @Nullable BandedSystem[] kept = new BandedSystem[2 * (LARGEST_KEPT + 1)];

    SystemPool(int halfBandwidth) {
        this.halfBandwidth = halfBandwidth;
    }

    BandedSystem zero(int size, boolean cyclic) {
        if (size > LARGEST_KEPT) {
            return new BandedSystem(size, halfBandwidth, cyclic);
        }
        int slot = 2 * size + (cyclic ? 1 : 0);
        BandedSystem system = kept[slot];
        if (system == null) {
            system = new BandedSystem(size, halfBandwidth, cyclic);
            kept[slot] = system;
        }
        system.clear();
        return system;
    }

    /**
     * Adds the lower triangle of a span's block, whose rows stand for these unknowns. In a very short ring two rows may
     * stand for the same one.
     */
    static void add(BandedSystem system, double[] block, int[] unknowns, int rows) {
        for (int a = 0; a < rows; a++) {
            for (int b = 0; b <= a && unknowns[a] != LocalSpline.FIXED; b++) {
                if (unknowns[b] != LocalSpline.FIXED) {
                    double entry = block[a * rows + b];
                    system.add(unknowns[a], unknowns[b], a != b && unknowns[a] == unknowns[b] ? 2 * entry : entry);
                }
            }
        }
    }
}
