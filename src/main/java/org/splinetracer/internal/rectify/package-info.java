/** Unwarping, background surfaces, and quadrics in stacks. */
package org.splinetracer.internal.rectify;
