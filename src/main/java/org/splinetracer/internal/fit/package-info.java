/** Ordered points to a spline. {@link org.splinetracer.internal.fit.Fitter} is the entry point. */
package org.splinetracer.internal.fit;
