package org.splinetracer.internal.ink.objects;

import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.ink.Ink;

/** Tells the holes in objects, such as pale nucleoli, from the gaps between them, which are pointed. */
final class HoleFilling {
    /** In typical areas: a smaller hole is filled whatever its shape. */
    private static final double SMALL = 0.1;

    /** A larger one is filled if its misfit is less than this share of its area. That of a square is 0.047. */
    private static final double ROUND = 0.04;

    private HoleFilling() {}

    /**
     * The pixels of the objects, with their holes.
     *
     * @throws org.splinetracer.base.SplineException if there are more shapes than the limit
     */
    static Mask mask(ObjectCoverage image) {
        List<Component> pieces = Runs.atLeast(image.coverage, Ink.EDGE).components();
        Limit.SHAPES.check(
                pieces.stream()
                        .filter(piece -> piece.area() > SMALL * image.area())
                        .count(),
                "The image");
        Mask mask = Mask.of(image.coverage.width, image.coverage.height, pieces);
        Runs background = new Runs();
        for (int y = 0; y < mask.height; y++) {
            int row = y * mask.width;
            background.addWhere(y, mask.width, x -> !mask.get(row + x));
        }
        for (Component gap : background.components((x, y) -> false)) {
            if (!gap.touchesBorder(mask.width, mask.height) && isHole(gap, image.area())) {
                mask.add(gap);
            }
        }
        return mask;
    }

    private static boolean isHole(Component gap, double typicalArea) {
        Moments shape = gap.holes() > 0 ? withIslands(gap) : Moments.of(gap);
        double size = shape.area() / typicalArea;
        return size < SMALL || shape.misfitShare() < ROUND;
    }

    /** The moments of each row from the gap's first pixel in it to its last. */
    private static Moments withIslands(Component gap) {
        Moments sum = Moments.NONE;
        int first = 0;
        for (int run = 0; run < gap.runCount(); run++) {
            if (run + 1 == gap.runCount() || gap.runY(run + 1) != gap.runY(run)) {
                sum = sum.plus(Moments.ofRun(gap.runY(run), gap.runStart(first), gap.runEnd(run)));
                first = run + 1;
            }
        }
        return sum;
    }
}
