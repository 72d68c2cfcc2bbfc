/** The rows by which the Trace and the export dialogs ask for options. */
package org.splinetracer.internal.imagej.field;
