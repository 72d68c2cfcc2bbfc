/** The door to ImageJ: what its commands share, and the conversions between its types and ours. */
package org.splinetracer.internal.imagej;
