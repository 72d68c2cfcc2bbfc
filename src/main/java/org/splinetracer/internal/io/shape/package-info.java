/** The paths, shapes and holes of other programs as curves, which the readers of ROIs and of SVG share. */
package org.splinetracer.internal.io.shape;
