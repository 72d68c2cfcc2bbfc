/** Hooks into ImageJ's own commands, so that curves follow their image and are never discarded unasked. */
package org.splinetracer.internal.imagej.hooks;
