/** Moves a rough path onto the middle of a line or onto an edge, to a fraction of a pixel, and measures its width. */
package org.splinetracer.internal.trace.centering;
