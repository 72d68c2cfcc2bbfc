/** Traces lines that branch and meet, each once from junction to junction, and the cells that they enclose. */
package org.splinetracer.internal.trace.network;
