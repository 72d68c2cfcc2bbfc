/** The spline file, the one format that keeps everything. */
package org.splinetracer.internal.io.json;
