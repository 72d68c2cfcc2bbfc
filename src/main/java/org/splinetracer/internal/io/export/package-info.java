/** The formats that are written and never read back as curves: PDF, PNG, DXF, CSV and label images. */
package org.splinetracer.internal.io.export;
