package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.internal.ink.Ink;

/** Prunes the branches that a rough edge leaves on a skeleton, and joins what they cut apart. */
final class Spurs {
    /** In pixels: how far a bump must stand out of the ink at its root to be more than the grid's roughness. */
    private static final double LEAST_REACH = 1.2;

    /** The same as a share of the ink's radius at the root, for broad pens. */
    private static final double LEAST_SHARE = 0.4;

    /** A branch that is finer than this share of the pen is a whisker, and must be the longer the finer it is. */
    private static final double WHISKER = 0.5;

    /** The least that a whisker's length counts for, so that a hairline of two pen widths or more stays. */
    private static final double HAIRLINE = 0.1;

    /** In pen widths, from the middle of the stroke that it stands on: the longest stub. */
    private static final double STUB = 0.8;

    /** The same for one whose ink is not this many standard deviations of the noise above its edge. */
    private static final double FAINT_STUB = 2;

    private static final double CLEAR_OF_NOISE = 2;

    private final double penRadius;

    private Spurs(double penRadius) {
        this.penRadius = penRadius;
    }

    /** Removes the spurs from the list and from their nodes. Afterwards only a ring has a node with two branches. */
    static void prune(List<Branch> branches, double penRadius) {
        for (Branch branch : branches) {
            dissolve(branch.from);
            dissolve(branch.to);
        }
        Spurs spurs = new Spurs(penRadius);
        boolean pruned = true;
        while (pruned) {
            branches.removeIf(branch -> branch.removed);
            pruned = spurs.pruneOnce(branches);
        }
    }

    /** Whether a finished track is a bump on another stroke: one that was too large to prune, but that nothing went on from. */
    static boolean isStub(Track track, Page page) {
        int outer = track.inward(track.freeStart, track.length() / 4);
        boolean faint = page.probe.at(track.x[outer], track.y[outer]) < Ink.EDGE + CLEAR_OF_NOISE * page.noise;
        return track.freeStart != track.freeEnd
                && track.length() < (faint ? FAINT_STUB : STUB) * page.pen + LEAST_REACH;
    }

    /** The least spur goes first, so that one prong of a forked end stays to be the end. */
    private boolean pruneOnce(List<Branch> branches) {
        List<Branch> spurs = new ArrayList<>();
        for (Branch branch : branches) {
            if (prominence(branch) < 1) {
                spurs.add(branch);
            }
        }
        spurs.sort(Comparator.comparingDouble(this::prominence));
        for (Branch spur : spurs) {
            if (!spur.removed && prominence(spur) < 1) {
                Node root = root(spur);
                spur.remove();
                dissolve(root);
            }
        }
        return !spurs.isEmpty();
    }

    private static Node root(Branch branch) {
        return branch.from.isTip() ? branch.to : branch.from;
    }

    /** How far a branch's ink stands out of the disc at its root, in units of the least that counts. */
    private double prominence(Branch branch) {
        if (branch.from.isTip() == branch.to.isTip()) {
            return Double.POSITIVE_INFINITY;
        }
        Node root = root(branch);
        Track chain = branch.chain;
        double reach = 0;
        double radii = branch.across(root).radius;
        int outside = 1;
        for (int i = 0; i < chain.size; i++) {
            double distance = root.distance(chain.x[i], chain.y[i]);
            reach = Math.max(reach, distance + chain.radius[i]);
            if (distance > root.radius) {
                radii += chain.radius[i];
                outside++;
            }
        }
        double fullness = radii / outside / (WHISKER * Math.min(root.radius, penRadius));
        double body = Math.max(HAIRLINE, Math.min(1, fullness * fullness));
        return body * (reach - root.radius) / Math.max(LEAST_REACH, LEAST_SHARE * root.radius);
    }

    /** Makes one branch of the two at a node, if it has just two. The longer takes the shorter. */
    private static void dissolve(Node node) {
        if (node.branches.size() != 2 || node.branches.get(0) == node.branches.get(1)) {
            return;
        }
        int longer = node.branches.get(0).chain.size >= node.branches.get(1).chain.size ? 0 : 1;
        Branch kept = node.branches.get(longer);
        Branch taken = node.branches.get(1 - longer);
        kept.startAt(kept.across(node));
        taken.startAt(node);
        taken.remove();
        node.branches.clear();
        kept.chain.size--;
        kept.chain.addAll(taken.chain);
        kept.to = taken.to;
        kept.to.branches.add(kept);
    }
}
