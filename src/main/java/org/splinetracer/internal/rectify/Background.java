package org.splinetracer.internal.rectify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.surface.Surface;

/** A smooth surface through a scan's values, one for each colour, that ignores its ink or objects. */
public final class Background {
    /** Which pixels are not background, by their brightness. */
    public enum Ignore {
        AUTO,
        DARK,
        LIGHT,
        NONE
    }

    /** The spans along the longer side, where no spacing is given: enough for a vignette or a soft shadow. */
    public static final int USUAL_SPANS = 8;

    /** With more spans along a side, the solver takes longer than the pixels do. */
    public static final int MOST_SPANS = 64;

    /** Where the light is below this share of its mean, dividing by it would only show noise. */
    private static final float DIMMEST = 0.02f;

    private final Scan scan;
    private final List<Surface> surfaces;

    private Background(Scan scan, List<Surface> surfaces) {
        this.scan = scan;
        this.surfaces = surfaces;
    }

    /**
     * Fits the surface, over the whole scan.
     *
     * @param mask for each pixel, row by row, zero if it is to be left out; or null
     * @param spans the number along the longer side; those along the other are about as long
     * @throws SplineException if too few pixels are left
     */
    public static Background of(Scan scan, byte @Nullable [] mask, int spans, Ignore ignore, Progress progress) {
        double spacing = (double) Math.max(scan.width(), scan.height()) / spans;
        int uSpans = (int) Math.max(1, Math.round(scan.width() / spacing));
        int vSpans = (int) Math.max(1, Math.round(scan.height() / spacing));
        List<Surface> surfaces = new ArrayList<>();
        int channels = Channels.count(scan);
        for (int channel = 0; channel < channels; channel++) {
            Plane plane = Channels.read(scan, channel);
            if (mask != null) {
                plane.fillOutside(new Mask(plane.width, plane.height, mask), Float.NaN);
            }
            BackgroundFit fit = new BackgroundFit(plane, uSpans, vSpans);
            if (ignore == Ignore.NONE) {
                surfaces.add(fit.throughAll());
            } else {
                int side = ignore == Ignore.AUTO
                        ? fit.objectSide()
                        : (ignore == Ignore.DARK) == scan.isInverted() ? 1 : -1;
                surfaces.add(fit.without(side, progress.part((double) channel / channels, (channel + 1.0) / channels)));
            }
        }
        return new Background(scan, surfaces);
    }

    /** The surface as an image: of floats, or in colour. */
    public Scan image() {
        return combine(
                exactType(), (pixels, background, mean) -> System.arraycopy(background, 0, pixels, 0, pixels.length));
    }

    /** The scan less the surface, as floats around zero. Colours cannot be negative, so they keep their mean level. */
    public Scan subtracted() {
        boolean colour = scan.type() == Scan.Type.RGB;
        return combine(exactType(), (pixels, background, mean) -> {
            float level = colour ? mean : 0;
            for (int x = 0; x < pixels.length; x++) {
                pixels[x] += level - background[x];
            }
        });
    }

    /**
     * The scan as it would look under even light of the same mean, in its own type.
     *
     * @throws SplineException unless the surface is above zero on average
     */
    public Scan divided() {
        // Under an inverting table, an 8-bit value says how much light is missing.
        float black = scan.isInverted() && scan.type() == Scan.Type.BYTE ? 0xff : 0;
        float sign = black > 0 ? -1 : 1;
        if (surfaces.stream().allMatch(surface -> sign * (mean(surface) - black) <= 0)) {
            throw new SplineException("The background is not above zero, so it cannot be divided by: subtract it.");
        }
        return combine(scan.type(), (pixels, background, mean) -> {
            float light = sign * (mean - black);
            for (int x = 0; light > 0 && x < pixels.length; x++) {
                pixels[x] =
                        black + (pixels[x] - black) * light / Math.max(sign * (background[x] - black), DIMMEST * light);
            }
        });
    }

    /**
     * The surface in 3D: x and y are calibrated, and z is the value times {@code zScale}. So that it is not mirrored
     * when seen from above, y runs up from the bottom row. Colours count by their mean.
     */
    public Surface heightMap(double zScale) {
        Surface first = surfaces.get(0);
        double[] heights = new double[first.points().size()];
        int columns = first.uKnots().length - first.uDegree() - 1;
        for (Surface surface : surfaces) {
            for (int i = 0; i < heights.length; i++) {
                int flipped = heights.length - columns - i / columns * columns + i % columns;
                heights[flipped] += surface.points().x(i) / surfaces.size();
            }
        }
        Calibration calibration = scan.calibration();
        // The knots are uniform, and so the same from the bottom as from the top.
        return Surface.of(first.uDegree(), first.uKnots(), first.vDegree(), first.vKnots(), Points.of(1, heights))
                .graph()
                .transformed(Affine.scaling(calibration.pixelWidth(), calibration.pixelHeight(), zScale));
    }

    private Scan.Type exactType() {
        return scan.type() == Scan.Type.RGB ? Scan.Type.RGB : Scan.Type.FLOAT;
    }

    private static float mean(Surface surface) {
        // The mean of a Bézier patch is that of its control points, and the spans are of one size.
        return (float) surface.patches().stream()
                .flatMapToDouble(patch -> Arrays.stream(patch.points().toArray()))
                .average()
                .orElse(0);
    }

    private Scan combine(Scan.Type type, RowChange change) {
        List<Plane> planes = new ArrayList<>();
        for (Surface surface : surfaces) {
            Plane plane = Channels.read(scan, planes.size());
            SurfaceGrid grid = SurfaceGrid.ofPixels(surface, plane.width, plane.height);
            float mean = mean(surface);
            Parallel.rows(plane.height, plane.width, (from, to) -> {
                float[] background = new float[plane.width];
                float[] pixels = new float[plane.width];
                for (int y = from; y < to; y++) {
                    grid.readRow(y, 0, background);
                    plane.readRow(y, pixels);
                    change.apply(pixels, background, mean);
                    plane.writeRow(y, pixels);
                }
            });
            planes.add(plane);
        }
        return Channels.merge(planes, type, scan);
    }

    /** What becomes of a row of pixels, in place, given the surface there and its mean. */
    @FunctionalInterface
    private interface RowChange {
        void apply(float[] pixels, float[] background, float mean);
    }
}
