package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.RidgeMap;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.topology.CurveEnds;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.internal.trace.centering.BlurCorrection;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.centering.GreyWidths;
import org.splinetracer.internal.trace.centering.PenCorners;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.internal.trace.centering.StrokeFitting;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/**
 * Traces lines as a network: one curve, with its width, from each junction or free end to the next. Curves that meet
 * have exactly the same end point, and a ring that meets nothing is a closed curve. docs/networks.md describes the steps.
 */
public final class Networks {
    /** In scales of the ridge filter: how far texture moves the edge of a ridge. Found by trial on retinas. */
    private static final double RIDGE_JITTER = 0.15;

    /** In the same scales: the tolerance of the fit, which is wide enough not to follow that jitter. */
    private static final double RIDGE_TOLERANCE = 0.25;

    /** In the same scales: the usual width of a ridge. It is not measured, since most ridges are specks of noise. */
    private static final double RIDGE_WIDTH = 1.5;

    /** In pixels: the stretch of a curve that follows its end on to a junction. */
    private static final double EASING = 16;

    private Networks() {}

    /** The network that some ink draws. A dot is a curve whose points coincide. */
    public static List<Curve> ofInk(Ink ink, TraceOptions options, TraceLog log, Progress progress) {
        SmoothedInk page = new SmoothedInk(ink);
        LineSkeleton skeleton = new LineSkeleton(page.ink, page.pen, progress.part(0, 0.2));
        GapClosing.close(skeleton.branches, page.ink, page.pen, page.ink::at, log);
        List<StrokePath> paths = BranchGraph.paths(skeleton.branches, page.probe, log, progress.part(0.2, 0.5));
        paths.replaceAll(path -> PenCorners.restored(path, page.probe));
        paths.forEach(path -> BlurCorrection.apply(path, page.probe));
        skeleton.dots.forEach(dot -> paths.add(page.dot(dot)));
        return curves(paths, ink.window(), page.tolerance(), options, log, progress.part(0.5, 1));
    }

    /** The network of the ridges of a grey image. A line's width is its full width at half its contrast. */
    public static List<Curve> ofRidges(RidgeMap ridges, TraceOptions options, TraceLog log, Progress progress) {
        Ink ink = ridges.ink();
        List<SkeletonBranch> lines = linesOf(ridges, log, progress.part(0, 0.2));
        new FaintLines(ridges).judge(lines, options.sensitivity(), log);
        EdgeProbe probe = new EdgeProbe(ink, ink, RIDGE_JITTER * ridges.scale());
        List<StrokePath> paths = BranchGraph.paths(lines, probe, log, progress.part(0.2, 0.5));
        paths.forEach(path -> GreyWidths.measure(path, ridges.brightness(), ridges.isDark(), ridges.scale()));
        return curves(paths, ink.window(), RIDGE_TOLERANCE * ridges.scale(), options, log, progress.part(0.5, 1));
    }

    /** The skeleton of the ridges that are lines. */
    static List<SkeletonBranch> linesOf(RidgeMap ridges, TraceLog log, Progress progress) {
        double width = RIDGE_WIDTH * ridges.scale();
        List<SkeletonBranch> branches = new LineSkeleton(ridges.ink(), width, progress).branches;
        FaintLines faint = new FaintLines(ridges);
        faint.pruneBranches(branches, log);
        GapClosing.close(branches, ridges.ink(), width, ridges::lineness, log);
        faint.dropPieces(branches, log);
        return branches;
    }

    private static List<Curve> curves(
            List<StrokePath> paths,
            Window image,
            double tolerance,
            TraceOptions options,
            TraceLog log,
            Progress progress) {
        if (paths.isEmpty()) {
            log.note("No line was found.");
            return new ArrayList<>();
        }
        Limit.CURVES.check(paths.size(), "The network");
        FitOptions fit = Extractor.fitOptions(options, tolerance, log);
        List<Curve> branches = Parallel.map(paths, (path, step) -> fitted(path, fit, step), progress);
        return options.cells() ? EnclosedCells.of(branches, image, log, progress.part(1, 1)) : branches;
    }

    /** A fit may leave the ends of its points, so the curve's ends are put back on its junctions. */
    private static Curve fitted(StrokePath path, FitOptions options, Progress progress) {
        Curve curve = StrokeFitting.curve(path, options, progress);
        if (path.closed) {
            return curve;
        }
        Curve started = CurveEnds.eased(curve, true, path.point(0), EASING);
        Curve pinned = CurveEnds.eased(started, false, path.point(path.size - 1), EASING);
        return curve.fit().map(pinned::withFit).orElse(pinned);
    }
}
