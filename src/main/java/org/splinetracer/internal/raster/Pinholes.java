package org.splinetracer.internal.raster;

import java.util.ArrayList;
import java.util.List;

/** Fills the tiny holes that grain and noise leave in ink. The eye of a small loop shows clean paper, and stays. */
final class Pinholes {
    /** A hole that nowhere falls below this coverage is grain. */
    private static final float SHALLOW = 0.25f;

    /** In px²: the largest hole that may be grain. */
    private static final int LARGEST = 24;

    /** A hole of this area in px², or of this share of a speck's, is grain however deep. */
    private static final int TINY = 2;

    private static final double TINY_SHARE = 0.08;

    private final Plane coverage;
    private final int[] hole;
    private final int tiny;

    private Pinholes(Plane coverage, double speck) {
        this.coverage = coverage;
        hole = new int[(int) Math.min(speck, LARGEST)];
        tiny = (int) Math.max(TINY, TINY_SHARE * speck);
    }

    /** Raises the holes of no more than the area of a speck to ink, and returns the components as they are then. */
    static List<Component> fill(Plane coverage, List<Component> components, double speck) {
        Pinholes pinholes = new Pinholes(coverage, speck);
        List<Component> filled = new ArrayList<>(components);
        filled.replaceAll(component -> component.holes() == 0 ? component : pinholes.fill(component));
        return filled;
    }

    private Component fill(Component component) {
        Runs runs = new Runs();
        int start = component.runStart(0);
        for (int run = 0; run < component.runCount(); run++) {
            int y = component.runY(run);
            int end = component.runEnd(run);
            boolean more = run + 1 < component.runCount();
            if (more && component.runY(run + 1) == y && isFilled(end, component.runStart(run + 1), y)) {
                continue;
            }
            runs.add(y, start, end);
            start = more ? component.runStart(run + 1) : 0;
        }
        return runs.components().get(0);
    }

    /** Whether the gap between two runs is ink, now that a hole which begins there has been filled. */
    private boolean isFilled(int from, int to, int y) {
        return to - from <= hole.length && (coverage.get(from, y) >= Ink.EDGE || fillFrom(from, y));
    }

    private boolean fillFrom(int x, int y) {
        float[] values = coverage.values;
        int width = coverage.width;
        // Only a hole's top row starts a search.
        if (coverage.get(x, y - 1) < Ink.EDGE) {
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
                    if (size == hole.length || (size >= tiny && lowest < SHALLOW)) {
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
