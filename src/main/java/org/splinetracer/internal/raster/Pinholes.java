package org.splinetracer.internal.raster;

import java.util.List;

/** Fills the tiny holes that grain and noise leave in ink. The eye of a small loop shows clean paper, and stays. */
final class Pinholes {
    /** A hole that nowhere falls below this coverage is grain. */
    private static final float SHALLOW = 0.25f;

    /** In pixels: a hole of this area is grain however deep. */
    private static final int TINY = 2;

    private final Plane coverage;
    private final int[] hole;

    private Pinholes(Plane coverage, int largest) {
        this.coverage = coverage;
        hole = new int[largest];
    }

    /** Raises the holes of up to {@code largest} pixels to ink, and tells whether there were any. */
    static boolean fill(Plane coverage, List<Component> components, int largest) {
        if (largest < 1) {
            return false;
        }
        Pinholes pinholes = new Pinholes(coverage, largest);
        boolean found = false;
        for (Component component : components) {
            for (int run = 1; run < component.runCount(); run++) {
                int y = component.runY(run);
                int start = component.runEnd(run - 1);
                if (y == component.runY(run - 1) && component.runStart(run) - start <= largest) {
                    found |= pinholes.fillFrom(start, y);
                }
            }
        }
        return found;
    }

    private boolean fillFrom(int x, int y) {
        float[] values = coverage.values;
        int width = coverage.width;
        // Only a hole's top row starts a search.
        if (coverage.get(x, y) >= Ink.EDGE || coverage.get(x, y - 1) < Ink.EDGE) {
            return false;
        }
        hole[0] = y * width + x;
        int size = 1;
        float lowest = Ink.EDGE;
        for (int next = 0; next < size; next++) {
            int at = hole[next];
            lowest = Math.min(lowest, values[at]);
            if (at < width || at >= values.length - width || at % width == 0 || at % width == width - 1) {
                return false;
            }
            for (int side = 0; side < 4; side++) {
                int neighbour = at + (side < 2 ? 1 : width) * (side % 2 == 0 ? 1 : -1);
                if (values[neighbour] < Ink.EDGE && !holds(neighbour, size)) {
                    if (size == hole.length || (size >= TINY && lowest < SHALLOW)) {
                        return false;
                    }
                    hole[size++] = neighbour;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            values[hole[i]] = Math.max(Ink.EDGE, 1 - Math.max(0, values[hole[i]]));
        }
        return true;
    }

    private boolean holds(int pixel, int size) {
        for (int i = 0; i < size; i++) {
            if (hole[i] == pixel) {
                return true;
            }
        }
        return false;
    }
}
