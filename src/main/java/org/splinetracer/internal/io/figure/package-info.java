/** A drawing as ink on a page: the filled and stroked paths that SVG, PDF and PNG all show. */
package org.splinetracer.internal.io.figure;
