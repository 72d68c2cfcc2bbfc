/** Files in and out. The classes here choose a format and name the file in every failure; each subpackage reads or writes. */
package org.splinetracer.internal.io;
