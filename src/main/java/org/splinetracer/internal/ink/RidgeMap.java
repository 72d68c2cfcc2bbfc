package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Window;

/** The places where a grey image may have lines, and how strong each is. Nothing may write to its planes. */
public final class RidgeMap implements Foreground {
    private final Ink ink;
    private final Plane strength;
    private final Plane brightness;
    private final boolean dark;
    private final double scale;

    RidgeMap(Ink ink, Plane strength, Plane brightness, boolean dark, double scale) {
        this.ink = ink;
        this.strength = strength;
        this.brightness = brightness;
        this.dark = dark;
        this.scale = scale;
    }

    @Override
    public Window window() {
        return ink.window();
    }

    @Override
    public List<Component> components() {
        return ink.components();
    }

    /** The ridges as ink. It includes ridges that are too faint to be lines, and its widths are the filter's. */
    public Ink ink() {
        return ink;
    }

    /** The strength of the ridge at a point, as a multiple of the threshold at which it counts for a line. */
    public double strength(double x, double y) {
        return strength.at(x, y);
    }

    /** The image itself. */
    public Plane brightness() {
        return brightness;
    }

    /** The image at a point, with the sign that makes it higher on a line than beside it. */
    public double lineness(double x, double y) {
        return dark ? -brightness.at(x, y) : brightness.at(x, y);
    }

    /** Whether the lines are darker than their background. */
    public boolean isDark() {
        return dark;
    }

    /** The scale of the ridge filter in pixels, which is about half the width of a line. */
    public double scale() {
        return scale;
    }
}
