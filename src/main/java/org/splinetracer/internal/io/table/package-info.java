/** The columns and rows of measurements and samples, which CSV files and ImageJ's tables both show. */
package org.splinetracer.internal.io.table;
