package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.centering.Ray;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Turns a skeleton into centred paths that meet at their true junctions. On the way it undoes two faults of thinning,
 * which splits a crossing into two forks, and gives a sharp corner a stub. The limits were found by trial on line
 * drawings.
 */
final class BranchGraph {
    /** In radii of the junctions' ink: the longest branch inside a crossing, which is one of about 20 degrees. */
    private static final double LONGEST_CROSSING = 8;

    /** In the same radii: how closely the lines of a crossing must pass through one point. */
    private static final double CONCURRENT = 0.35;

    /** In radii of the junction's ink: a free end that is nearer to its junction does not stand out of it. */
    private static final double LONGEST_STUB = 1;

    /** More rounds of centring bring no gain. */
    private static final int ROUNDS = 3;

    private final EdgeProbe probe;
    private final Set<Branch> branches;

    /** The node of each end that is not free. */
    private final Map<Branch.End, NetworkNode> nodes = new LinkedHashMap<>();

    private BranchGraph(List<Branch> all, EdgeProbe probe) {
        this.probe = probe;
        branches = new LinkedHashSet<>(all);
        Map<SkeletonNode, NetworkNode> made = new HashMap<>();
        for (Branch branch : all) {
            attach(branch.start, branch.skeleton.from, made);
            attach(branch.end, branch.skeleton.to, made);
        }
        made.values().forEach(node -> node.locate(probe));
    }

    /** One path from each junction or free end to the next, and a closed one for each ring that meets nothing. */
    static List<StrokePath> paths(List<SkeletonBranch> skeleton, EdgeProbe probe, TraceLog log, Progress progress) {
        List<StrokePath> paths = new ArrayList<>();
        List<SkeletonBranch> open = new ArrayList<>();
        for (SkeletonBranch branch : skeleton) {
            if (branch.from.branches.size() == 2) {
                paths.add(ring(branch.chain, probe));
            } else {
                open.add(branch);
            }
        }
        BranchGraph graph = new BranchGraph(
                Parallel.map(open, (branch, step) -> new Branch(branch, probe), progress.part(0, 0.4)), probe);
        graph.mergeCrossings();
        log.removed(graph.dropStubs(), "stub", "dropped");
        paths.addAll(graph.walk());
        return Parallel.map(paths, (path, step) -> centred(path, probe), progress.part(0.4, 1));
    }

    private static StrokePath ring(StrokePath chain, EdgeProbe probe) {
        chain.size--;
        chain.closed = true;
        return new Centering(probe, chain.medianRadius(0, chain.size - 1)).smoothed(chain);
    }

    private static StrokePath centred(StrokePath path, EdgeProbe probe) {
        return new Centering(probe, path.medianRadius(0, path.size - 1)).centred(path, ROUNDS);
    }

    private void attach(Branch.End end, SkeletonNode onSkeleton, Map<SkeletonNode, NetworkNode> made) {
        if (!end.isFree()) {
            NetworkNode node = made.computeIfAbsent(onSkeleton, NetworkNode::new);
            node.ends.add(end);
            nodes.put(end, node);
        }
    }

    private NetworkNode nodeOf(Branch.End end) {
        return Objects.requireNonNull(nodes.get(end));
    }

    /** Contracts each short branch whose neighbours all point at one place, the shortest first. No loop is lost. */
    private void mergeCrossings() {
        List<Branch> links = new ArrayList<>(branches);
        links.removeIf(branch -> branch.start.isFree() || branch.end.isFree());
        links.sort(Comparator.comparingInt(branch -> branch.skeleton.chain.size));
        for (Branch link : links) {
            NetworkNode from = nodeOf(link.start);
            NetworkNode to = nodeOf(link.end);
            NetworkNode merged = from.mergedWith(to, link);
            boolean isOnlyLink = from.ends.stream()
                            .filter(end -> nodes.get(end.opposite()) == to)
                            .count()
                    == 1;
            if (isOnlyLink
                    && link.skeleton.chain.length() < LONGEST_CROSSING * merged.radius
                    && merged.locate(probe)
                    && merged.misfit() < CONCURRENT * merged.radius) {
                branches.remove(link);
                merged.ends.forEach(end -> nodes.put(end, merged));
            }
        }
    }

