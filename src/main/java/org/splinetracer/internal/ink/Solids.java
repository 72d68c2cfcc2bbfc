package org.splinetracer.internal.ink;

import java.util.function.IntPredicate;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;

/**
 * Tells which wide dark regions are ink. A solid shape has a sharp edge and nothing written on it; a shadow, a stain or
 * a darker sheet is paper. The regions are the components of the grid at several levels, so that a shape is also found
 * within a shadow.
 */
final class Solids {
    private static final int LEVELS = 4;

    /** A region that takes less of the paper's light than this is no ink. */
    private static final float FAINTEST = 0.05f;

    /** A cell holds thin ink if it has this share less light than the paper about it. Mottled paper has not. */
    private static final float THIN_INK = 0.2f;

    /** An edge is sharp if one cell either way holds this share of what three hold. An even slope gives a third. */
    private static final float SHARP = 0.6f;

    private static final double MOSTLY = 0.7;
    private static final double ALL_ROUND = 0.9;

    /** In cells. Less than this is a scrap between the edges of other things, or small enough to be bridged. */
    private static final int WIDE = 100;

    /** Writing is darker than its ground by this share of the ground's own depth. A leaf's veins are not. */
    private static final float WRITING_DEPTH = 0.4f;

    private static final double WRITING_SHARE = 0.015;

    /** A region of this share of the darkest ink's depth is as dark as ink. */
    private static final float INKY = 0.7f;

    /** A shadow comes in from outside, over at least this share of the border. */
    private static final double SHADOW_REACH = 0.15;

    private final Cells cells;
    private final Plane wide;
    private final Plane darkest;
    private final boolean reflective;
    private final float white;
    private final float inkDepth;
    private final float graininess;
    private final Plane nearHigh;
    private final Plane nearLow;
    private final Plane farHigh;
    private final Plane farLow;

    private Solids(Cells cells, boolean reflective, float white) {
        this.cells = cells;
        wide = cells.wide;
        darkest = cells.darkest();
        this.reflective = reflective;
        this.white = white;
        float[] dips = new float[wide.size()];
        for (int i = 0; i < dips.length; i++) {
            dips[i] = wide.get(i) - darkest.get(i);
        }
        graininess = new Quantiles(dips).at(0.25);
        inkDepth = white - darkest.min() - graininess;
        nearHigh = Morphology.dilated(wide, 1);
        nearLow = Morphology.eroded(wide, 1);
        farHigh = Morphology.dilated(wide, 3);
        farLow = Morphology.eroded(wide, 3);
    }

    /**
     * The brightness of the paper in each cell, NaN where a solid shape hides it.
     *
     * @param reflective whether the page is lit from outside, and so can lie in shadow
     */
    static Plane hidden(Cells cells, boolean reflective) {
        Plane wide = cells.wide;
        float white = wide.max();
        float depth = white - wide.min();
        if (depth <= Math.max(FAINTEST * white, cells.beyondNoise())) {
            return wide.copy();
        }
        Solids solids = new Solids(cells, reflective, white);
        Plane visible = wide.copy();
        for (int level = LEVELS; level >= 1; level--) {
            solids.cover(white - depth * level / (LEVELS + 1), 2 * level > LEVELS, visible);
        }
        solids.coverWithinEdges(visible);
        return visible;
    }

    /**
     * Hides the solid shapes that are darker than {@code level}, with the thinner ink that joins them. What adjoins a
     * darker shape is judged on its own, since it may be paper in poor light.
     *
     * @param deep whether the level is nearer to the darkest ink than to the paper
     */
    private void cover(float level, boolean deep, Plane visible) {
        Plane open = new Plane(wide.width, wide.height);
        for (int i = 0; i < open.size(); i++) {
            open.set(i, visible.get(i) <= level ? 1 : 0);
        }
        Plane covered = new Plane(wide.width, wide.height);
        boolean found = false;
        for (Component region : Runs.atLeast(open, 1).components()) {
            if (isSolid(region, level, deep)) {
                region.paint(covered, 1);
                found = true;
            }
        }
        if (found) {
            hide(level, covered, visible);
        }
    }

