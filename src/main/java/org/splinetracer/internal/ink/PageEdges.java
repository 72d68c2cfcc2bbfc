package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Canny;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/**
 * Every edge of a page that stands out from its noise, at the scale that suits the page, and what the strong ones are
 * like. The scale is the standard deviation of the smoothing in pixels, and the detector's lengths are multiples of it.
 * The constants were found by trial on the pages that {@link EdgeClassifier} was fitted on.
 */
final class PageEdges {
    /** In units of the {@link GradientNoise}: the least gradient of an edge, and of one that noise cannot have made. */
    private static final float FAINTEST = 5;

    private static final float CERTAIN = 8;

    /** In multiples of the scale: the shortest chain, and the length of a segment. */
    private static final int SHORTEST = 4;

    static final int SEGMENT = 8;

    /** What is no sharper than this is a slope of the light, not an edge. */
    private static final float SLOPE = 0.14f;

    /** A segment is strong if it has this share of the page's typical strength. */
    private static final float STRONG = 0.7f;

    /** The scale grows by a factor while the strong edges are too soft, or not clear enough of the noise. */
    private static final float GROWTH = 1.4f;

    private static final float SOFT = 0.24f;
    private static final float NOISY = 16;

    /** Against noise, a larger scale must make the edges clearer by this factor. */
    private static final float WORTHWHILE = 1.15f;

    /** The scale grows no more from this many pixels on, nor from this share of the page's shorter side. */
    private static final float LARGE = 5;

    private static final float LARGE_SHARE = 1f / 24;

    /**
     * In light below this share of the paper's, noise and the texture of a dark object would pass for ink if they were
     * scaled up in full.
     */
    private static final float DIMMEST = 0.3f;

    final float scale;
    final Plane smooth;
    final GradientNoise noise;

    /** The brightness of the lighter paper. */
    final float white;

    /** The brightness of the four corner pixels, before the smoothing. */
    final double[] corners;

    /** Whether the ink is lighter than its background in the scan. */
    final boolean glowing;

    /** The segments of each chain, in their order. */
    final List<List<EdgeSegment>> chains = new ArrayList<>();

    /** The strength of the page's main ink: the median over the segments, weighted by their squared strengths. */
    final float typicalStrength;

    /** The edges of that ink. There are none on a blank page. */
    final List<EdgeSegment> strong;

    /** Whether there are edges of some length at this scale or a finer one, even if none is clear enough to be ink. */
    boolean showsSomething;

    /** The edges at the first scale that lifted them clear of the noise, if the scale grew on because they are soft. */
    private @Nullable PageEdges finer;

    private PageEdges(Brightness page, float scale, Predicate<EdgeSegment> counts) {
        this.scale = scale;
        smooth = Gaussian.blurred(page.plane, scale);
        noise = new GradientNoise(page, smooth, scale);
        int right = smooth.width - 1;
        int bottom = smooth.height - 1;
        corners = new double[] {
            page.plane.get(0, 0), page.plane.get(right, 0), page.plane.get(0, bottom), page.plane.get(right, bottom)
        };
        glowing = page.isLight();
        white = Math.max(page.step, new Quantiles(smooth).at(0.95));
        for (int[] chain : Canny.chains(smooth, FAINTEST * noise.usual / scale, (int) (SHORTEST * scale))) {
            chains.add(EdgeSegment.along(chain, smooth, scale));
        }
        // In a scan, a chain of one segment is dust or a camera's hot pixel, which may be far stronger than the ink.
        List<EdgeSegment> certain = chains.stream()
                .flatMap(List::stream)
                .filter(segment -> !segment.isAlone() || page.drawn)
                .filter(segment -> segment.gradient > CERTAIN * noise.usual && segment.sharpness() > SLOPE)
                .filter(counts)
                .collect(Collectors.toList());
        typicalStrength = quantiles(certain, this::strength).byEnergy(0.5);
        certain.removeIf(segment -> strength(segment) < STRONG * typicalStrength);
        strong = certain;
        showsSomething = chains.stream()
                .anyMatch(chain -> chain.size() > 2 && chain.get(1).sharpness() > SLOPE);
    }

    /**
     * The edges of a page.
     *
     * @param counts which segments may stand for its main ink
     */
    static PageEdges of(Brightness page, Predicate<EdgeSegment> counts, Progress progress) {
        PageEdges all = atBestScale(page, counts, progress.part(0, 0.5));
        Optional<DeskEdges> border = DeskEdges.among(all);
        if (!border.isPresent()) {
            return all;
        }
        PageEdges inside = atBestScale(page, counts.and(border.get()::encloses), progress.part(0.5, 1));
        return border.get().surroundsWriting(inside) ? inside : all;
    }

    private static PageEdges atBestScale(Brightness page, Predicate<EdgeSegment> counts, Progress progress) {
        PageEdges edges = new PageEdges(page, 1, counts);
        while (edges.scale < Math.min(LARGE, LARGE_SHARE * Math.min(page.plane.width, page.plane.height))) {
            progress.checkpoint(edges.scale / LARGE);
            boolean soft = !edges.isBlank() && edges.median(EdgeSegment::sharpness) < SOFT;
            if (!soft && edges.clearness() >= NOISY) {
                break;
            }
            PageEdges coarser = new PageEdges(page, GROWTH * edges.scale, counts);
            if (!edges.isBlank() && (soft ? coarser.isBlank() : !coarser.isClearerThan(edges))) {
                break;
            }
            coarser.finer = edges.firstClear().clearness() >= NOISY ? edges.firstClear() : null;
            coarser.showsSomething |= edges.showsSomething;
            edges = coarser;
        }
        return edges;
    }

    /** Edges that barely stand out are seen only in part, so a gain may show in their length alone. */
    private boolean isClearerThan(PageEdges other) {
        return clearness() > WORTHWHILE * other.clearness()
                || strong.size() * scale > WORTHWHILE * other.strong.size() * other.scale;
    }

    /** The edges with no more smoothing than the noise needs. */
    PageEdges firstClear() {
        return finer == null ? this : finer;
    }

    /** The length of the strong edges, in pixels. */
    double strongLength() {
        return strong.stream().mapToInt(EdgeSegment::length).sum();
    }

    /** Whether the light side of an edge may be paper, as that of the grain of a dark desk is not. */
    boolean hasPaper(EdgeSegment segment) {
        return 2 * segment.light > white;
    }

    boolean isBlank() {
        return strong.isEmpty();
    }

    /** The gradient of the strong edges in units of the noise. */
    float clearness() {
        return median(segment -> segment.gradient) / noise.usual;
    }

    /**
     * The gradient of an edge, corrected for the lighting. On paper it is raised in poor light, by as much as the
     * light falls. Bright objects on a dark background differ far more in brightness than inks do, so for them the
     * square root is used.
     */
    float strength(EdgeSegment segment) {
        return glowing
                ? (float) Math.sqrt(segment.gradient)
                : segment.gradient * white / Math.max(segment.light, DIMMEST * white);
    }

    /** The median of a measure over the strong edges. */
    float median(ToDoubleFunction<EdgeSegment> measure) {
        return quantiles(strong, measure).median();
    }

    /** The quantiles of a measure, which is taken only on a sample of the segments. */
    static Quantiles quantiles(List<EdgeSegment> segments, ToDoubleFunction<EdgeSegment> measure) {
        List<EdgeSegment> sample = Quantiles.sample(segments);
        float[] values = new float[sample.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) measure.applyAsDouble(sample.get(i));
        }
        return new Quantiles(values);
    }
}
