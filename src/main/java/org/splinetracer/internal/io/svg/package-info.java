/** SVG in and out. */
package org.splinetracer.internal.io.svg;
