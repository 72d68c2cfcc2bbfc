package org.splinetracer.internal.ink;

import java.util.Arrays;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;

/**
 * Scales darkness by the strength of the ink nearby, so that the edge of every stroke lies at 0.5, be it a pencil's or
 * a marker's. Ink of the page's usual contrast is scaled evenly, which keeps its edges exact. Only the pixels near ink
 * are worked on, and the result takes the place of the darkness.
 */
final class Coverage {
    /** Below this share of the contrast lie show-through, stains and the faint squares of a pad. */
    private static final float FAINTEST = 0.24f;

    /** Light ink, such as a fluorescent cell, has none of these, and differs more in strength. */
    private static final float FAINTEST_LIGHT = 0.16f;

    /** In standard deviations of the noise: the least darkness of a pixel of ink. */
    private static final float FAINTEST_IN_NOISE = 3.5f;

    /** A piece of ink reaches this many times the least darkness somewhere. */
    private static final float SEED = 1.6f;

    /** Peaks between these shares of the contrast are the usual ink. Others are brought to the nearer of them. */
    private static final float WEAK = 0.85f;

    private static final float STRONG = 1.15f;

    /** In standard deviations: how far the highest of a neighbourhood's pixels overshoots through noise. */
    private static final float OVERSHOOT = 1.5f;

    /** In pixels: ink farther off than this is other ink, however soft the edges. */
    private static final int FARTHEST = 5;

    /** Broad ink may have a faint fringe or shadow, of this share of its breadth but no more than a number of pixels. */
    private static final double SHADOW_SHARE = 0.35;

    private static final int WIDEST_SHADOW = 12;

    /** A way across a line comes to this share of the peak nearby. */
    private static final float CREST = 0.75f;

    private final Plane darkness;
    private final float contrast;
    private final float overshoot;
    private final float floor;
    private final int reach;
    private final int shadow;

    /** The pixels that are dark enough to be near ink, and the coverage of each in their order. */
    private final Runs near;

    private final float[] shares;

    /** The pixels that join a faint stroke to a strong one, with their coverages. */
    private int[] links = new int[16];

    private float[] linkShares = new float[16];
    private int linkCount;

    Coverage(Plane darkness, Levels levels, EdgeBlur edges, boolean light) {
        this.darkness = darkness;
        contrast = levels.contrast;
        overshoot = OVERSHOOT * levels.noise;
        floor = Math.min(
                contrast / 2,
                Math.max((light ? FAINTEST_LIGHT : FAINTEST) * contrast, FAINTEST_IN_NOISE * levels.noise));
        // From the foot of an edge to its middle, or from there to its top, is twice the blur.
        reach = Math.max(2, (int) Math.min(FARTHEST, Math.round(2.5 * edges.blur)));
        shadow = (int) Math.min(WIDEST_SHADOW, SHADOW_SHARE * edges.breadth);
        near = Runs.atLeast(darkness, floor / 2);
        shares = new float[near.area()];
    }

    /** Turns the darkness into coverage, and returns the pixels of ink that are dark enough to stand for a piece. */
    Runs apply() {
        float[] tallest = new float[darkness.width + 2 * reach];
        for (int run = 0, at = 0; run < near.count(); at += near.end(run) - near.start(run), run++) {
            scaleRun(near.y(run), near.start(run), near.end(run), at, tallest);
        }
        Runs seeds = near.atLeastWithin(darkness, SEED * floor);
        darkness.scale(1 / contrast);
        for (int run = 0, at = 0; run < near.count(); at += near.end(run) - near.start(run), run++) {
            int start = near.y(run) * darkness.width + near.start(run);
            for (int i = 0; i < near.end(run) - near.start(run); i++) {
                darkness.set(start + i, shares[at + i]);
            }
        }
        for (int i = 0; i < linkCount; i++) {
            if (darkness.get(links[i]) < Ink.EDGE) {
                darkness.set(links[i], linkShares[i]);
            }
        }
        return seeds;
    }

