/**
 * Many files at once. A {@link org.splinetracer.internal.batch.Job} says what becomes of one file, and a {@link
 * org.splinetracer.internal.batch.Batch} runs it over all of them, for the command line and for ImageJ alike.
 */
package org.splinetracer.internal.batch;
