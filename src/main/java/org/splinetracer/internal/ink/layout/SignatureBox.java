package org.splinetracer.internal.ink.layout;

import org.splinetracer.internal.image.Window;

/** Where a signature was found on a page, and how surely. */
public final class SignatureBox {
    public final Window bounds;

    /** The probability that it is one whole signature. */
    public final double probability;

    SignatureBox(Window bounds, double probability) {
        this.bounds = bounds;
        this.probability = probability;
    }

    double area() {
        return (double) bounds.width() * bounds.height();
    }

    /** The area that it has in common with another. */
    double overlap(SignatureBox other) {
        Window common = bounds.around(other.bounds, 0);
        return (double) common.width() * common.height();
    }
}
