/**
 * Finds the flat colours of a picture, and the regions that they fill. docs/colours.md describes the steps. Constants
 * that are not derived were found by trial on emoji and logos, as drawn, as JPEGs and as simulated scans and stamps.
 */
package org.splinetracer.internal.ink.palette;
