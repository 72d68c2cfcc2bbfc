/**
 * The service and the commands for Fiji's scripts. They have no menu entries, since Fiji shows ImageJ's, and nothing
 * else in the plugin loads them, since plain ImageJ has no SciJava.
 */
package org.splinetracer.scijava;
