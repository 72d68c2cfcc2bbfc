package org.splinetracer.internal.ink;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Window;

/** Regions that may touch but do not overlap, each with a label. Several regions may have the same label. */
public final class Labels implements Foreground {
    /** How the pixels along an edge are divided between the regions on its two sides. */
    public interface Coverage {
        /** The share of a pixel that has one label and not the other. It is not clamped. */
        double at(int x, int y, int label, int other);

        /** The standard deviation, in pixels, by which noise moves the edge between two labels. */
        double edgeNoise(int label, int other);
    }

    private final Window window;
    private final LabelMap map;
    private final List<Label> labels;
    private final @Nullable Coverage coverage;
    private final double blur;
    private final List<Component> regions;

    /**
     * The regions of a map, whose labels from 1 are described by a list. The map must not change afterwards.
     *
     * @param blur the standard deviation, in pixels, of the Gaussian that blurs the edges
     * @throws org.splinetracer.base.SplineException if there are more regions, or longer edges, than the limits
     */
    public Labels(Window window, LabelMap map, List<Label> labels, @Nullable Coverage coverage, double blur) {
        this.window = window;
        this.map = map;
        this.labels = labels;
        this.coverage = coverage;
        this.blur = blur;
        regions = map.regions();
        Limit.SHAPES.check(Component.boundaries(components()), "The image");
        Limit.POINTS.check(
                2L * components().stream().mapToInt(Component::runCount).sum(), "The edge of the shapes");
    }

    @Override
    public Window window() {
        return window;
    }

    /** The regions with a label, in the order of their labels. */
    @Override
    public List<Component> components() {
        return regions.stream().filter(region -> map.get(region) != 0).collect(Collectors.toList());
    }

    /** The regions without a label, and then the {@link #components}. */
    public List<Component> regions() {
        return regions;
    }

    /** The number of each pixel's label. Nothing may write to it. */
    public LabelMap map() {
        return map;
    }

    /** The shares along the edges. A segmentation has none. */
    public Optional<Coverage> coverage() {
        return Optional.ofNullable(coverage);
    }

    /** The standard deviation, in pixels, of the Gaussian that blurs the edges; 0 if they are hard. */
    public double blur() {
        return blur;
    }

    /** Some curves with the name and the colour of a component. */
    public List<Curve> labelled(List<Curve> curves, Component component) {
        Label label = labels.get(map.get(component) - 1);
        return curves.stream()
                .map(curve -> label.colour.isPresent() ? curve.withColour(label.colour.getAsInt()) : curve)
                .map(curve -> curve.withName(label.name))
                .collect(Collectors.toList());
    }

    /** The name of a region, and its colour if it has one. */
    public static final class Label {
        private final String name;
        private final OptionalInt colour;

        private Label(String name, OptionalInt colour) {
            this.name = name;
            this.colour = colour;
        }

        /** A label without a colour. */
        public static Label named(String name) {
            return new Label(name, OptionalInt.empty());
        }

        /** The label of a colour, named as #rrggbb. */
        public static Label of(int rgb) {
            return new Label(String.format(Locale.ROOT, "#%06x", rgb & 0xffffff), OptionalInt.of(rgb & 0xffffff));
        }
    }
}
