package org.splinetracer.internal.ink;

import java.nio.file.Path;
import java.util.Random;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Window;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** The brightness of a page and its true ink, which is 1 or 0, with ways to spoil it that leave that truth alone. */
record LabelledPage(Plane page, Plane truth) {
    private static final int DRAWN_WIDTH = 500;
    private static final int DRAWN_HEIGHT = 300;

    /** A scan, and a mask that is white on its ink. */
    static LabelledPage read(Path scan, Path mask) {
        Plane truth = Channels.values(Splines.readScan(mask));
        truth.scale(1 / truth.max());
        return new LabelledPage(new Brightness(Splines.readScan(scan)).plane, truth);
    }

    /** A clean scan of two strokes. The second is as sharp as the first but may be much fainter, or it shows through. */
    static LabelledPage drawn(Random random, boolean showThrough) {
        double blur = random.nextDouble(0.5, 1.1);
        double contrast = random.nextDouble(0.4, 0.9);
        double fainter = showThrough ? random.nextDouble(0.1, 0.35) : 0.1 * Math.pow(10, random.nextDouble());
        double width = 1.2 * Math.pow(10, random.nextDouble());
        Plane first = stroke(random, width);
        Plane second = stroke(random, showThrough ? 4 : Math.min(6, width));
        Plane front = Gaussian.blurred(first, blur);
        Plane back = Gaussian.blurred(second, showThrough ? Math.hypot(blur, random.nextDouble(1.2, 2.5)) : blur);
        double noise = Page.PAPER * contrast * fainter / random.nextDouble(7, 25);
        Plane size = new Plane(DRAWN_WIDTH, DRAWN_HEIGHT);
        return new LabelledPage(
                map(
                        size,
                        (i, x, y) -> Page.PAPER * (1 - contrast * front.get(i)) * (1 - contrast * fainter * back.get(i))
                                + noise * random.nextGaussian()),
                map(size, (i, x, y) -> first.get(i) > 0.4 || (!showThrough && second.get(i) > 0.4) ? 1 : 0));
    }

    private static Plane stroke(Random random, double width) {
        Scan scan = new Page(DRAWN_WIDTH, DRAWN_HEIGHT)
                .stroke(Shapes.signature(random.nextLong(), 20, random.nextInt(20, 140), 460, 140), width, 0)
                .grey();
        return map(Channels.values(scan), (i, x, y) -> 1 - scan.value(x, y) / Page.PAPER);
    }

    /** The page in 8 bits. */
    Scan scan() {
        byte[] pixels = new byte[page.size()];
        Window.of(page.width, page.height)
                .visit((i, x, y) -> pixels[i] = (byte) Plane.clamp(Math.round(page.get(i)), 256));
        return Scan.ofBytes(page.width, page.height, pixels);
    }

    /** The page with its own writing showing through from the back. */
    LabelledPage withShowThrough(Random random) {
        Plane darkness = darkness();
        int shift = random.nextInt(8, 30);
        Plane back = Gaussian.blurred(
                map(page, (i, x, y) -> darkness.get(page.width - 1 - x, y - shift)), random.nextDouble(0.6, 2));
        double share = random.nextDouble(0.3, 0.65);
        return new LabelledPage(map(page, (i, x, y) -> page.get(i) * (1 - share * back.get(i))), truth);
    }

    /** The page with its ink faded in patches. */
    LabelledPage faded(Random random) {
        Plane darkness = darkness();
        Plane patches = patches(random, 90, 3);
        double loss = random.nextDouble(0.45, 0.75);
        return new LabelledPage(
                map(
                        page,
                        (i, x, y) -> page.get(i)
                                / Math.max(0.1, 1 - darkness.get(i))
                                * (1 - darkness.get(i) * (1 - loss * patches.get(i)))),
                truth);
    }

    /** The page with stains, on grainy paper. */
    LabelledPage stained(Random random) {
        Plane stains = patches(random, 80, random.nextDouble(4, 25));
        double size = random.nextDouble(0.5, 1.4);
        Plane grain = Gaussian.blurred(map(page, (i, x, y) -> random.nextGaussian()), size);
        double depth = random.nextDouble(0.2, 0.5);
        // The blur leaves about 0.28 / size of the noise.
        double roughness = random.nextDouble(0.04, 0.13) * new Quantiles(darkness()).at(0.98) * size / 0.28;
        return new LabelledPage(
                map(page, (i, x, y) -> page.get(i) * (1 - depth * stains.get(i)) * (1 + roughness * grain.get(i))),
                truth);
    }

    /** The page at half its resolution. */
    LabelledPage halved() {
        Plane size = new Plane(page.width / 2, page.height / 2);
        return new LabelledPage(
                map(size, (i, x, y) -> page.at(2 * x + 1, 2 * y + 1)),
                map(size, (i, x, y) -> truth.at(2 * x + 1, 2 * y + 1) >= 0.5 ? 1 : 0));
    }

    /** The share of the paper's light that the true ink takes, and 0 away from it. */
    private Plane darkness() {
        Plane near = Morphology.dilated(truth, 2);
        Mask ink = new Mask(page.width, page.height);
        Window.of(page.width, page.height).visit((i, x, y) -> ink.set(i, near.get(i) > 0));
        Paper paper = new Paper(page, ink);
        return map(page, (i, x, y) -> near.get(i) * Math.max(0, 1 - page.get(i) / paper.at(x, y)));
    }

    /** Random patches of about a size, which are 1 inside and fall to 0 with some steepness. */
    private Plane patches(Random random, int size, double steepness) {
        Plane grid = map(new Plane(page.width / size + 2, page.height / size + 2), (i, x, y) -> random.nextGaussian());
        return map(
                page,
                (i, x, y) -> 1 / (1 + Math.exp(steepness * (0.3 - grid.at((double) x / size, (double) y / size)))));
    }

    private static Plane map(Plane like, PixelValue value) {
        Plane result = new Plane(like.width, like.height);
        Window.of(like.width, like.height).visit((i, x, y) -> result.set(i, (float) value.at(i, x, y)));
        return result;
    }

    private interface PixelValue {
        double at(int index, int x, int y);
    }
}
