package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;

/** Fills the tiny holes that grain and noise leave in ink. The eye of a small loop shows clean paper, and stays. */
final class Pinholes {
    /** A hole that nowhere falls below this coverage is grain. */
    private static final float SHALLOW = 0.25f;

    /** In px²: the largest hole that may be grain. */
    private static final int LARGEST = 24;

    /** A hole of this area in px², or of this share of a speck's, is grain however deep. */
    private static final int TINY = 2;

    private static final double TINY_SHARE = 0.08;

    /** The dull patches of a mottled body may be as large as this share of it. */
    private static final double MOTTLE = 0.25;

    private final Plane coverage;
    private final int usual;
    private final int tiny;

    /** The pixels of every hole that was looked at, and in order those of the last. */
    private final BitSet found = new BitSet();

    private int[] hole = new int[0];

    private Pinholes(Plane coverage, double speck) {
        this.coverage = coverage;
        usual = (int) Math.min(speck, LARGEST);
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
        hole = new int[component.isMottled() && usual > 0 ? Math.max(usual, (int) (MOTTLE * component.area())) : usual];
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
        int start = y * coverage.width + x;
        // Only a hole's top row starts a search, and only once.
        if (coverage.get(x, y - 1) < Ink.EDGE || found.get(start)) {
            return false;
        }
        int size = flood(start);
        for (int i = 0; i < size; i++) {
            coverage.set(hole[i], Math.max(Ink.EDGE, 1 - Math.max(0, coverage.get(hole[i]))));
        }
        return size > 0;
    }

    /** Gathers the hole about a pixel, and returns its size; 0 if it is not a pinhole. */
    private int flood(int start) {
        Set<Integer> members = new HashSet<>();
        members.add(start);
        hole[0] = start;
        float lowest = Ink.EDGE;
        for (int next = 0; next < members.size(); next++) {
            int at = hole[next];
            found.set(at);
            lowest = Math.min(lowest, coverage.get(at));
            // The odd neighbours are those that share a side. Beyond the border a pixel is its own.
            for (int near = 1; near < Plane.NEIGHBOURHOOD; near += 2) {
                int neighbour = coverage.neighbour(at, near);
                boolean more = coverage.get(neighbour) < Ink.EDGE && members.add(neighbour);
                if (neighbour == at
                        || members.size() > (lowest < SHALLOW ? Math.min(tiny, hole.length) : hole.length)) {
                    return 0;
                } else if (more) {
                    hole[members.size() - 1] = neighbour;
                }
            }
        }
        return members.size();
    }
}
