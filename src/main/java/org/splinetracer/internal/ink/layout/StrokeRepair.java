package org.splinetracer.internal.ink.layout;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.ink.PenWidth;
import org.splinetracer.internal.numeric.IntList;

/**
 * Reconnects strokes where they were cut when a rule, print or another pen was erased. {@link StraightBridges} restore
 * most crossings with their true edges, and {@link CurvedBridges} join the ends that are left.
 */
final class StrokeRepair {
    /** A pixel belongs to a stroke if it has this share of the page's contrast. */
    private static final float STROKE = 0.35f;

    private StrokeRepair() {}

    /** Restores erased pixels. The contrast is the darkness of the ink that is left. */
    static void apply(Erasure page, float contrast, Progress progress) {
        float level = STROKE * contrast;
        Runs strokes = Runs.atLeast(page.darkness, level);
        double penWidth = Math.max(2, Math.min(PenWidth.of(strokes.components()), 2 * Rules.thickest(page.darkness)));
        StraightBridges.build(page, cutPixels(page, strokes, level), penWidth, progress.part(0, 0.5));
        int[] stillCut = cutPixels(page, Runs.atLeast(page.darkness, level), level);
        CurvedBridges.build(page, stillCut, level, penWidth, progress.part(0.5, 1));
    }

    /** The pixels of strokes that lie beside an erased pixel that may hide more of them. */
    private static int[] cutPixels(Erasure page, Runs strokes, float level) {
        IntList cut = new IntList();
        for (int run = 0; run < strokes.count(); run++) {
            for (int x = strokes.start(run); x < strokes.end(run); x++) {
                if (isCut(page, x, strokes.y(run), level)) {
                    cut.add(strokes.y(run) * page.darkness.width + x);
                }
            }
        }
        return cut.toArray();
    }

    static boolean isCut(Erasure page, int x, int y, float level) {
        for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
            int column = x + near % 3 - 1;
            int row = y + near / 3 - 1;
            float hidden = page.erased.get(column, row);
            if (hidden >= level && page.darkness.get(column, row) < hidden / 2) {
                return true;
            }
        }
        return false;
    }
}
