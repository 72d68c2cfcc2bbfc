/** Images and scanned documents, decoded to scans. */
package org.splinetracer.internal.io.image;
