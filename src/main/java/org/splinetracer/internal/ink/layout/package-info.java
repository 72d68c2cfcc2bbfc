/** Finds and erases what is on a page besides the handwriting, such as ruled lines, print and the frames of a form. */
package org.splinetracer.internal.ink.layout;
