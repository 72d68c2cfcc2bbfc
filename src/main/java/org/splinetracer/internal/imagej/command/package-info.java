/** The commands that open, build, trace, fit, export and import. Each gathers options and calls the library. */
package org.splinetracer.internal.imagej.command;
