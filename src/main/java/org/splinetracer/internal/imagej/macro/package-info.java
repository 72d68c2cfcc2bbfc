/** The {@code Ext} functions of ImageJ's macro language. Each is a line in a table: a signature and what it does. */
package org.splinetracer.internal.imagej.macro;
