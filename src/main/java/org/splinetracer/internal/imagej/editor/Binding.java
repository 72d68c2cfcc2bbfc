package org.splinetracer.internal.imagej.editor;

import ij.ImagePlus;
import java.util.Optional;

/** A key that another command has bound on one image. It is a property of the image, and so is freed with it. */
final class Binding {
    private static final String PROPERTY = "spline-tracer.key";

    final int keyCode;
    final String hint;
    final Runnable action;

    Binding(int keyCode, String hint, Runnable action) {
        this.keyCode = keyCode;
        this.hint = hint;
        this.action = action;
    }

    static Optional<Binding> of(ImagePlus image) {
        return Optional.ofNullable(image.getProperty(PROPERTY))
                .filter(Binding.class::isInstance)
                .map(Binding.class::cast);
    }

    void attachTo(ImagePlus image) {
        image.setProperty(PROPERTY, this);
    }
}
