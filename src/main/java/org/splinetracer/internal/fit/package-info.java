/** Ordered points to a spline. {@link org.splinetracer.internal.fit.Fitter} is the way in. */
package org.splinetracer.internal.fit;
