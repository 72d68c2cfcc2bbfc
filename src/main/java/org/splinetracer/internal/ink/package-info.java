/** The detectors, which say what is ink in a scan, what they left out, and why they may be wrong. */
package org.splinetracer.internal.ink;
