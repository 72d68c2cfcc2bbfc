package org.splinetracer.internal.ink;

import java.util.Comparator;
import java.util.Optional;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;

/**
 * Finds a white ground behind a darker sheet that holds all the writing, as a museum lays out a papyrus. Against that
 * ground every narrow strip of the sheet would pass for ink, and every crack in it for paper.
 */
final class Backdrop {
    /** The sheet has less than this share of the ground's light, and covers at least this share of the image. */
    private static final float DARKER = 0.8f;

    private static final double LEAST_AREA = 0.1;

    /** What has less than this share is a black shape, whose noise would pass for writing. */
    private static final float DARKEST = 0.4f;

    /** What reaches over more of the border than this is a shadow. */
    private static final double MOST_BORDER = 0.15;

    /** A cell is written on if a pixel has less than this share of the sheet's light. */
    private static final float WRITING = 0.5f;

    /** The bounds of the share of the sheet's cells that are written on, and how much of the writing may be off it. */
    private static final double LEAST_WRITING = 0.015;

    private static final double MOST_WRITING = 0.6;
    private static final double ELSEWHERE = 0.02;

    /** The quantile of the sheet's brightness that counts as its white. */
    private static final double WHITE = 0.85;

    private Backdrop() {}

    /** If there is such a ground, dims it to the brightness of the sheet, and tells so. */
    static boolean dim(Plane image, Cells cells) {
        Plane wide = cells.wide;
        Quantiles all = new Quantiles(wide);
        float level = DARKER * all.at(1);
        if (!(all.at(LEAST_AREA) < level)) {
            return false;
        }
        Optional<Component> largest = Runs.atLeast(wide.negated(), -level).components().stream()
                .max(Comparator.comparingInt(Component::area));
        if (!largest.isPresent()
                || largest.get().area() < LEAST_AREA * wide.size()
                || largest.get().shareOfBorder(wide.width, wide.height) > MOST_BORDER) {
            return false;
        }
        int[] sheet = largest.get().pixels(wide.width);
        float[] levels = new float[sheet.length];
        for (int i = 0; i < sheet.length; i++) {
            levels[i] = wide.get(sheet[i]);
        }
        Quantiles ofSheet = new Quantiles(levels);
        float white = ofSheet.at(WHITE);
        if (ofSheet.median() < DARKEST * all.at(1) || !holdsTheWriting(cells, level, white)) {
            return false;
        }
        for (int i = 0; i < image.size(); i++) {
            image.set(i, Math.min(image.get(i), white));
        }
        return true;
    }

    /** The sheet may be in several pieces, and its frayed rim is no writing, on it or off it. */
    private static boolean holdsTheWriting(Cells cells, float level, float white) {
        Plane darkest = cells.darkest();
        Plane nearSheet = Morphology.eroded(cells.wide, 2 * Cells.THIN_RADIUS);
        Plane offRim = Morphology.dilated(cells.wide, 2);
        int sheet = 0;
        int on = 0;
        int off = 0;
        for (int i = 0; i < darkest.size(); i++) {
            if (offRim.get(i) <= level) {
                sheet++;
                on += darkest.get(i) < WRITING * cells.wide.get(i) ? 1 : 0;
            } else if (nearSheet.get(i) > level) {
                off += darkest.get(i) < white ? 1 : 0;
            }
        }
        return on > LEAST_WRITING * sheet && on < MOST_WRITING * sheet && off <= ELSEWHERE * on;
    }
}
