package org.splinetracer.internal.snap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * What a line or an edge looks like in the image, and roughly where it runs. It is found from a path nearby, by trying
 * each polarity and size with a {@link NormalSearch}. The constants were found by trial on retinas, nerve tissue,
 * photographs and signatures. Immutable.
 */
public final class Appearance {
    /** The polarity of an edge that is told by its colours, and whose darker side may change along it. */
    static final int EITHER = 0;

    /** In pixels: the sizes that are tried. */
    private static final double[] LINE_SIZES = {2, 4, 8, 16, 32, 64};

    private static final double[] EDGE_SIZES = {Feature.EDGE_SIZE, 2 * Feature.EDGE_SIZE};

    /** Responses are compared after division by this power of the size, since shading answers a large filter too. */
    private static final double SIZE_PENALTY = 0.5;

    /** An edge of one polarity is preferred, since it cannot jump to the other side of a thin shape. */
    private static final double EITHER_PENALTY = 0.7;

    /** A response of this share of the usual best scores half, so that a faint line near the path beats a strong one. */
    private static final double HALF_SCORE = 0.5;

    /** Each edge of a line answers nearly as strongly as the line, but an edge answers a line's filter less than this. */
    private static final double LINE_AGAINST_EDGE = 0.6;

    /** Whether the line, or an edge's ink side, is light or dark; or {@link #EITHER}. */
    final int polarity;

    final Feature feature;

    /** The path, moved roughly onto the feature. It must not be changed. */
    final StrokePath path;

    private final double quality;

    private Appearance(SearchImage image, StrokePath rough, Feature feature, int polarity, double reach) {
        this.polarity = polarity;
        this.feature = feature;
        StrokePath even = Settle.evened(rough, feature.step());
        NormalSearch search = new NormalSearch(even, feature, reach);
        float[][] responses = responses(search, image);
        int[] chosen = search.choose(scores(responses));
        path = even.shifted(search.offsets(chosen));
        path.smooth();
        quality = search.quality(responses, chosen)
                * (polarity == EITHER ? EITHER_PENALTY : 1)
                / StrictMath.pow(feature.size(), SIZE_PENALTY);
    }

    /** The line, or the edge for the role of an outline, that shows best within a reach of a path. */
    public static Appearance near(SearchImage image, StrokePath rough, Curve.Role role, double reach) {
        if (role == Curve.Role.OUTLINE) {
            return edgeNear(image, rough, reach);
        }
        IntSummaryStatistics bins = IntStream.of(1, 2, 3)
                .map(quarter -> NearbyLines.binAt(image, rough.point(quarter * rough.size / 4)))
                .summaryStatistics();
        return lineNear(image, rough, reach, image.polarities(), bins.getMin(), bins.getMax());
    }

    /** The same for what a search has found, whose polarity and scale are known. */
    static Appearance along(SearchImage image, LivePath found, Curve.Role role, double reach) {
        return role == Curve.Role.OUTLINE
                ? edgeNear(image, found.path(), reach)
                : lineNear(image, found.path(), reach, new int[] {found.polarity}, found.bin, found.bin);
    }

    /** Only the sizes that suit some reductions of the image are tried, as in the search for a live path. */
    private static Appearance lineNear(
            SearchImage image, StrokePath rough, double reach, int[] polarities, int finestBin, int coarsestBin) {
        DoubleStream sizes = Arrays.stream(LINE_SIZES)
                .filter(size -> size >= LINE_SIZES[0] * finestBin && size <= LineCosts.BROADEST * coarsestBin);
        return best(image, rough, reach, sizes, Feature::stroke, polarities);
    }

    private static Appearance edgeNear(SearchImage image, StrokePath rough, double reach) {
        int inside = insideOf(rough);
        return best(
                image,
                rough,
                reach,
                Arrays.stream(EDGE_SIZES),
                size -> Feature.edge(inside, size),
                edgePolarities(image));
    }

    private static Appearance best(
            SearchImage image,
            StrokePath rough,
            double reach,
            DoubleStream sizes,
            DoubleFunction<Feature> feature,
            int[] polarities) {
        List<Appearance> tried = new ArrayList<>();
        for (double size : image.lineWidth().map(DoubleStream::of).orElse(sizes).toArray()) {
            for (int polarity : polarities) {
                tried.add(new Appearance(image, rough, feature.apply(size), polarity, reach + size / 4));
            }
        }
        return tried.stream()
                .max(Comparator.comparingDouble(one -> one.quality))
                .get();
    }

    /** The ink of a closed curve is its inside, unless the page's ink is given and the curve is round a hole. */
    private static int insideOf(StrokePath path) {
        double area = 0;
        for (int i = 0; i < path.size && path.closed; i++) {
            area += path.x[i] * path.y[path.after(i)] - path.y[i] * path.x[path.after(i)];
        }
        return area > 0 ? -1 : 1;
    }

    private static int[] edgePolarities(SearchImage image) {
        return image.givenInk().isPresent()
                ? new int[] {SearchImage.DARK, SearchImage.LIGHT}
                : new int[] {SearchImage.DARK, SearchImage.LIGHT, EITHER};
    }

    /** Whether a closed path lies on a line, such as a membrane, or round a solid shape. */
    public static Curve.Role roleOf(SearchImage image, StrokePath rough, double reach) {
        Appearance line = near(image, rough, Curve.Role.STROKE, reach);
        Appearance edge = near(image, rough, Curve.Role.OUTLINE, reach);
        return line.quality > LINE_AGAINST_EDGE * edge.quality ? Curve.Role.STROKE : Curve.Role.OUTLINE;
    }

    /** The same kind of feature near another path, as in a later frame, where it may have another size. */
    Appearance again(SearchImage image, StrokePath rough, Feature expected, double reach) {
        return new Appearance(image, rough, expected, polarity, reach);
    }

    private float[][] responses(NormalSearch search, SearchImage image) {
        SearchImage.Channel[] channels = image.channels(polarity == EITHER);
        if (polarity != EITHER) {
            DoubleBinaryOperator signed = (x, y) -> polarity * channels[0].at(x, y);
            return search.responses(signed);
        }
        List<float[][]> each = new ArrayList<>();
        Arrays.stream(channels).forEach(channel -> each.add(search.responses(channel::at)));
        float[][] responses = each.get(0);
        for (int i = 0; i < responses.length; i++) {
            for (int k = 0; k < responses[i].length; k++) {
                double squares = 0;
                for (float[][] channel : each) {
                    squares += channel[i][k] * channel[i][k];
                }
                responses[i][k] = (float) Math.sqrt(squares / each.size());
            }
        }
        return responses;
    }

    /** The responses in units of the usual best one at a point, with the strong ones compressed. */
    private static float[][] scores(float[][] responses) {
        double[] best = new double[responses.length];
        for (int i = 0; i < best.length; i++) {
            for (float response : responses[i]) {
                best[i] = Math.max(best[i], response);
            }
        }
        double half = HALF_SCORE * Statistics.median(best) + Float.MIN_NORMAL;
        float[][] scores = new float[responses.length][responses[0].length];
        for (int i = 0; i < scores.length; i++) {
            for (int k = 0; k < scores[i].length; k++) {
                scores[i][k] = (float) ((1 + HALF_SCORE) * responses[i][k] / (Math.abs(responses[i][k]) + half));
            }
        }
        return scores;
    }
}
