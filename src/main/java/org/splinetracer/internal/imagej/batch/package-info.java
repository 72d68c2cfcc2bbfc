/** The commands that run a batch and review it. */
package org.splinetracer.internal.imagej.batch;
