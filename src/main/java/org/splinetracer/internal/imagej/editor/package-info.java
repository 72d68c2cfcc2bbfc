/** The Spline Tool: the window's side of the editor, with its panel, keys and painting. All on the event thread. */
package org.splinetracer.internal.imagej.editor;
