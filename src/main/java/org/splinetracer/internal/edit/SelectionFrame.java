package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.splinetracer.curve.Box;

/** The rectangle around the selected curves, with the handles that scale and rotate them. Immutable. */
public final class SelectionFrame {
    /** From the curves to the frame, in pixels of the screen, so that no handle covers the end of a curve. */
    private static final double PADDING = 14;

    /** From the frame to the handle that rotates. */
    private static final double STEM = 24;

    /** The frame keeps this far inside the image, where its handles can be seen and reached. */
    private static final double BORDER = 8;

    /** Curves that are narrower than this on the screen get no handles to stretch them that way. */
    private static final double LEAST_SIZE = 2;

    /** The curves' own bounds, which the handles scale. */
    final Box bounds;

    private final Box outline;
    private final List<Handle> handles = new ArrayList<>();

    SelectionFrame(Box bounds, Box page, double zoom) {
        this.bounds = bounds;
        double[] min = new double[2];
        double[] max = new double[2];
        boolean[] stretches = new boolean[2];
        for (int axis = 0; axis < 2; axis++) {
            double low = page.min(axis) + BORDER / zoom;
            double high = page.max(axis) - BORDER / zoom;
            min[axis] = Math.min(high - PADDING / zoom, Math.max(low, bounds.min(axis) - PADDING / zoom));
            max[axis] = Math.max(low + PADDING / zoom, Math.min(high, bounds.max(axis) + PADDING / zoom));
            stretches[axis] = (bounds.max(axis) - bounds.min(axis)) * zoom >= LEAST_SIZE;
        }
        outline = Box.of(min, max);
        for (int y = -1; y <= 1; y++) {
            for (int x = -1; x <= 1; x++) {
                if ((x != 0 && stretches[0]) || (y != 0 && stretches[1])) {
                    handles.add(new Handle(PlaneTransforms.at(outline, (x + 1) / 2.0, (y + 1) / 2.0), x, y));
                }
            }
        }
        boolean roomAbove = min[1] - (STEM + BORDER) / zoom >= page.min(1);
        double[] top = PlaneTransforms.at(outline, 0.5, 0);
        handles.add(new Handle(new double[] {top[0], top[1] + (roomAbove ? -STEM : STEM) / zoom}, 0, 0));
    }

    /** The corners, clockwise from the top left. */
    public List<double[]> corners() {
        return Arrays.asList(
                PlaneTransforms.at(outline, 0, 0),
                PlaneTransforms.at(outline, 1, 0),
                PlaneTransforms.at(outline, 1, 1),
                PlaneTransforms.at(outline, 0, 1));
    }

    public List<Handle> handles() {
        return new ArrayList<>(handles);
    }

    boolean holds(Pointer pointer) {
        return outline.distanceTo(pointer.place()) == 0;
    }

    /** The nearest handle within reach. Handles are larger than points, and so is their reach. */
    Optional<Handle> handleUnder(Pointer pointer) {
        return handles.stream()
                .filter(handle -> pointer.distanceTo(handle.place) <= 1.5 * pointer.reach())
                .min(Comparator.comparingDouble(handle -> pointer.distanceTo(handle.place)));
    }

    /** A handle on a corner or a side, or the one that rotates. */
    public static final class Handle {
        private final double[] place;
        private final int x;
        private final int y;

        Handle(double[] place, int x, int y) {
            this.place = place;
            this.x = x;
            this.y = y;
        }

        public double[] place() {
            return place.clone();
        }

        /** The side of the frame that it is on: -1, 0 or 1 along each axis. */
        public double[] direction() {
            return new double[] {x, y};
        }

        public boolean turns() {
            return x == 0 && y == 0;
        }
    }
}
