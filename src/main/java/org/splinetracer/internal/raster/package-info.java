/** Pixel work: from a scan to its {@link org.splinetracer.internal.raster.Ink}. */
package org.splinetracer.internal.raster;
