/**
 * Converts imglib2 images to scans. It is in the plain artifact and not in the plugin's jar, whose own imglib2 is
 * relocated and so would never match the caller's.
 */
package org.splinetracer.imglib;
