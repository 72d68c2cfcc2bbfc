package org.splinetracer.internal.ink;

import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;

/** Brings out ink whose colour is so pale, as yellow is, that the luma all but hides it. */
final class PaleInk {
    /** The colours are judged from about this many pixels. */
    private static final int SAMPLES = 20_000;

    /** A pixel is vivid if one channel loses this much more of the paper's light than the luma does. */
    private static final float VIVID = 0.2f;

    /** A vivid pixel is pale if the luma shows less than this share of that channel's contrast, as with yellow. */
    private static final float PALE = 0.4f;

    /** Fewer pale samples than this are colour noise. */
    private static final int FEWEST_PALE = 8;

    /** A channel that a coloured background all but lacks holds only noise, so it is not scaled up by more than this. */
    private static final float MOST_GAIN = 1.5f;

    private PaleInk() {}

    /**
     * If the luma all but hides some of a colour scan's ink, replaces it by the channel that is darkest against the
     * paper.
     *
     * @param negative whether {@code plane} holds the scan's negative
     * @return whether it did
     */
    static boolean reveal(Scan scan, Plane plane, boolean negative) {
        int flip = negative ? 0xffffff : 0;
        int[] colours = sample(scan, flip);
        float[] paper = paperColour(colours);
        float paperLuma = Channels.luma(paper[0], paper[1], paper[2]);
        float[] gains = new float[paper.length];
        for (int index = 0; index < gains.length; index++) {
            gains[index] = Math.min(MOST_GAIN, paperLuma / paper[index]);
        }
        int vivid = 0;
        int pale = 0;
        for (int rgb : colours) {
            float lumaLoss = paperLuma - Channels.luma(rgb);
            float channelLoss = greatestLoss(rgb, paper, gains);
            if (channelLoss - Math.abs(lumaLoss) > VIVID * paperLuma) {
                vivid++;
                pale += lumaLoss < PALE * channelLoss ? 1 : 0;
            }
        }
        if (pale < Math.max(FEWEST_PALE, vivid / 8)) {
            return false;
        }
        Parallel.rows(plane.height, plane.width, (from, to) -> {
            int[] row = new int[plane.width];
            for (int y = from; y < to; y++) {
                scan.readRgbRow(y, row, 0);
                for (int x = 0; x < row.length; x++) {
                    plane.set(y * plane.width + x, Math.max(0, paperLuma - greatestLoss(row[x] ^ flip, paper, gains)));
                }
            }
        });
        return true;
    }

    /** The most light that any channel has lost against the paper, in units of luma. */
    private static float greatestLoss(int rgb, float[] paper, float[] gains) {
        return Math.max(
                gains[0] * (paper[0] - Channels.channel(rgb, 0)),
                Math.max(
                        gains[1] * (paper[1] - Channels.channel(rgb, 1)),
                        gains[2] * (paper[2] - Channels.channel(rgb, 2))));
    }

    /** Colours from all over a colour scan, each in exclusive or with {@code flip}. */
    private static int[] sample(Scan scan, int flip) {
        int step = Math.max(1, (int) Math.sqrt((double) scan.width() * scan.height() / SAMPLES));
        int[] colours = new int[((scan.width() - 1) / step + 1) * ((scan.height() - 1) / step + 1)];
        int[] row = new int[scan.width()];
        int count = 0;
        for (int y = 0; y < scan.height(); y += step) {
            scan.readRgbRow(y, row, 0);
            for (int x = 0; x < row.length; x += step) {
                colours[count++] = row[x] ^ flip;
            }
        }
        return colours;
    }

    /** The mean red, green and blue of the colours that are lighter than average; none of them is zero. */
    private static float[] paperColour(int[] colours) {
        double total = 0;
        for (int rgb : colours) {
            total += Channels.luma(rgb);
        }
        float[] sums = {1, 1, 1};
        int count = 0;
        for (int rgb : colours) {
            if (Channels.luma(rgb) + 1 >= total / colours.length) {
                for (int index = 0; index < 3; index++) {
                    sums[index] += Channels.channel(rgb, index);
                }
                count++;
            }
        }
        return new float[] {sums[0] / count, sums[1] / count, sums[2] / count};
    }
}
