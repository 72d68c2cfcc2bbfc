package org.splinetracer.internal.rectify;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.DoubleList;

/** Marked voxels in a box, and the surface of the largest object that they make. */
public final class Voxels {
    private final int[] size;
    private final int[] strides;
    private final BitSet marked = new BitSet();

    /** @throws SplineException if the box has more voxels than can be numbered */
    public Voxels(int width, int height, int depth) {
        if ((long) width * height * depth >= Integer.MAX_VALUE) {
            throw new SplineException("The stack has over two billion voxels: select an area around the object.");
        }
        size = new int[] {width, height, depth};
        strides = new int[] {1, width, width * height, width * height * depth};
    }

    public void mark(int x, int y, int z) {
        marked.set(x + y * strides[1] + z * strides[2]);
    }

    public boolean isEmpty() {
        return marked.isEmpty();
    }

    /**
     * The middle of each face between the largest object and the space around it, where voxel (i, j, k) has its centre
     * at (i + 0.5, j + 0.5, k + 0.5). Holes in a slice count as object. Where the box cuts the object there is no face.
     */
    public Points surfaceOfLargest() {
        BitSet object = filled(largest());
        DoubleList faces = new DoubleList();
        for (int at = object.nextSetBit(0); at >= 0; at = object.nextSetBit(at + 1)) {
            for (int axis = 0; axis < 3; axis++) {
                for (int way = -1; way <= 1; way += 2) {
                    if (hasNeighbour(at, axis, way) && !object.get(at + way * strides[axis])) {
                        for (int k = 0; k < 3; k++) {
                            faces.add(coordinate(at, k) + 0.5 + (k == axis ? 0.5 * way : 0));
                        }
                    }
                }
            }
        }
        return Points.of(3, faces.toArray());
    }

    private BitSet largest() {
        BitSet rest = (BitSet) marked.clone();
        int seed = -1;
        int most = 0;
        for (int at = rest.nextSetBit(0); at >= 0; at = rest.nextSetBit(at + 1)) {
            int count = erase(rest, at, 3);
            seed = count > most ? at : seed;
            most = Math.max(most, count);
        }
        BitSet largest = (BitSet) marked.clone();
        if (seed >= 0) {
            erase(largest, seed, 3);
        }
        largest.xor(marked);
        return largest;
    }

    /** The object with all that cannot be reached from the border of its slice. */
    private BitSet filled(BitSet object) {
        BitSet holes = (BitSet) object.clone();
        holes.flip(0, strides[3]);
        IntPredicate onBorder = at ->
                coordinate(at, 0) % Math.max(1, size[0] - 1) == 0 || coordinate(at, 1) % Math.max(1, size[1] - 1) == 0;
        for (int at = holes.nextSetBit(0); at >= 0; at = holes.nextSetBit(at + 1)) {
            if (onBorder.test(at)) {
                erase(holes, at, 2);
            }
        }
        holes.or(object);
        return holes;
    }

    /** Clears the voxels joined to a seed by faces along the first {@code axes} axes, a run at a time, and counts them. */
    private int erase(BitSet voxels, int seed, int axes) {
        int count = 0;
        Deque<Integer> seeds = new ArrayDeque<>();
        seeds.add(seed);
        while (!seeds.isEmpty()) {
            int at = seeds.remove();
            if (!voxels.get(at)) {
                continue;
            }
            int rowStart = at - coordinate(at, 0);
            int from = at;
            while (from > rowStart && voxels.get(from - 1)) {
                from--;
            }
            int to = at + 1;
            while (to < rowStart + size[0] && voxels.get(to)) {
                to++;
            }
            voxels.clear(from, to);
            count += to - from;
            for (int axis = 1; axis < axes; axis++) {
                for (int way = -1; way <= 1; way += 2) {
                    if (hasNeighbour(at, axis, way)) {
                        addRuns(voxels, from + way * strides[axis], to + way * strides[axis], seeds);
                    }
                }
            }
        }
        return count;
    }

    private static void addRuns(BitSet voxels, int from, int to, Deque<Integer> seeds) {
        for (int at = from; at < to; at++) {
            if (voxels.get(at) && (at == from || !voxels.get(at - 1))) {
                seeds.add(at);
            }
        }
    }

    private int coordinate(int at, int axis) {
        return at / strides[axis] % size[axis];
    }

    private boolean hasNeighbour(int at, int axis, int way) {
        int there = coordinate(at, axis) + way;
        return there >= 0 && there < size[axis];
    }
}
