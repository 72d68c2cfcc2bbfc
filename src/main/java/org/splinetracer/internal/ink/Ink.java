package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;

/**
 * The ink of a scan, parted from its paper. The coverage and the mask are shared: nothing may write to them.
 *
 * <p>The coverage is 0 on paper and 1 on the page's usual ink, and it is not clamped. Fainter strokes are lifted until
 * their ridge is about 0.85, and a very noisy image is smoothed.
 */
public final class Ink implements Foreground {
    /** The coverage at the edge of the ink. */
    public static final float EDGE = 0.5f;

    private final Window window;
    private final Plane coverage;
    private final List<Component> components;
    private final Mask mask;
    private final Quality quality;
    private final double minSize;
    private final double penWidth;

    Ink(Window window, Plane coverage, List<Component> components, Quality quality, double minSize) {
        this.window = window;
        this.coverage = coverage;
        this.components = Collections.unmodifiableList(components);
        this.quality = quality;
        this.minSize = minSize;
        penWidth = PenWidth.of(components);
        mask = Mask.of(coverage.width, coverage.height, components);
    }

    /** The ink of a coverage that is already known and free of noise. It takes the plane without a copy. */
    public static Ink ofCoverage(Plane coverage) {
        return ofCoverage(Window.of(coverage.width, coverage.height), coverage);
    }

    /** The same for the coverage of a window of a scan. */
    public static Ink ofCoverage(Window window, Plane coverage) {
        double blur = new EdgeBlur(coverage, 1).blur;
        return new Ink(
                window, coverage, Runs.atLeast(coverage, EDGE).components(), new Quality(0, blur, false, false), 0);
    }

    /** Twice the area over the perimeter, which is the width of a long band. */
    public static double penWidth(List<Component> components) {
        double area = 0;
        double perimeter = 0;
        for (Component component : components) {
            area += component.area();
            perimeter += component.perimeter();
        }
        return components.isEmpty() ? 1 : Math.max(1, 2 * area / perimeter);
    }

    /** Some of the components alone, in the coordinates of a window that holds them. */
    public Ink part(Window window, List<Component> pieces) {
        List<Component> moved = new ArrayList<>();
        pieces.forEach(piece -> moved.add(piece.moved(-window.left(), -window.top())));
        Ink part = new Ink(window, window.cut(coverage), moved, quality, minSize);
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

    /** Whether the scan has two values only, so that the coverage is 0 or 1. */
    public boolean isBilevel() {
        return quality.bilevel;
    }

    /** Whether the ink looks lighter than the paper. */
    public boolean isLight() {
        return quality.light;
    }

    /** The usual width of the lines in pixels, at least 1: see {@link PenWidth}. */
    public double penWidth() {
        return penWidth;
    }

    /** The area, in square pixels, below which a piece was dropped as a speck. */
    public double minSize() {
        return minSize;
    }

    /** What is known of the scan behind a coverage. */
    static final class Quality {
        private final double noise;
        private final double blur;
        private final boolean bilevel;
        private final boolean light;

        Quality(double noise, double blur, boolean bilevel, boolean light) {
            this.noise = noise;
            this.blur = blur;
            this.bilevel = bilevel;
            this.light = light;
        }
    }
}
