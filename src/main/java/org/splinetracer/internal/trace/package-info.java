/** From a scan to a drawing: the choice between outlines and strokes, regions of a page, and the check of a result. */
package org.splinetracer.internal.trace;
