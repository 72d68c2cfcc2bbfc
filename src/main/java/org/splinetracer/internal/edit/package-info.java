/** Editing without a window: the edits as plain functions of curves, the selection, undo, and the gestures. */
package org.splinetracer.internal.edit;
