/** What the ImageJ commands share, and the conversions between ImageJ's types and ours. */
package org.splinetracer.internal.imagej;
