package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.numeric.Statistics;

/** Erases all ink but that of one colour. */
final class OnePen {
    private static final byte PEN = 1;
    private static final byte OTHER = 2;
    private static final byte NOTCH = 3;

    /** Of a pixel's eight neighbours. */
    private static final int HALF_ROUND = 4;

    /** A pixel is looked at if it is this dark, and this many standard deviations above the noise. */
    private static final float FAINTEST = 0.03f;

    private static final float FAINTEST_IN_NOISE = 3;

    /** A stroke of the pen is somewhere this share as dark as its colour. The fringes of print are not. */
    private static final float STROKE = 0.3f;

    /** The page's inks are judged from about this many pixels. */
    private static final int SAMPLES = 20_000;

    private final Scan scan;
    private final Plane darkness;
    private final int flip;

    /** The paper in red, green and blue. It is local, since a shadow is lit in another colour. */
    private final Paper[] paper = new Paper[3];

    /** The share of each that the pen takes. */
    private final double[] pen = new double[3];

    private final byte[] kinds;

    private OnePen(Scan scan, Darkness darkness, Mask ink, int colour) {
        this.scan = scan;
        this.darkness = darkness.plane;
        flip = darkness.light ? 0xffffff : 0;
        for (int i = 0; i < 3; i++) {
            Plane channel = Channels.read(scan, i);
            for (int pixel = 0; darkness.light && pixel < channel.size(); pixel++) {
                channel.set(pixel, 0xff - channel.get(pixel));
            }
            paper[i] = new Paper(channel, ink);
            pen[i] = Math.max(0, 1 - Channels.channel(colour ^ flip, i) / paper[i].usual());
        }
        kinds = new byte[darkness.plane.size()];
    }

    /** Moves the darkness of other inks to {@code erased} where it may hide the pen, and else drops it. */
    static void keep(Scan scan, Darkness darkness, int colour, Plane erased, TraceLog log) {
        if (scan.type() != Scan.Type.RGB || darkness.bilevel) {
            log.note("The scan has no colours to tell pens apart by, so ink of every colour counts.");
        } else if (darkness.ink != null) {
            new OnePen(scan, darkness, darkness.ink, colour).eraseOthers(darkness.noise, erased);
        }
    }

    private void eraseOthers(float noise, Plane erased) {
        float faintest = Math.max(FAINTEST, FAINTEST_IN_NOISE * noise);
        Tint given = new Tint(pen[0], pen[1], pen[2]);
        List<Tint> page = sample(Math.max(faintest, STROKE * (float) given.depth));
        PenTints tints = new PenTints(given, page);
        // A click on the rim of a stroke gives the right tint, but too pale.
        double[] depths = page.stream()
                .filter(tints::holds)
                .mapToDouble(tint -> tint.depth)
                .toArray();
        double deeper = depths.length == 0 || given.depth == 0
                ? 1
                : Math.max(1, Statistics.quantile(depths, 0.9) / given.depth);
        Arrays.setAll(pen, i -> deeper * pen[i]);
        float stroke = Math.max(faintest, STROKE * (float) (deeper * given.depth));
        Parallel.rows(darkness.height, darkness.width, (from, to) -> {
            for (int i = from * darkness.width; i < to * darkness.width; i++) {
                if (darkness.get(i) > faintest) {
                    kinds[i] = tints.holds(tintAbout(i)) ? PEN : OTHER;
                }
            }
        });
        dropFringes(stroke);
        fillNotches(stroke);
        for (int i = 0; i < kinds.length; i++) {
            if (kinds[i] == OTHER) {
                erased.set(i, Math.max(erased.get(i), hides(i) ? darkness.get(i) : 0));
                darkness.set(i, 0);
            }
        }
    }

    private List<Tint> sample(float least) {
        List<Component> pieces = Runs.atLeast(darkness, least).components();
        int stride = (int) (pieces.stream().mapToLong(Component::area).sum() / SAMPLES + 1);
        List<Tint> tints = new ArrayList<>();
        int count = 0;
        for (Component piece : pieces) {
            for (int pixel : piece.pixels(darkness.width)) {
                if (count++ % stride == 0) {
                    tints.add(tintAbout(pixel));
                }
            }
        }
        return tints;
    }

    /** The tint of 3 x 3 pixels, since scanners and JPEG keep colour less sharp than brightness. */
    private Tint tintAbout(int pixel) {
        int x = pixel % darkness.width;
        int y = pixel / darkness.width;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
            int other = darkness.neighbour(pixel, near);
            int rgb = flip ^ scan.rgb(other % darkness.width, other / darkness.width);
            red += Channels.channel(rgb, 0);
            green += Channels.channel(rgb, 1);
            blue += Channels.channel(rgb, 2);
        }
        return new Tint(
                1 - red / (Plane.NEIGHBOURHOOD * paper[0].at(x, y)),
                1 - green / (Plane.NEIGHBOURHOOD * paper[1].at(x, y)),
                1 - blue / (Plane.NEIGHBOURHOOD * paper[2].at(x, y)));
    }

    /** Whether a pixel misses enough of each of red, green and blue to hold the pen too. */
    private boolean hides(int pixel) {
        int x = pixel % darkness.width;
        int y = pixel / darkness.width;
        int rgb = scan.rgb(x, y) ^ flip;
        for (int i = 0; i < 3; i++) {
            if (1 - Channels.channel(rgb, i) / paper[i].at(x, y) < STROKE * pen[i] - FAINTEST) {
                return false;
            }
        }
        return true;
    }

    /** Other ink that touches a stroke tints its rim. A pixel that the pen half surrounds is restored. */
    private void fillNotches(float least) {
        for (int i = 0; i < kinds.length; i++) {
            int count = 0;
            for (int near = 0; kinds[i] == OTHER && near < Plane.NEIGHBOURHOOD; near++) {
                int other = darkness.neighbour(i, near);
                count += kinds[other] == PEN && darkness.get(other) >= least ? 1 : 0;
            }
            if (count >= HALF_ROUND && hides(i)) {
                kinds[i] = NOTCH;
            }
        }
    }

    /** Drops the patches of the pen's tint that are nowhere this dark. */
    private void dropFringes(float least) {
        Runs patches = new Runs();
        for (int y = 0; y < darkness.height; y++) {
            int row = y * darkness.width;
            patches.addWhere(y, darkness.width, x -> kinds[row + x] == PEN);
        }
        for (Component patch : patches.components()) {
            if (patch.peak(darkness) < least) {
                patch.paint(kinds, darkness.width, OTHER);
            }
        }
    }
}
