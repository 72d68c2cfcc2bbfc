package org.splinetracer.internal.ink;

import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.options.TraceOptions.Pen;

/** A scan with its paper taken away: 0 on paper, whatever the light, and up to about 1 on ink of either polarity. */
final class Darkness {
    /** The paper is estimated no better than to this share of its brightness. */
    private static final float PAPER_ERROR = 0.003f;

    /** Nor to better than this share of its noise, which no smoothing takes away. */
    private static final float GRAIN_ERROR = 0.2f;

    final Plane plane;

    /** Whether the ink looks lighter than the paper. */
    final boolean light;

    /** Whether the scan has just two values, which became 0 and 1. */
    final boolean bilevel;

    /** The noise that remains where none can be measured, as on paper that the scanner clipped to white. */
    final float leastNoise;

    /** The standard deviation on paper. */
    final float noise;

    /** The paper that was taken away, unless the scan was blank or only parted in two. */
    private final @Nullable Paper paper;

    Darkness(Plane plane, boolean light, boolean bilevel, @Nullable Paper paper, float leastNoise) {
        this.plane = plane;
        this.light = light;
        this.bilevel = bilevel;
        this.paper = paper;
        noise = Math.max(leastNoise, Levels.noise(plane));
        this.leastNoise = Math.max(leastNoise, GRAIN_ERROR * noise);
    }

    static Darkness of(Scan scan, Pen pen) {
        Plane image = Brightness.of(scan);
        if (scan.type() == Scan.Type.FLOAT) {
            liftAboveZero(image);
        }
        Cells cells = new Cells(image);
        boolean deep = scan.type() == Scan.Type.SHORT || scan.type() == Scan.Type.FLOAT;
        if (deep && HotPixels.cap(image, cells)) {
            cells = new Cells(image);
        }
        boolean light = isLight(pen, cells);
        if (binarise(image, light)) {
            return new Darkness(image, light, true, null, 0);
        }
        if (light) {
            Brightness.invert(image);
        }
        boolean recoloured = scan.type() == Scan.Type.RGB && Brightness.revealPaleInk(scan, image, light);
        if (light || recoloured) {
            cells = new Cells(image);
        }
        if (BareLight.isAllOf(cells, image)) {
            image.scale(0);
            return new Darkness(image, light, false, null, PAPER_ERROR);
        }
        if (!light && Backdrop.dim(image, cells)) {
            cells = new Cells(image);
        }
        Paper paper = new Paper(cells, !light);
        paper.flatten(image);
        float rounding = scan.type() == Scan.Type.FLOAT ? 0 : 0.5f / paper.white();
        return new Darkness(image, light, false, paper, Math.max(PAPER_ERROR, Math.max(rounding, paper.slope())));
    }

    /** Clears the ink of other colours, if the scan has colours. */
    void keepColour(Scan scan, int colour, Plane erased) {
        if (paper != null && scan.type() == Scan.Type.RGB) {
            new OnePen(scan, plane, paper, light, colour).keep(noise, erased);
        }
    }

    /** Whether the ink of a scan looks lighter than its paper. */
    static boolean isLight(Scan scan, Pen pen) {
        return isLight(pen, new Cells(Brightness.of(scan)));
    }

    private static boolean isLight(Pen pen, Cells cells) {
        if (pen.equals(Pen.DARK) || pen.equals(Pen.LIGHT)) {
            return pen.equals(Pen.LIGHT);
        }
        return Polarity.isLightInk(cells);
    }

    /** A share of the light means nothing where the light is negative. */
    private static void liftAboveZero(Plane image) {
        float lowest = 0;
        for (int pixel = 0; pixel < image.size(); pixel++) {
            float value = image.get(pixel);
            lowest = Math.min(lowest, value);
        }
        for (int i = 0; i < image.size(); i++) {
            image.set(i, image.get(i) - lowest);
        }
    }

    /** If the image has at most two values, sets the ink's to 1 and the paper's to 0. */
    private static boolean binarise(Plane image, boolean light) {
        float first = image.get(0);
        int other = firstBut(image, first, first);
        float second = other < 0 ? first : image.get(other);
        if (firstBut(image, first, second) >= 0) {
            return false;
        }
        float paper = light ? Math.min(first, second) : Math.max(first, second);
        for (int y = 0; y < image.height; y++) {
            mark(image, y * image.width, (y + 1) * image.width, paper);
        }
        return true;
    }

    /** The index of the first value that is neither of two, or -1. */
    private static int firstBut(Plane image, float one, float other) {
        for (int i = 0; i < image.size(); i++) {
            if (image.get(i) != one && image.get(i) != other) {
                return i;
            }
        }
        return -1;
    }

    private static void mark(Plane image, int from, int to, float paper) {
        for (int i = from; i < to; i++) {
            image.set(i, image.get(i) == paper ? 0 : 1);
        }
    }
}
