/** Curves through the frames of a stack. */
package org.splinetracer.internal.track;
