/** The command line: arguments in, exit code out. */
package org.splinetracer.internal.cli;
