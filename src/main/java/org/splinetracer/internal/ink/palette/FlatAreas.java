package org.splinetracer.internal.ink.palette;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.ColourPlane;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Parallel;

/** A picture with its noise smoothed away, and the pixels that lie inside an area of one colour. Blends do not. */
final class FlatAreas {
    /** Less noise than this is that of rounding. */
    private static final double CLEAN = 1;

    /** In units of the noise: how far a neighbour's colour may be and still count in a pixel's mean. */
    private static final double SMOOTHED = 2;

    /**
     * Grain beyond this hides the difference between many colours. It is blurred away, in a limited number of passes.
     */
    private static final double DITHERED = 20;

    private static final int MOST_BLURS = 4;

    final ColourPlane picture;
    final PictureQuality quality;
    final Mask flat;

    /** Whether the picture had to be blurred first, as a dithered one has. */
    final boolean wasBlurred;

    FlatAreas(ColourPlane source, Progress progress) {
        ColourPlane smooth = source;
        PictureQuality measured = new PictureQuality(source);
        wasBlurred = measured.grain > DITHERED;
        for (int pass = 0; pass < MOST_BLURS && measured.grain > DITHERED; pass++) {
            progress.checkpoint(0);
            smooth = smoothed(smooth, 1 + pass / 2, Double.POSITIVE_INFINITY);
            measured = new PictureQuality(smooth);
        }
        quality = measured;
        if (quality.noise > CLEAN) {
            progress.checkpoint(0.2);
            smooth = smoothed(smooth, 1, SMOOTHED * quality.noise);
            progress.checkpoint(0.5);
            smooth = smoothed(smooth, 1 + quality.scale(), SMOOTHED * quality.noise);
        }
        picture = smooth;
        flat = new Mask(source.width, source.height);
        double most = quality.tolerance() / 2;
        int step = quality.scale();
        Parallel.rows(source.height, source.width, (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0; x < source.width; x++) {
                    flat.set(y * source.width + x, isFlat(x, y, step, most * most));
                }
            }
        });
    }

    private boolean isFlat(int x, int y, int step, double squared) {
        int colour = picture.get(x, y);
        return Colours.squaredDistance(colour, picture.get(x - step, y)) <= squared
                && Colours.squaredDistance(colour, picture.get(x + step, y)) <= squared
                && Colours.squaredDistance(colour, picture.get(x, y - step)) <= squared
                && Colours.squaredDistance(colour, picture.get(x, y + step)) <= squared;
    }

    /**
     * Lee's sigma filter, on the four pairs of opposite neighbours at some distance. A pair counts only if both are
     * within a range of its colour, so that edges neither move nor widen.
     */
    private static ColourPlane smoothed(ColourPlane source, int step, double range) {
        ColourPlane result = new ColourPlane(source.width, source.height);
        double squared = range * range;
        Parallel.rows(source.height, source.width, (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0; x < source.width; x++) {
                    result.set(y * source.width + x, mean(source, x, y, step, squared));
                }
            }
        });
        return result;
    }

    private static int mean(ColourPlane source, int x, int y, int step, double squared) {
        int colour = source.get(x, y);
        Colours.Mean mean = new Colours.Mean();
        mean.add(colour, 1);
        for (int pair = 0; pair < 4; pair++) {
            int dx = pair == 3 ? step : (pair - 1) * step;
            int dy = pair == 3 ? 0 : step;
            int one = source.get(x + dx, y + dy);
            int other = source.get(x - dx, y - dy);
            if (Colours.squaredDistance(colour, one) <= squared && Colours.squaredDistance(colour, other) <= squared) {
                mean.add(one, 1);
                mean.add(other, 1);
            }
        }
        return mean.get();
    }
}
