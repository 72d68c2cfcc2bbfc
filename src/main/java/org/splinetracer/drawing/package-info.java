/**
 * Immutable documents: the calibrated {@link org.splinetracer.drawing.Scan}, the {@link
 * org.splinetracer.drawing.Drawing} of curves on it, and their measurements.
 *
 * <p>Coordinates are pixels, x to the right and y down. Pixel (i, j) covers [i, i + 1] × [j, j + 1].
 */
package org.splinetracer.drawing;
