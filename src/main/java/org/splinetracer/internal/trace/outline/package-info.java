/** The edges of shapes, of their holes and of labels, as closed splines with their corners. */
package org.splinetracer.internal.trace.outline;
