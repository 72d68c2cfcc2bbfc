/** An image's pixels and curves: the conversions between ImageJ's types and ours, and the curves' place in the overlay. */
package org.splinetracer.internal.imagej;
