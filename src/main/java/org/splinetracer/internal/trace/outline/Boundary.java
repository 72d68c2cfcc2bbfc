package org.splinetracer.internal.trace.outline;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Diagonals;
import org.splinetracer.internal.numeric.IntList;

/**
 * One closed walk along the cracks between a component's pixels and their neighbours. The component lies to the right,
 * so the outer walk is clockwise on the screen, and that of a hole anticlockwise.
 */
public final class Boundary {
    /** The steps east, south, west and north. */
    private static final int[] DX = {1, 0, -1, 0};

    private static final int[] DY = {0, 1, 0, -1};
    private static final int NORTH = 3;

    /** For each crack: x and y of the pixel inside it, and the heading. */
    private final int[] cracks;

    private Boundary(int[] cracks) {
        this.cracks = cracks;
    }

    /** The outer boundary of a component, and then those of its holes. */
    static List<Boundary> of(Component component, Diagonals diagonals) {
        List<Boundary> boundaries = new ArrayList<>();
        boolean[] passed = new boolean[component.runCount()];
        for (int run = 0; run < passed.length; run++) {
            if (!passed[run]) {
                boundaries.add(walk(component, diagonals, run, passed));
            }
        }
        return boundaries;
    }

    /** The outer boundary alone. */
    static Boundary outer(Component component) {
        return walk(component, Diagonals.ALL, 0, new boolean[component.runCount()]);
    }

    /** Walks from the left end of a run, and marks every run whose left end it passes. */
    private static Boundary walk(Component component, Diagonals diagonals, int first, boolean[] passed) {
        IntList cracks = new IntList();
        int x = component.runStart(first);
        int y = component.runY(first);
        int heading = NORTH;
        do {
            if (heading == NORTH) {
                passed[component.runAt(x, y)] = true;
            }
            cracks.add(x);
            cracks.add(y);
            cracks.add(heading);
            int left = (heading + 3) % 4;
            int dx = DX[heading] + DX[left];
            int dy = DY[heading] + DY[left];
            boolean ahead = component.runAt(x + DX[heading], y + DY[heading]) >= 0;
            if (component.runAt(x + dx, y + dy) >= 0
                    && (ahead || diagonals.connect(Math.max(x, x + dx), Math.max(y, y + dy)))) {
                x += dx;
                y += dy;
                heading = left;
            } else if (ahead) {
                x += DX[heading];
                y += DY[heading];
            } else {
                heading = (heading + 1) % 4;
            }
        } while (x != cracks.get(0) || y != cracks.get(1) || heading != NORTH);
        return new Boundary(cracks.toArray());
    }

    /** The number of cracks. */
    public int size() {
        return cracks.length / 3;
    }

    /** The column of the pixel inside a crack. */
    public int x(int crack) {
        return cracks[3 * crack];
    }

    /** The row of the pixel inside a crack. */
    public int y(int crack) {
        return cracks[3 * crack + 1];
    }

    /** The step in x from the pixel inside a crack to the one outside. */
    public int outwardX(int crack) {
        return DY[cracks[3 * crack + 2]];
    }

    /** The same in y. */
    public int outwardY(int crack) {
        return -DX[cracks[3 * crack + 2]];
    }
}
