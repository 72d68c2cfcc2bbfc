/** The dialog that shows a drawing as it will be exported, and the ways from there to a file and to the clipboard. */
package org.splinetracer.internal.imagej.export;
