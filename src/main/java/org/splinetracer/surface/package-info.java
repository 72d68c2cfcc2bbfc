/**
 * Polynomial surfaces: the Bézier {@link org.splinetracer.surface.Patch}, the B-spline {@link
 * org.splinetracer.surface.Surface} with its fit and its mesh, and the {@link org.splinetracer.surface.Quadric}.
 *
 * <p>A net of control points is listed row by row: u runs along a row, and v from row to row. As in {@link
 * org.splinetracer.curve}, every type is an immutable value, lengths are in the unit of the coordinates, and bad input
 * raises {@link org.splinetracer.base.SplineException}.
 */
package org.splinetracer.surface;
