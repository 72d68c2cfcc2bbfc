package org.splinetracer.internal.snap;

import java.util.Arrays;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.DistanceMap;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.PenColours;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * The surroundings of one line or edge as if it were ink on paper, so that a curve can be centred on it as in tracing.
 * A pixel's coverage is 0 at the colour of the ground and 1 at that of the feature, by the {@link PathLevels} of the
 * nearest point. No threshold holds for the whole image. Immutable.
 */
public final class LocalInk {
    /** In sizes of the feature: how far past the reach the ink is known. A tracked end looks about 11 ahead. */
    private static final double MARGIN = 12;

    /** Noisy coverage is blurred until its standard deviation is this, but by no more than a share of the size. */
    private static final double QUIET = 0.07;

    private static final double MOST_BLUR = 0.4;

    /** In pixels: a weaker blur does nothing. */
    private static final double LEAST_BLUR = 0.4;

    /** The coverage is kept within this of the range from 0 to 1, so that a stronger neighbour is not the better match. */
    private static final float OVERSHOOT = 0.25f;

    public final Ink ink;

    /** What a curve settles on in this ink. */
    public final Feature feature;

    /** The standard deviation of the coverage on the feature, before any smoothing. */
    final double clutter;

    private final Appearance appearance;
    private final double contrast;

    /** The ink within a reach of a feature. */
    public LocalInk(SearchImage image, Appearance appearance, double reach) {
        this(image, appearance, reach, 0);
    }

    private LocalInk(SearchImage image, Appearance appearance, double reach, double earlierContrast) {
        this.appearance = appearance;
        if (image.givenInk().isPresent()) {
            ink = image.givenInk().get();
            feature = appearance.polarity == SearchImage.DARK ? appearance.feature.flipped() : appearance.feature;
            contrast = 1;
            clutter = ink.noise();
            return;
        }
        feature = appearance.feature;
        SearchImage.Channel[] channels = image.channels(appearance.polarity == Appearance.EITHER);
        if (appearance.polarity == SearchImage.DARK) {
            channels[0] = (x, y) -> -image.value(x, y);
        }
        PathLevels levels = new PathLevels(channels, appearance, earlierContrast);
        contrast = levels.contrast;
        double margin = reach + MARGIN * feature.size();
        Window window = around(appearance.path, margin, image.window());
        Plane coverage = coverage(channels, levels, window, margin);

        clutter = contrast > 0 ? levels.noise / contrast : 0;
        double noise = clutter;
        // A Gaussian of standard deviation s divides white noise by 2 √π s.
        double blur = Math.min(MOST_BLUR * feature.size(), noise / (2 * Math.sqrt(Math.PI) * QUIET));
        if (blur >= LEAST_BLUR) {
            coverage = Gaussian.blurred(coverage, blur);
            noise /= 2 * Math.sqrt(Math.PI) * blur;
        }
        for (int i = 0; i < coverage.size(); i++) {
            coverage.set(i, Math.max(-OVERSHOOT, Math.min(1 + OVERSHOOT, coverage.get(i))));
        }
        ink = Ink.ofCoverage(window, coverage, noise, isBilevel(image, appearance.path, feature.size()));
    }

    /** The ink of the same feature near a path in another image, such as the next frame. */
    public LocalInk again(SearchImage image, StrokePath expected, Feature sized, double reach) {
        Feature same = appearance.feature.withWidth(sized.size());
        return new LocalInk(image, appearance.again(image, expected, same, reach), reach, contrast);
    }

    /** The path that the ink was measured along, which lies roughly on the feature. It must not be changed. */
    public StrokePath path() {
        return appearance.path;
    }

    /** The colour of the pen that drew a line in this ink, as tracing reads it. A grey image has none to give. */
    OptionalInt colourAlong(SearchImage image, StrokePath line) {
        StrokePath local = FeatureMatch.inInk(line, ink);
        Points points = Points.fromAxes(Arrays.copyOf(local.x, local.size), Arrays.copyOf(local.y, local.size));
        Curve polyline = Curve.of(Spline.fromDPoints(points, 1, Knots.UNIFORM, false));
        return PenColours.paint(
                        Collections.singletonList(polyline), image.scan(), ink, image.looksLight(appearance.polarity))
                .get(0)
                .colour();
    }

    /** The part of an image within a margin of a path. It has a pixel even if the path is far outside. */
    private static Window around(StrokePath path, double margin, Window image) {
        double[] x = Arrays.copyOf(path.x, path.size);
        double[] y = Arrays.copyOf(path.y, path.size);
        Arrays.sort(x);
        Arrays.sort(y);
        return image.within(
                (long) Math.min(image.width() - 1, x[0] - margin),
                (long) Math.min(image.height() - 1, y[0] - margin),
                (long) Math.max(1, x[path.size - 1] + margin + 1),
                (long) Math.max(1, y[path.size - 1] + margin + 1));
    }

    private Plane coverage(SearchImage.Channel[] channels, PathLevels levels, Window window, double margin) {
        StrokePath path = appearance.path;
        Plane coverage = new Plane(window.width(), window.height());
        Mask onPath = new Mask(window.width(), window.height());
        int[] points = new int[coverage.size()];
        for (int i = 0; i < path.size; i++) {
            int pixel = Plane.clamp((int) path.y[i] - window.top(), window.height()) * window.width()
                    + Plane.clamp((int) path.x[i] - window.left(), window.width());
            onPath.set(pixel, true);
            points[pixel] = i;
        }
        double[][] normals = new double[path.size][];
        Arrays.setAll(normals, path::normal);
        DistanceMap distances = new DistanceMap(onPath);
        window.visit((pixel, x, y) -> {
            if (distances.distance(pixel) <= margin) {
                int i = points[distances.nearest(pixel)];
                double across = (x + 0.5 - path.x[i]) * normals[i][0] + (y + 0.5 - path.y[i]) * normals[i][1];
                int side = across > 0 ? PathLevels.LEFT : PathLevels.RIGHT;
                coverage.set(pixel, share(channels, x, y, levels.grounds[side][i], levels.contrasts[side][i]));
            }
        });
        return coverage;
    }

    /** How far a pixel's colour has gone from the ground toward the feature. */
    private static float share(SearchImage.Channel[] channels, int x, int y, double[] ground, double[] contrast) {
        double along = 0;
        for (int c = 0; c < channels.length; c++) {
            along += (channels[c].get(x, y) - ground[c]) * contrast[c];
        }
        double share = along / Vectors.dot(contrast, contrast);
        return Double.isFinite(share) ? (float) share : 0;
    }

    /** Whether the pixels across the path have two values only, so that the edges are staircases. */
    private static boolean isBilevel(SearchImage image, StrokePath path, double size) {
        return IntStream.range(0, path.size)
                        .boxed()
                        .flatMapToDouble(i -> IntStream.rangeClosed(-(int) size, (int) size)
                                .mapToObj(offset -> Vectors.plus(path.point(i), offset, path.normal(i)))
                                .mapToDouble(place -> image.value((int) place[0], (int) place[1])))
                        .distinct()
                        .limit(3)
                        .count()
                == 2;
    }
}
