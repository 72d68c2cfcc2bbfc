package org.splinetracer.internal.ink.palette;

import java.util.Arrays;
import org.splinetracer.internal.image.ColourPlane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.Statistics;

/**
 * How blurred and how noisy a picture is. Both are measured at its strong edges, since JPEG leaves wide flat areas clean
 * and puts its noise beside the edges.
 */
final class PictureQuality {
    /** Edges are looked for along about this many rows, and as many columns. */
    private static final int LINES = 100;

    /** The least step between two pixels that may be the middle of an edge. */
    private static final double LEAST_STEP = 6;

    /** An edge ends where its slope has fallen to this share of the steepest. */
    private static final double FOOT = 0.1;

    /** A variation beside an edge that exceeds this share of its contrast is another edge, and not noise. */
    private static final double OTHER_EDGE = 0.25;

    /** In px²: what the difference of two neighbours, taken off the edge's middle, adds to the variance. */
    private static final double SAMPLING_VARIANCE = 1.0 / 6;

    /** Grain is read off the lower quartile of the variations, so that details may fill most of a picture. */
    private static final double QUARTILE_TO_MEDIAN = 1.5;

    /** Colours this near look alike, and noise moves a colour by up to this many times its usual variation. */
    private static final double ALIKE = 4;

    private static final double NOISES = 1.5;

    /** Colours differ plainly from this distance on, and from this many tolerances. */
    private static final double NOTICEABLE = 20;

    private static final double NOTICEABLE_TOLERANCES = 2.5;

    /** The standard deviation, in pixels, of the Gaussian that blurs the edges. */
    final double blur;

    /** The usual distance from a pixel beside an edge to the farthest of its four neighbours in colour. */
    final double noise;

    private final DoubleList contrasts = new DoubleList();
    private final DoubleList blurs = new DoubleList();
    private final DoubleList darkNoises = new DoubleList();
    private final DoubleList lightNoises = new DoubleList();

    /** The same anywhere in the picture. A drawn one has none, even as a JPEG. */
    final double grain;

    PictureQuality(ColourPlane picture) {
        double[] variations = new double[Math.min(picture.size(), LINES * LINES)];
        for (int i = 0; i < variations.length; i++) {
            int pixel = Quantiles.sampleIndex(i, variations.length, picture.size());
            variations[i] = variation(
                    (along, across) -> picture.get(along, pixel / picture.width + across), pixel % picture.width);
        }
        grain = QUARTILE_TO_MEDIAN * Statistics.quantile(variations, 0.25);
        for (int y = 0; y < picture.height; y += Math.max(1, picture.height / LINES)) {
            int row = y;
            measure((along, across) -> picture.get(along, row + across), picture.width);
        }
        for (int x = 0; x < picture.width; x += Math.max(1, picture.width / LINES)) {
            int column = x;
            measure((along, across) -> picture.get(column + across, along), picture.height);
        }
        IntList strong = new IntList();
        double least = contrasts.size() == 0 ? 0 : Statistics.quantile(contrasts.toArray(), 0.98) / 3;
        for (int edge = 0; edge < contrasts.size(); edge++) {
            if (contrasts.get(edge) >= least) {
                strong.add(edge);
            }
        }
        blur = median(blurs, strong);
        double dark = median(darkNoises, strong);
        double light = median(lightNoises, strong);
        // Details may fill one side of most edges, but noise is on both.
        noise = Math.max(grain, Math.min(Math.max(dark, light), 2 * Math.min(dark, light)));
    }

    /** The median of the values that are known, or 0 if few are. */
    private static double median(DoubleList values, IntList edges) {
        double[] known = Arrays.stream(edges.toArray())
                .mapToDouble(values::get)
                .filter(Double::isFinite)
                .toArray();
        return known.length > 0 ? Statistics.median(known) : 0;
    }

    /** The distance in pixels, at least 1, at which two pixels are no longer much alike through the blur alone. */
    int scale() {
        return (int) Math.max(1, Math.round(blur));
    }

    /** Whether even its wide flat areas are noisy, as those of a scan or a photograph are. */
    boolean isGrainy() {
        return grain > 0;
    }

    /** The distance up to which a colour may be another one with noise. */
    double tolerance() {
        return ALIKE + NOISES * noise;
    }

    /** The distance from which one colour can plainly not stand for another. */
    double noticeable() {
        return Math.max(NOTICEABLE, NOTICEABLE_TOLERANCES * tolerance());
    }

    private void measure(Line line, int length) {
        double before = 0;
        double step = Colours.distance(line.at(0, 0), line.at(1, 0));
        for (int i = 0; i + 1 < length; i++) {
            double after = Colours.distance(line.at(i + 1, 0), line.at(i + 2, 0));
            if (step >= LEAST_STEP + grain && step > before && step >= after) {
                measureEdge(line, i, step);
            }
            before = step;
            step = after;
        }
    }

    /** Measures the edge that is steepest between a pixel and the next, if the line crosses it at 45° or more. */
    private void measureEdge(Line line, int at, double step) {
        int one = line.at(at, 0);
        int other = line.at(at + 1, 0);
        double slant = 0;
        for (int along = at; along <= at + 1; along++) {
            slant += (Colours.share(line.at(along, 1), one, other) - Colours.share(line.at(along, -1), one, other)) / 4;
        }
        if (Math.abs(slant) > 1) {
            return;
        }
        int first = foot(line, at, -1, other, one);
        int last = foot(line, at + 1, 1, one, other);
        double contrast = Colours.distance(line.at(first, 0), line.at(last, 0));
        double spread = contrast / (step * Math.hypot(1, slant) * Math.sqrt(2 * Math.PI));
        contrasts.add(contrast);
        blurs.add(Math.sqrt(Math.max(0, spread * spread - SAMPLING_VARIANCE)));
        int margin = 2 + (int) spread;
        boolean rises = Colours.isDarker(one, other);
        (rises ? darkNoises : lightNoises).add(noiseBeside(line, first - margin, -margin, contrast));
        (rises ? lightNoises : darkNoises).add(noiseBeside(line, last + margin, margin, contrast));
    }

    /** The last pixel, going one way, up to which the colour keeps changing as it does between two others. */
    private static int foot(Line line, int start, int direction, int from, int to) {
        int at = start;
        while (Colours.share(line.at(at + direction, 0), from, to) - Colours.share(line.at(at, 0), from, to) > FOOT) {
            at += direction;
        }
        return at;
    }

    /** The variation at a pixel beside an edge, or NaN if another edge follows there or a stride farther on. */
    private static double noiseBeside(Line line, int at, int stride, double contrast) {
        double variation = variation(line, at);
        double farther = Colours.distance(line.at(at, 0), line.at(at + stride, 0));
        return Math.max(variation, farther) > OTHER_EDGE * contrast ? Double.NaN : variation;
    }

    private static double variation(Line line, int at) {
        int colour = line.at(at, 0);
        double most = 0;
        for (int side = -1; side <= 1; side += 2) {
            most = Math.max(most, Colours.distance(colour, line.at(at + side, 0)));
            most = Math.max(most, Colours.distance(colour, line.at(at, side)));
        }
        return most;
    }

    /** The colours along a row or a column, and beside it. */
    @FunctionalInterface
    private interface Line {
        int at(int along, int across);
    }
}
