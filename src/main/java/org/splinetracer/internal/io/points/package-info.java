/** Ordered points from tables, as people and spreadsheets save them. */
package org.splinetracer.internal.io.points;
