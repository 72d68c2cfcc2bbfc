/** Gives a drawing the colour, pen width, rotation, size and order that the export options ask for. */
package org.splinetracer.internal.io.finish;
