/** Brings a curve that is roughly right onto the ink: snapping, following, and tracking through a stack. */
package org.splinetracer.internal.trace.settle;
