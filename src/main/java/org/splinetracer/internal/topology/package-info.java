/** How the curves of a drawing belong together: holes in their shapes, and ends at their junctions. */
package org.splinetracer.internal.topology;
