package org.splinetracer.internal.ink.layout;

import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;

/** Aligns a page roughly with its blank form, by trying every rotation and shift on small copies of both. */
final class CoarseAlignment {
    /** The largest rotation, upright or upside down. */
    private static final double MOST_TURN = Math.toRadians(5);

    private static final int TURN_STEPS = 7;

    /** As a share of the page's longer side: the largest shift. */
    private static final double MOST_SHIFT = 0.1;

    /** The number of the blank's points that are tried. */
    private static final int POINTS = 500;

    /** In pixels of the small copy: the detail that is compared lies between these two blurs. */
    private static final double FINE = 0.8;

    private static final double COARSE = 4;

    /** The scales that are tried about the expected one. A copier's "fit to page" shrinks by some 4 %. */
    private static final double[] SCALES = {1, 0.96, 1.04};

    private final BlankForm blank;
    private final Plane detail;
    private final double reduction;
    private final int reach;

    private double bestScore = Double.NEGATIVE_INFINITY;
    private Affine best = Affine.translation(0, 0);

    /** The page is given as its pyramid. */
    CoarseAlignment(BlankForm blank, List<Plane> page) {
        this.blank = blank;
        Plane small = page.get(page.size() - 1);
        reduction = 1 << (page.size() - 1);
        reach = (int) (MOST_SHIFT * Math.max(small.width, small.height));
        detail = Gaussian.blurred(small, FINE);
        Plane background = Gaussian.blurred(small, COARSE);
        for (int pixel = 0; pixel < detail.size(); pixel++) {
            detail.set(pixel, detail.get(pixel) - background.get(pixel));
        }
    }

    /**
     * The best map from the blank to the page.
     *
     * @param scale the page's pixels for each of the blank's
     * @param widely whether to try other scales, and the page upside down
     */
    Affine find(double scale, boolean widely, Progress progress) {
        for (int trial = 0; trial < (widely ? 2 * SCALES.length : 1); trial++) {
            for (int step = -TURN_STEPS; step <= TURN_STEPS; step++) {
                progress.checkpoint(0);
                double size = scale * SCALES[trial / 2];
                tryShifts(Affine.translation(-blank.darkness().width / 2.0, -blank.darkness().height / 2.0)
                        .then(Affine.rotation(MOST_TURN * step / TURN_STEPS + Math.PI * (trial % 2)))
                        .then(Affine.scaling(size, size))
                        .then(Affine.translation(reduction * detail.width / 2, reduction * detail.height / 2)));
            }
        }
        return best;
    }

    /** The cross-correlation of the blank's points with the page, for every shift after a map. */
    private void tryShifts(Affine map) {
        int side = 2 * reach + 1;
        float[] scores = new float[side * side];
        int count = Math.min(POINTS, blank.pointCount());
        for (int i = 0; i < count; i++) {
            double[] point = map.apply(blank.point((int) ((long) i * blank.pointCount() / count)));
            int left = (int) Math.floor(point[0] / reduction) - reach;
            int top = (int) Math.floor(point[1] / reduction) - reach;
            int to = Math.min(side, detail.width - left);
            for (int row = Math.max(0, -top); row < Math.min(side, detail.height - top); row++) {
                int from = (top + row) * detail.width + left;
                for (int column = Math.max(0, -left); column < to; column++) {
                    scores[row * side + column] += detail.get(from + column);
                }
            }
        }
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] > bestScore) {
                int row = i / side;
                bestScore = scores[i];
                best = map.then(Affine.translation(reduction * (i % side - reach), reduction * (row - reach)));
            }
        }
    }
}
