/**
 * Polynomial curves in any dimension: {@link org.splinetracer.curve.Bezier}, the B-spline {@link
 * org.splinetracer.curve.Spline}, and the interpolating {@link org.splinetracer.curve.TSpline}.
 *
 * <p>Every type is an immutable value, safe to share between threads; arrays are copied on the way in and out. Lengths
 * and accuracies are in the unit of the coordinates. Bad input raises {@link org.splinetracer.base.SplineException},
 * whose message counts points and knots from 0.
 */
package org.splinetracer.curve;
