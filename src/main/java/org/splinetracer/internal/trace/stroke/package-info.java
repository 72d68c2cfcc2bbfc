/** From ink to the strokes of the pen that left it. */
package org.splinetracer.internal.trace.stroke;
