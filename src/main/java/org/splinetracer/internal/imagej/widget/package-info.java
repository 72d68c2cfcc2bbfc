/** Swing components and icons that take their colours and their size from the host. They know nothing of curves. */
package org.splinetracer.internal.imagej.widget;
