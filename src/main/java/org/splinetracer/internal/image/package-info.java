/** Planes of pixels, and the filters, morphology and components that work on them. It knows nothing of ink. */
package org.splinetracer.internal.image;
