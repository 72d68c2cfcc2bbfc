/** Following the image between two clicks, and settling a roughly placed curve on it. */
package org.splinetracer.internal.snap;
