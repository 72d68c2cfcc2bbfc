package org.splinetracer.internal.ink;

import java.util.List;
import java.util.OptionalInt;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Window;

/** Regions that may touch but do not overlap, each with a label. Several regions may have the same label. */
public final class Labels implements Foreground {
    private final Window window;
    private final List<Component> components;
    private final List<Label> labels;

    /** Regions, and the label of each in the same order. */
    Labels(Window window, List<Component> components, List<Label> labels) {
        this.window = window;
        this.components = components;
        this.labels = labels;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public List<Component> components() {
        return components;
    }

    /** A curve with the name and the colour of the component at an index. */
    public Curve labelled(Curve curve, int component) {
        Label label = labels.get(component);
        return (label.colour.isPresent() ? curve.withColour(label.colour.getAsInt()) : curve).withName(label.name);
    }

    /** The name of a region, and its colour if it has one. */
    static final class Label {
        private final String name;
        private final OptionalInt colour;

        Label(String name, OptionalInt colour) {
            this.name = name;
            this.colour = colour;
        }
    }
}
