/** The formats that are written and never read back as curves: PDF, PNG, DXF and CSV. */
package org.splinetracer.internal.io.export;
