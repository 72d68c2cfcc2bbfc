package org.splinetracer.internal.ink.layout;

import java.util.Comparator;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.numeric.Statistics;

/** A page's darkness from which printed things are being erased, with a record of what the erased pixels may hide. */
final class Erasure {
    /** The faintest mark, as a share of the paper's light and in standard deviations of the noise. */
    static final float FAINTEST = 0.04f;

    private static final float FAINTEST_IN_NOISE = 4;

    /** JPEG and blur smooth the noise, which may then be this many times what neighbouring pixels show. */
    private static final float COARSE_GRAIN = 2;

    private static final int SAMPLES = 2048;

    /** Print that may be darker than this can hide a stroke, since scanners tell little apart near black. */
    static final float OPAQUE = 0.75f;

    /** Paler marks are not counted when the darkness of the ink is judged. */
    private static final float PALEST_INK = 0.15f;

    /** Dividing by less light than this would make ink of noise. */
    private static final float LEAST_LIGHT = 0.4f;

    /** The share of the light that is missing from each pixel. It is changed in place. */
    final Plane darkness;

    /** For each erased pixel the darkest stroke that it may have held, and 0 elsewhere. */
    final Plane erased;

    /** The standard deviation of the darkness on paper. */
    final float noise;

    /** Whether the darkness is 0 or 1 everywhere. */
    final boolean bilevel;

    Erasure(Plane darkness, float noise, boolean bilevel) {
        this.darkness = darkness;
        this.noise = Math.min(noise, COARSE_GRAIN * fineNoise(darkness));
        this.bilevel = bilevel;
        erased = new Plane(darkness.width, darkness.height);
    }

    /** The noise by the second differences along both axes, which no ruling adds to. Their gain is 6. */
    private static float fineNoise(Plane darkness) {
        double[] sizes = new double[Math.min(SAMPLES, darkness.size())];
        for (int i = 0; i < sizes.length; i++) {
            int pixel = Quantiles.sampleIndex(i, sizes.length, darkness.size());
            for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
                sizes[i] += (near % 3 == 1 ? -2 : 1)
                        * (near / 3 == 1 ? -2 : 1)
                        * darkness.get(darkness.neighbour(pixel, near));
            }
            sizes[i] = Math.abs(sizes[i]);
        }
        return (float) (Statistics.median(sizes) / Statistics.HALF_NORMAL_MEDIAN / 6);
    }

    /** The least darkness that is surely not paper. */
    float faintest() {
        return Math.max(FAINTEST, FAINTEST_IN_NOISE * noise);
    }

    /** The darkness at the edge of the page's usual ink: half of that of the pieces' peaks, weighted by their length. */
    float inkLevel() {
        return inkLevel(darkness, faintest());
    }

    /** The same for any darkness, on which the faintest mark is given. It is above 1 if there is no ink. */
    static float inkLevel(Plane darkness, float faintest) {
        List<Component> pieces =
                Runs.atLeast(darkness, Math.max(PALEST_INK, 2 * faintest)).components();
        pieces.sort(Comparator.comparingDouble(piece -> piece.peak(darkness)));
        double left = pieces.stream().mapToDouble(Component::perimeter).sum() / 2;
        for (Component piece : pieces) {
            left -= piece.perimeter();
            if (left <= 0) {
                return Math.max(faintest, piece.peak(darkness) / 2);
            }
        }
        return 2;
    }

    /** The darkest that the pen may be at a pixel, whether it shows there or was erased with print. */
    float possible(int pixel) {
        return Math.max(darkness.get(pixel), erased.get(pixel));
    }

    /** Turns a pixel into paper, without knowing how much of its darkness was print. */
    void erase(int pixel) {
        lower(pixel, 0, darkness.get(pixel));
    }

    /**
     * Takes print out of a pixel and leaves what was written over it. Inks multiply, so the print is divided out.
     *
     * @param usual the darkness that the print alone gives this pixel on average
     * @param most the greatest darkness that the print alone may give it
     */
    void divideOut(int pixel, float usual, float most) {
        float value = darkness.get(pixel);
        float rest = bilevel ? value : (value - usual) / Math.max(LEAST_LIGHT, 1 - usual);
        float least = Math.max(0, 2 * usual - most);
        lower(pixel, value <= most ? 0 : rest, most > OPAQUE ? value : (value - least) / (1 - least));
    }

    private void lower(int pixel, float value, float mayHold) {
        if (value < darkness.get(pixel)) {
            erased.set(pixel, Math.max(erased.get(pixel), mayHold));
            darkness.set(pixel, value);
        }
    }
}
