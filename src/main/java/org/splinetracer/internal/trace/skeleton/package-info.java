/** Thins a mask to its skeleton, and reads that as a graph. It knows nothing of pens. */
package org.splinetracer.internal.trace.skeleton;
