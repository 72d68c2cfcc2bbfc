package org.splinetracer.internal.imagej.editor;

import ij.ImagePlus;
import java.util.Optional;

/** A key that another command has bound on one image. It is a property of the image, and so is freed with it. */
final class KeyBinding {
    private static final String PROPERTY = "spline-tracer.key";

    final int keyCode;
    final String hint;
    final Runnable action;

    KeyBinding(int keyCode, String hint, Runnable action) {
        this.keyCode = keyCode;
        this.hint = hint;
        this.action = action;
    }

    static Optional<KeyBinding> of(ImagePlus image) {
        return Optional.ofNullable(image.getProperty(PROPERTY))
                .filter(KeyBinding.class::isInstance)
                .map(KeyBinding.class::cast);
    }

    void attachTo(ImagePlus image) {
        image.setProperty(PROPERTY, this);
    }
}