    /** Removes each free branch that ends inside its junction, and counts them. Two branches that are left make a corner. */
    private int dropStubs() {
        int before = branches.size();
        for (Branch branch : new ArrayList<>(branches)) {
            if (branch.start.isFree() != branch.end.isFree()) {
                Branch.End root = branch.start.isFree() ? branch.end : branch.start;
                NetworkNode node = nodeOf(root);
                double beyond =
                        StrokePath.norm(root.opposite().ray.x - node.place[0], root.opposite().ray.y - node.place[1]);
                if (node.ends.size() > 2 && beyond < LONGEST_STUB * node.radius) {
                    branches.remove(branch);
                    node.ends.remove(root);
                    node.locate(probe);
                }
            }
        }
        return before - branches.size();
    }

    /** Takes all the branches out of the graph, joined at the nodes where only two meet. */
    private List<StrokePath> walk() {
        List<StrokePath> paths = new ArrayList<>();
        List<Branch> all = new ArrayList<>(branches);
        for (Branch branch : all) {
            for (Branch.End end : new Branch.End[] {branch.start, branch.end}) {
                if (!isCorner(end) && branches.contains(branch)) {
                    paths.add(walkFrom(end));
                }
            }
        }
        for (Branch branch : all) {
            if (branches.contains(branch)) {
                StrokePath ring = walkFrom(branch.start);
                ring.size--;
                ring.closed = true;
                paths.add(ring);
            }
        }
        return paths;
    }

    private boolean isCorner(Branch.End end) {
        return !end.isFree() && nodeOf(end).ends.size() == 2;
    }

    /** A path that has one free end finishes there, so that it runs away from the network. */
    private StrokePath walkFrom(Branch.End first) {
        StrokePath path = new StrokePath(first.branch().core.size + 2);
        Branch.End entry = first;
        while (branches.remove(entry.branch())) {
            // Each part begins with the node that the part before ended with.
            path.size = Math.max(0, path.size - 1);
            path.addAll(extended(entry));
            Branch.End exit = entry.opposite();
            path.freeEnd = exit.isFree();
            if (isCorner(exit)) {
                List<Branch.End> both = nodeOf(exit).ends;
                entry = both.get(1 - both.indexOf(exit));
            }
        }
        path.freeStart = first.isFree();
        if (path.freeStart && !path.freeEnd) {
            path.reverse();
        }
        return path;
    }

    /** The core of a branch from one of its ends on, with both ends taken to their nodes. */
    private StrokePath extended(Branch.End entry) {
        StrokePath path = entry.branch().core.slice(0, entry.branch().core.size);
        if (entry.atStart) {
            path.reverse();
        }
        extend(path, entry);
        path.reverse();
        extend(path, entry.opposite());
        return path;
    }

    /** Takes the last point of a path to the node of an end, first dropping the points that lie past that node. */
    private void extend(StrokePath path, Branch.End end) {
        if (end.isFree()) {
            return;
        }
        double[] place = nodeOf(end).place;
        double radius = end.branch().radius;
        while (path.size > 1
                && Ray.along(path, path.size - 2, path.size - 1).ahead(place[0], place[1]) < Centering.step(radius) / 2
                && end.ray.ahead(path.x[path.size - 1], path.y[path.size - 1])
                        > end.ray.ahead(place[0], place[1]) - radius) {
            path.size--;
        }
        int last = path.size - 1;
        path.kind[last] = path.kind[last] == StrokePath.ALONE ? StrokePath.CROWDED : path.kind[last];
        path.add(place[0], place[1], Math.min(radius, path.radius[last]), StrokePath.CORNER);
    }
}
