/**
 * Moves a rough path onto the middle of a line or onto an edge, to a fraction of a pixel, measures its width, restores
 * its corners and fits it.
 */
package org.splinetracer.internal.trace.centering;
