package org.splinetracer.internal.raster;

/**
 * Tells which wide dark regions are ink. A solid shape has a sharp edge and nothing written on it; a shadow, a stain or
 * a darker sheet is paper. The regions are the components of the grid at several levels, so that a shape is also found
 * within a shadow.
 */
final class Solids {
    /** In cells. Whatever the square of this radius does not fit into is thin, and can only be ink. */
    static final int THIN_RADIUS = 3;

    private static final int LEVELS = 4;

    /** A region that takes less of the paper's light than this is no ink. */
    private static final float FAINTEST = 0.05f;

    /** An edge is sharp if one cell either way holds this share of what three hold. An even slope gives a third. */
    private static final float SHARP = 0.6f;

    private static final double MOSTLY = 0.7;

    /** Writing is darker than its ground by this share of the ground's own depth. A leaf's veins are not. */
    private static final float WRITING_DEPTH = 0.4f;

    private static final double WRITING_SHARE = 0.015;

    /** A region of this share of the darkest ink's depth is as dark as ink. */
    private static final float INKY = 0.7f;

    /** A shadow comes in from outside, over at least this share of the border. */
    private static final double SHADOW_REACH = 0.15;

    private final Cells cells;
    private final Plane wide;
    private final boolean reflective;
    private final float white;
    private final float inkDepth;
    private final float graininess;
    private final Plane nearHigh;
    private final Plane nearLow;
    private final Plane farHigh;
    private final Plane farLow;

    private Solids(Cells cells, Plane wide, boolean reflective, float white) {
        this.cells = cells;
        this.wide = wide;
        this.reflective = reflective;
        this.white = white;
        float[] dips = new float[wide.values.length];
        for (int i = 0; i < dips.length; i++) {
            dips[i] = wide.values[i] - cells.min.values[i];
        }
        graininess = new Quantiles(dips).at(0.25);
        inkDepth = white - lowest(cells.min) - graininess;
        nearHigh = Morphology.dilated(wide, 1);
        nearLow = Morphology.eroded(wide, 1);
        farHigh = Morphology.dilated(wide, 3);
        farLow = Morphology.eroded(wide, 3);
    }

    /**
     * The brightness of the paper in each cell, NaN where a solid shape hides it.
     *
     * @param wide the cells' means without their thin dark details
     * @param reflective whether the page is lit from outside, and so can lie in shadow
     */
    static Plane hidden(Cells cells, Plane wide, boolean reflective) {
        float white = -lowest(wide.negated());
        float depth = white - lowest(wide);
        if (depth <= FAINTEST * white) {
            return wide.copy();
        }
        Solids solids = new Solids(cells, wide, reflective, white);
        Plane covered = new Plane(wide.width, wide.height);
        for (int level = 1; level <= LEVELS; level++) {
            solids.cover(white - depth * level / (LEVELS + 1), covered);
        }
        // The blurred rim of a shape is no paper either.
        Plane result = Morphology.dilated(covered, 1);
        for (int i = 0; i < result.values.length; i++) {
            result.values[i] = result.values[i] > 0 ? Float.NaN : wide.values[i];
        }
        return result;
    }

    private static float lowest(Plane plane) {
        float lowest = Float.POSITIVE_INFINITY;
        for (float value : plane.values) {
            lowest = Math.min(lowest, value);
        }
        return lowest;
    }

    /** Marks the solid shapes that are darker than {@code level}, with the thinner ink that joins them. */
    private void cover(float level, Plane covered) {
        Plane seeds = new Plane(wide.width, wide.height);
        boolean found = false;
        for (Component region : Runs.atLeast(wide.negated(), -level).components()) {
            if (region.peak(covered) == 0 && isSolid(region, level)) {
                region.paint(seeds, 1);
                found = true;
            }
        }
        if (found) {
            for (Component ink : Runs.atLeast(cells.mean.negated(), -level).components()) {
                if (ink.peak(seeds) > 0) {
                    ink.paint(covered, 1);
                }
            }
        }
    }

    private boolean isSolid(Component region, float level) {
        int[] members = region.pixels(wide.width);
        double inside = 0;
        double outside = 0;
        int rim = 0;
        int sharp = 0;
        for (int i : members) {
            inside += nearLow.values[i];
            if (nearHigh.values[i] > level) {
                rim++;
                outside += farHigh.values[i];
                float step = nearHigh.values[i] - nearLow.values[i];
                sharp += step >= SHARP * (farHigh.values[i] - farLow.values[i]) && step > graininess ? 1 : 0;
            }
        }
        double depth = outside / rim - inside / members.length;
        if (!(depth > FAINTEST * white)) {
            return false;
        }
        boolean inky = depth >= INKY * inkDepth;
        boolean enclosed = !region.touchesBorder(wide.width, wide.height);
        if (sharp < MOSTLY * rim && !(enclosed && inky)) {
            return false;
        }
        if (!inky && shareOfBorder(members) > SHADOW_REACH) {
            return false;
        }
        return (enclosed && !reflective) || !isWrittenOn(members, level, depth);
    }

    private double shareOfBorder(int[] members) {
        int count = 0;
        for (int i : members) {
            int x = i % wide.width;
            int y = i / wide.width;
            count += x == 0 || y == 0 || x == wide.width - 1 || y == wide.height - 1 ? 1 : 0;
        }
        return count / (2.0 * (wide.width + wide.height));
    }

    private boolean isWrittenOn(int[] members, float level, double depth) {
        int core = 0;
        int written = 0;
        for (int i : members) {
            if (farHigh.values[i] <= level) {
                core++;
                written += wide.values[i] - cells.min.values[i] > WRITING_DEPTH * depth + 2 * graininess ? 1 : 0;
            }
        }
        return written > WRITING_SHARE * core;
    }
}
