/** Traces regions that touch, so that each edge between two of them is fitted once and their outlines tile exactly. */
package org.splinetracer.internal.trace.mosaic;
