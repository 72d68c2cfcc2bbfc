package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;

/**
 * The ink of a scan, separated from its paper. The coverage and the mask are shared: nothing may write to them.
 *
 * <p>The coverage is 0 on the paper and 1 on the ink nearby, however faint that is, and it is not clamped. That of a
 * noisy scan is smoothed.
 */
public final class Ink implements Foreground {
    /** The coverage at the edge of the ink. */
    public static final float EDGE = 0.5f;

    /** In pixels: antialiased edges have less blur than this. */
    public static final double ANTIALIASED_BLUR = 0.55;

    /** They seem to have up to this much where they halve a row of pixels, as those of icons often do. */
    private static final double HALF_COVERED_BLUR = 0.72;

    /** Their coverage has less noise than this, even in a small JPEG. */
    private static final double ANTIALIASED_NOISE = 0.012;

    private final Window window;
    private final Plane coverage;
    private final List<Component> components;
    private final Mask mask;
    private final Quality quality;

    /** Zero until it is asked for. */
    private volatile double penWidth;

    Ink(Plane coverage, List<Component> components, Quality quality) {
        this(Window.of(coverage.width, coverage.height), coverage, components, quality);
    }

    private Ink(Window window, Plane coverage, List<Component> components, Quality quality) {
        this.window = window;
        this.coverage = coverage;
        this.components = Collections.unmodifiableList(components);
        this.quality = quality;

        mask = Mask.of(coverage.width, coverage.height, components);
    }

    /** The ink of a coverage that is already known and free of noise. It takes the plane without a copy. */
    public static Ink ofCoverage(Plane coverage) {
        return ofCoverage(Window.of(coverage.width, coverage.height), coverage);
    }

    /** The same for the coverage of a window of a scan. */
    public static Ink ofCoverage(Window window, Plane coverage) {
        return ofCoverage(window, coverage, 0, false);
    }

    /** The same for a coverage with some {@link #noise}, or from a scan that {@link #isBilevel}. */
    public static Ink ofCoverage(Window window, Plane coverage, double noise, boolean bilevel) {
        Quality quality = bilevel
                ? new Quality(0, 0, Source.BILEVEL, false)
                : new Quality(noise, EdgeBlur.of(coverage), Source.GREY, false);
        return new Ink(window, coverage, Runs.atLeast(coverage, EDGE).components(), quality);
    }

    /** This ink with other components, to which its coverage has been changed. */
    Ink with(List<Component> pieces) {
        return new Ink(window, coverage, pieces, quality);
    }

    /**
     * The ink of a region, cut off at its edge. That of a mask is softened, so that its staircase is not traced.
     *
     * @param part the region's bounds in this ink
     * @param place the same bounds in the scan
     * @param region the pixels within them that count, or null for all
     */
    Ink inside(Window part, Window place, @Nullable Mask region) {
        if (region == null && place.equals(window)) {
            return this;
        }
        Plane cut = part.cut(coverage);
        if (region != null) {
            confine(cut, region);
        }
        return new Ink(place, cut, Runs.atLeast(cut, EDGE).components(), quality);
    }

    private void confine(Plane cut, Mask region) {
        Plane inside = new Plane(cut.width, cut.height);
        inside.fill(1);
        inside.fillOutside(region, 0);
        if (!isBilevel()) {
            inside.smooth();
            inside.smooth();
        }
        for (int i = 0; i < cut.size(); i++) {
            float most = region.get(i) ? inside.get(i) : Math.min(inside.get(i), Math.nextDown(EDGE));
            cut.set(i, most < 1 ? Math.min(cut.get(i), most) : cut.get(i));
        }
    }

    /** Some of the components alone, in the coordinates of a window that holds them. */
    public Ink part(Window window, List<Component> pieces) {
        List<Component> moved = new ArrayList<>();
        pieces.forEach(piece -> moved.add(piece.moved(-window.left(), -window.top())));
        Ink part = new Ink(window, window.cut(coverage), moved, quality);
        window.visit((i, x, y) -> {
            if (!part.mask.get(i) && holds(x, y)) {
                part.coverage.set(i, 0);
            }
        });
        return part;
    }

    @Override
    public Window window() {
        return window;
    }

    public int width() {
        return coverage.width;
    }

    public int height() {
        return coverage.height;
    }

    /** The coverage of each pixel. */
    public Plane coverage() {
        return coverage;
    }

    /** The bilinear coverage, where pixel (i, j) has its centre at (i + 0.5, j + 0.5) and the border is extended. */
    public double at(double x, double y) {
        return coverage.at(x, y);
    }

    /** The pixels of the components, where the coverage reaches {@link #EDGE}. */
    public Mask mask() {
        return mask;
    }

    /** Whether a pixel belongs to a component. None outside the image does. */
    public boolean holds(int x, int y) {
        return mask.holds(x, y);
    }

    /** The pieces of ink, without specks, in the order of their first pixels. */
    @Override
    public List<Component> components() {
        return components;
    }

    /** The standard deviation of the coverage on paper. */
    public double noise() {
        return quality.noise;
    }

    /** The standard deviation, in pixels, of the Gaussian that blurs the edges; 0 if bilevel. */
    public double blur() {
        return quality.blur;
    }

    /** The standard deviation, in pixels, by which the noise moves an edge. */
    public double jitter() {
        return Math.sqrt(2 * Math.PI) * quality.blur * quality.noise;
    }

    /** Whether the scan has two values only, so that the coverage is 0 or 1. */
    public boolean isBilevel() {
        return quality.source == Source.BILEVEL;
    }

    /** Whether the ink looks lighter than the paper. */
    public boolean isLight() {
        return quality.light;
    }

    /** The typical width of the lines in pixels, at least 1: see {@link PenWidth}. */
    public double penWidth() {
        if (penWidth == 0) {
            penWidth = PenWidth.of(components);
        }
        return penWidth;
    }

    /** Whether the image was drawn rather than scanned, so that it has no dust and no grain. */
    boolean isDrawn() {
        return quality.source == Source.DRAWN;
    }

    /** Whether the edges are smoothed as a computer draws them, which is sharper and cleaner than a scanner sees them. */
    public boolean isAntialiased() {
        return !isBilevel()
                && quality.noise < ANTIALIASED_NOISE
                && quality.blur < (isDrawn() ? HALF_COVERED_BLUR : ANTIALIASED_BLUR);
    }

    /** The kind of image behind a coverage. */
    enum Source {
        GREY,
        BILEVEL,
        DRAWN
    }

    /** What is known of the scan behind a coverage. */
    static final class Quality {
        private final double noise;
        private final double blur;
        private final Source source;
        private final boolean light;

        Quality(double noise, double blur, Source source, boolean light) {
            this.noise = noise;
            this.blur = blur;
            this.source = source;
            this.light = light;
        }
    }
}