    private void hide(float level, Plane covered, Plane visible) {
        Plane ink = new Plane(wide.width, wide.height);
        for (int i = 0; i < ink.size(); i++) {
            float mean = cells.mean.get(i);
            boolean thin = mean <= level && mean < (1 - THIN_INK) * wide.get(i);
            ink.set(i, thin ? 1 : covered.get(i));
        }
        for (Component piece : Runs.atLeast(ink, 1).components()) {
            piece.paint(ink, piece.peak(covered));
        }
        // The blurred rim of a shape is no paper either.
        erase(Morphology.dilated(ink, 1), visible);
    }

    private static void erase(Plane hidden, Plane visible) {
        for (int i = 0; i < hidden.size(); i++) {
            visible.set(i, hidden.get(i) > 0 ? Float.NaN : visible.get(i));
        }
    }

    /** Uneven light can outweigh a pale shape, so that no level parts it from the paper. Its edge still does. */
    private void coverWithinEdges(Plane visible) {
        Plane smooth = new Plane(wide.width, wide.height);
        for (int i = 0; i < smooth.size(); i++) {
            boolean edge = isSharp(i) && nearHigh.get(i) - nearLow.get(i) > FAINTEST * white;
            smooth.set(i, edge || Float.isNaN(visible.get(i)) ? 0 : 1);
        }
        Plane inner = Morphology.eroded(smooth, 1);
        for (Component region : Runs.atLeast(smooth, 1).components()) {
            boolean solid = region.area() >= WIDE
                    && region.shareOfBorder(wide.width, wide.height) <= SHADOW_REACH
                    && isSunken(region.pixels(wide.width), inner, visible);
            region.paint(smooth, solid ? 1 : 0);
        }
        erase(Morphology.dilated(smooth, Cells.THIN_RADIUS), visible);
    }

    /** Whether a smooth region lies at the foot of the edges all round it, and bears no writing. */
    private boolean isSunken(int[] members, Plane inner, Plane visible) {
        int rim = 0;
        int low = 0;
        double depth = 0;
        for (int i : members) {
            if (inner.get(i) == 0) {
                rim++;
                float rise = farHigh.get(i) - visible.get(i);
                low += rise > 2 * (visible.get(i) - farLow.get(i)) ? 1 : 0;
                depth += rise;
            }
        }
        return low > ALL_ROUND * rim && !isWrittenOn(members, i -> inner.get(i) > 0, depth / rim);
    }

    private boolean isSharp(int cell) {
        float step = nearHigh.get(cell) - nearLow.get(cell);
        return step >= SHARP * (farHigh.get(cell) - farLow.get(cell)) && step > graininess;
    }

    private boolean isSolid(Component region, float level, boolean deep) {
        int[] members = region.pixels(wide.width);
        double inside = 0;
        double outside = 0;
        int rim = 0;
        int sharp = 0;
        for (int i : members) {
            inside += nearLow.get(i);
            if (nearHigh.get(i) > level) {
                rim++;
                outside += farHigh.get(i);
                sharp += isSharp(i) ? 1 : 0;
            }
        }
        if (rim == 0) {
            // It lies within a darker shape, or between one and the border.
            return deep && !region.touchesBorder(wide.width, wide.height);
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
        if (!inky && region.shareOfBorder(wide.width, wide.height) > SHADOW_REACH) {
            return false;
        }
        return (enclosed && !reflective) || !isWrittenOn(members, i -> farHigh.get(i) <= level, depth);
    }

    private boolean isWrittenOn(int[] members, IntPredicate isCore, double depth) {
        int core = 0;
        int written = 0;
        for (int i : members) {
            if (isCore.test(i)) {
                core++;
                written += wide.get(i) - darkest.get(i) > WRITING_DEPTH * depth + 2 * graininess ? 1 : 0;
            }
        }
        return written > WRITING_SHARE * core;
    }
}
