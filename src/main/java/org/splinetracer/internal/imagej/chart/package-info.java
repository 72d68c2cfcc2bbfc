/** Pictures of measurements: plots along a curve, and the map of curvature over an image. */
package org.splinetracer.internal.imagej.chart;
