/** Numerical methods that know nothing of curves: the banded solver, quadrature, roots and vectors. */
package org.splinetracer.internal.numeric;
