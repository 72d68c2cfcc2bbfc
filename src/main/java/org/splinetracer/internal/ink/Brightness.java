package org.splinetracer.internal.ink;

import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Inpainting;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;

/** Reads a scan as one number a pixel. */
public final class Brightness {
    /** JPEG stores this mix of red, green and blue at full resolution, and colour at half. */
    private static final float RED = 0.299f;

    private static final float GREEN = 0.587f;
    private static final float BLUE = 0.114f;

    /** The colours are judged from about this many pixels. */
    private static final int SAMPLES = 20_000;

    /** A pixel is vivid if one channel loses this much more of the paper's light than the luma does. */
    private static final float VIVID = 0.2f;

    /** A vivid pixel is pale if the luma shows less than this share of that channel's contrast, as with yellow. */
    private static final float PALE = 0.4f;

    /** Fewer pale samples than this are colour noise. */
    private static final int FEWEST_PALE = 8;

    private Brightness() {}

    private static void fillMissing(Plane plane) {
        for (int i = 0; i < plane.size(); i++) {
            if (Float.isInfinite(plane.get(i))) {
                plane.set(i, Float.NaN);
            }
        }
        Inpainting.fill(plane, 0);
    }

    /** How light each pixel looks. One without data takes the value of those about it. */
    public static Plane of(Scan scan) {
        if (scan.type() != Scan.Type.RGB) {
            Plane plane = Channels.values(scan);
            if (scan.type() == Scan.Type.FLOAT) {
                fillMissing(plane);
            }
            if (scan.isInverted()) {
                invert(plane);
            }
            return plane;
        }
        Plane plane = new Plane(scan.width(), scan.height());
        Parallel.rows(plane.height, plane.width, (from, to) -> {
            int[] row = new int[plane.width];
            for (int y = from; y < to; y++) {
                scan.readRgbRow(y, row, 0);
                lumaOfRow(row, plane, y * plane.width);
            }
        });
        return plane;
    }

    private static void lumaOfRow(int[] row, Plane into, int offset) {
        for (int x = 0; x < row.length; x++) {
            into.set(offset + x, luma(row[x]));
        }
    }

    static float luma(int rgb) {
        return RED * channel(rgb, 0) + GREEN * channel(rgb, 1) + BLUE * channel(rgb, 2);
    }

    static float luma(float[] colour) {
        return RED * colour[0] + GREEN * colour[1] + BLUE * colour[2];
    }

    /** Red, green or blue, by an index from 0. */
    static int channel(int rgb, int index) {
        return (rgb >> (16 - 8 * index)) & 0xff;
    }

    /** Turns the plane into its negative, in which the highest value becomes 0. */
    static void invert(Plane plane) {
        float highest = plane.max();
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, highest - plane.get(i));
        }
    }

    /**
     * If the luma all but hides some of a colour scan's ink, replaces it by the channel that is darkest against the
     * paper.
     *
     * @param negative whether {@code plane} holds the scan's negative
     * @return whether it did
     */
    static boolean revealPaleInk(Scan scan, Plane plane, boolean negative) {
        int flip = negative ? 0xffffff : 0;
        int[] colours = sample(scan, flip);
        float[] paper = paperColour(colours);
        float paperLuma = luma(paper);
        float[] gains = {paperLuma / paper[0], paperLuma / paper[1], paperLuma / paper[2]};
        int vivid = 0;
        int pale = 0;
        for (int rgb : colours) {
            float lumaLoss = paperLuma - luma(rgb);
            float channelLoss = paperLuma - darkestChannel(rgb, gains);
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
                    plane.set(y * plane.width + x, darkestChannel(row[x] ^ flip, gains));
                }
            }
        });
        return true;
    }

    private static float darkestChannel(int rgb, float[] gains) {
        return Math.min(gains[0] * channel(rgb, 0), Math.min(gains[1] * channel(rgb, 1), gains[2] * channel(rgb, 2)));
    }

    /** Colours from all over a colour scan, each in exclusive or with {@code flip}. */
    static int[] sample(Scan scan, int flip) {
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
    static float[] paperColour(int[] colours) {
        double total = 0;
        for (int rgb : colours) {
            total += luma(rgb);
        }
        float[] sums = {1, 1, 1};
        int count = 0;
        for (int rgb : colours) {
            if (luma(rgb) + 1 >= total / colours.length) {
                for (int index = 0; index < 3; index++) {
                    sums[index] += channel(rgb, index);
                }
                count++;
            }
        }
        return new float[] {sums[0] / count, sums[1] / count, sums[2] / count};
    }
}