    /** The runs outside which there is no ink. */
    Runs near() {
        return near;
    }

    /** Scales by the peak of the square within reach, which is found down its columns and then across them. */
    private void scaleRun(int y, int start, int end, int at, float[] tallest) {
        Arrays.fill(tallest, 0, end - start + 2 * reach, 0);
        for (int row = Math.max(0, y - reach); row <= Math.min(darkness.height - 1, y + reach); row++) {
            raise(tallest, row, start - reach, end + reach);
        }
        for (int x = start; x < end; x++) {
            float peak = 0;
            for (int i = x - start; i <= x - start + 2 * reach; i++) {
                peak = tallest[i] > peak ? tallest[i] : peak;
            }
            float value = darkness.get(y * darkness.width + x);
            boolean lifted = peak >= floor && peak < WEAK * contrast;
            float share =
                    value / strength(lifted && shadow > reach && !isOnLine(x, y, peak) ? farPeak(x, y, peak) : peak);
            shares[at + x - start] = share;
            if (share >= Ink.EDGE && value < Ink.EDGE * contrast) {
                link(x, y, share);
            }
        }
    }

    private void raise(float[] tallest, int y, int from, int to) {
        int row = y * darkness.width;
        for (int x = Math.max(from, 0); x < Math.min(to, darkness.width); x++) {
            float value = darkness.get(row + x);
            tallest[x - from] = value > tallest[x - from] ? value : tallest[x - from];
        }
    }

    /** Whether there is paper on both sides of a pixel in some direction, as there is not in a fringe or a shadow. */
    private boolean isOnLine(int x, int y, float peak) {
        for (int direction = 0; direction < 4; direction++) {
            int length = direction % 2 == 0 ? shadow : shadow * 3 / 4;
            int dx = length * Integer.signum(2 - direction);
            int dy = length * Integer.signum(direction);
            if (darkness.get(x + dx, y + dy) < peak / 4 && darkness.get(x - dx, y - dy) < peak / 4) {
                return hasCrest(x, y, dx, dy, peak);
            }
        }
        return false;
    }

    /** The tangent to a fringe has paper at both ends too, but the peak lies off it. */
    private boolean hasCrest(int x, int y, int dx, int dy, float peak) {
        for (int step = -reach; step <= reach; step++) {
            if (darkness.get(x + step * Integer.signum(dx), y + step * Integer.signum(dy)) > CREST * peak) {
                return true;
            }
        }
        return false;
    }

    private float farPeak(int x, int y, float nearPeak) {
        float peak = nearPeak;
        for (int i = 0; i < 25; i++) {
            float value = darkness.get(x + (i % 5 - 2) * shadow / 2, y + (i / 5 - 2) * shadow / 2);
            peak = value > peak ? value : peak;
        }
        return peak;
    }

    private float strength(float peak) {
        if (peak < floor) {
            return contrast;
        } else if (peak < WEAK * contrast) {
            return peak < 2 * WEAK * floor ? 2 * floor : peak / WEAK;
        }
        return peak - overshoot > STRONG * contrast ? (peak - overshoot) / STRONG : contrast;
    }

    /**
     * Within reach of a strong stroke a faint one is scaled as its rim, and would end short of it. This carries a pixel
     * of faint ink on uphill, if that leads into strong ink.
     */
    private void link(int fromX, int fromY, float share) {
        int before = linkCount;
        int pixel = fromY * darkness.width + fromX;
        for (int step = 0; step <= reach; step++) {
            int next = darkness.highestNeighbour(pixel);
            if (darkness.get(next) >= Ink.EDGE * contrast) {
                return;
            } else if (next == pixel) {
                break;
            }
            if (linkCount == links.length) {
                links = Arrays.copyOf(links, 2 * linkCount);
                linkShares = Arrays.copyOf(linkShares, 2 * linkCount);
            }
            links[linkCount] = next;
            linkShares[linkCount++] = share;
            pixel = next;
        }
        linkCount = before;
    }
}
