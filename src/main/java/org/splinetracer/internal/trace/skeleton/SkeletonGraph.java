package org.splinetracer.internal.trace.skeleton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.numeric.IntList;

/** Reads the pixels of a skeleton as a graph. */
public final class SkeletonGraph {
    private final Thinning skeleton;
    private final Map<Integer, SkeletonNode> nodes = new HashMap<>();
    private final IntList nodePixels = new IntList();
    private final List<SkeletonBranch> branches = new ArrayList<>();

    private SkeletonGraph(Thinning skeleton) {
        this.skeleton = skeleton;
    }

    /** The branches of a component's skeleton. There are none if it thins to a point. */
    public static List<SkeletonBranch> of(Component component, Thinning skeleton) {
        return new SkeletonGraph(skeleton).read(skeleton.thin(component));
    }

    private List<SkeletonBranch> read(int[] pixels) {
        for (int pixel : pixels) {
            if (degree(pixel) != 2 && !skeleton.isMarked(pixel)) {
                addNode(pixel);
            }
        }
        if (nodes.isEmpty()) {
            // A ring may start anywhere.
            addNode(pixels[0]);
        }
        for (int i = 0; i < nodePixels.size(); i++) {
            int pixel = nodePixels.get(i);
            for (int rest = skeleton.neighbours(pixel); rest != 0; rest &= rest - 1) {
                int next = skeleton.neighbour(pixel, rest);
                if (!skeleton.isMarked(next)) {
                    follow(pixel, next);
                }
            }
        }
        return branches;
    }

    private int degree(int pixel) {
        return Integer.bitCount(skeleton.neighbours(pixel));
    }

    /** Makes one node of a pixel and of all the forks and tips that it touches. */
    private void addNode(int seed) {
        int first = nodePixels.size();
        skeleton.mark(seed);
        nodePixels.add(seed);
        double x = 0;
        double y = 0;
        double radius = 0;
        for (int i = first; i < nodePixels.size(); i++) {
            int pixel = nodePixels.get(i);
            x += skeleton.x(pixel);
            y += skeleton.y(pixel);
            radius = Math.max(radius, skeleton.radius(pixel));
            for (int rest = skeleton.neighbours(pixel); rest != 0; rest &= rest - 1) {
                int next = skeleton.neighbour(pixel, rest);
                if (!skeleton.isMarked(next) && degree(next) != 2) {
                    skeleton.mark(next);
                    nodePixels.add(next);
                }
            }
        }
        int count = nodePixels.size() - first;
        SkeletonNode node = new SkeletonNode(x / count, y / count, radius);
        for (int i = first; i < nodePixels.size(); i++) {
            nodes.put(nodePixels.get(i), node);
        }
    }

    private void follow(int start, int second) {
        SkeletonNode from = Objects.requireNonNull(nodes.get(start));
        StrokePath chain = new StrokePath(16);
        chain.add(from.x, from.y, from.radius, StrokePath.ALONE);
        int previous = start;
        int pixel = second;
        while (!skeleton.isMarked(pixel)) {
            skeleton.mark(pixel);
            chain.add(skeleton.x(pixel), skeleton.y(pixel), skeleton.radius(pixel), StrokePath.ALONE);
            int both = skeleton.neighbours(pixel);
            int one = skeleton.neighbour(pixel, both);
            int next = one != previous ? one : skeleton.neighbour(pixel, both & (both - 1));
            previous = pixel;
            pixel = next;
        }
        SkeletonNode to = Objects.requireNonNull(nodes.get(pixel));
        chain.add(to.x, to.y, to.radius, StrokePath.ALONE);
        branches.add(new SkeletonBranch(from, to, chain));
    }
}
