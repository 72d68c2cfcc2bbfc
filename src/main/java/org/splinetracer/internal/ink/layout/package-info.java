/** What is on a page but is not the writer's, such as rules and the frames of a form. */
package org.splinetracer.internal.ink.layout;
