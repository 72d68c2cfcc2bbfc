/** What every menu command shares: options from a dialog or a macro, previews, recording and errors. */
package org.splinetracer.internal.imagej.plugin;
