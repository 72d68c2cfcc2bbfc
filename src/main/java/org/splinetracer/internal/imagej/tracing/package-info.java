/** The dialog of Trace Splines: the kinds of images, a row for each option, and the report on the preview. */
package org.splinetracer.internal.imagej.tracing;
