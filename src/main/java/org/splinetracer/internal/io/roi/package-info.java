/**
 * ImageJ's ROIs and their files. Only this package knows that ImageJ counts lines and points from the centre of a pixel,
 * and areas from its corner.
 */
package org.splinetracer.internal.io.roi;
