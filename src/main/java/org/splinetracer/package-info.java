/** Turns scans and points into C² cubic splines. Start at {@link org.splinetracer.Splines}. */
package org.splinetracer;
