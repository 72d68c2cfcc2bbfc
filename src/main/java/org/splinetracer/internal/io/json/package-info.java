/** The spline file, the one format that keeps everything, and GeoJSON. */
package org.splinetracer.internal.io.json;
