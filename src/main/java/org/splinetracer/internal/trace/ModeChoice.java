package org.splinetracer.internal.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.LabelDetector;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.internal.ink.palette.ColourSurvey;
import org.splinetracer.internal.trace.network.MissedNetwork;
import org.splinetracer.internal.trace.outline.Outlines;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Mode;

/**
 * Resolves the mode {@code auto} in two steps. The scan tells whether it is a segmentation or flat art. If it is
 * neither, its ink tells whether a pen drew it.
 */
final class ModeChoice {
    /** Below these log odds, which are about 3 to 1, the user is told of the other mode. */
    private static final double UNSURE = 1;

    private final Scan scan;
    private final @Nullable Region region;
    private final Mode mode;
    private final @Nullable ColourSurvey survey;

    /** Takes the first step for a region. That is null for the boxes of a form, which are never flat art. */
    ModeChoice(Scan scan, @Nullable Region region, TraceOptions options, TraceLog log, Progress progress) {
        this.scan = scan;
        this.region = region;
        boolean aboutInk =
                !options.ink().equals(TraceOptions.Pen.AUTO) || options.hasThreshold() || Layout.isAskedFor(options);
        ColourSurvey colours = null;
        if (options.mode() == Mode.AUTO && options.palette().isPresent()) {
            mode = Mode.COLOURS;
        } else if (options.mode() == Mode.AUTO && (options.cells() || options.lines() != TraceOptions.Lines.AUTO)) {
            mode = Mode.NETWORK;
        } else if (options.mode() == Mode.AUTO && options.split()) {
            mode = Mode.OUTLINE;
        } else if (options.mode() != Mode.AUTO || aboutInk) {
            mode = options.mode();
        } else if (LabelDetector.isSegmentation(scan)) {
            mode = Mode.LABELS;
        } else {
            colours = region == null
                    ? null
                    : ColourSurvey.of(scan, region.on(Window.of(scan)), progress)
                            .orElse(null);
            mode = region != null && colours != null && needsColours(colours, region, options, progress)
                    ? Mode.COLOURS
                    : Mode.AUTO;
        }
        survey = colours;
        noteOmissions(options, log);
        if (mode != options.mode()) {
            log.chose(TraceOptions.MODE, mode);
        }
    }

    /** Whether a picture is flat art in which fills meet, or whose colours its ink would not keep. */
    private boolean needsColours(ColourSurvey colours, Region area, TraceOptions options, Progress progress) {
        if (!colours.isDrawn() || colours.isFlatArt()) {
            return colours.isFlatArt();
        }
        Ink ink = new InkDetector().detect(scan, area, options, new TraceLog(), progress);
        return colours.isLostIn(ink, false)
                && (ink.components().isEmpty()
                        || (colours.hasSeveralFills() && colours.isLostIn(ink, true))
                        || !new StrokeTrial(ink, options, progress).isPen());
    }

    private void noteOmissions(TraceOptions options, TraceLog log) {
        if (mode == Mode.LABELS && options.mode() == Mode.AUTO && scan.type() == Scan.Type.BYTE) {
            log.note("The image was taken for a segmentation, whose outlines have names but no colours."
                    + " To keep its greys, ask for the mode colours.");
        }
        if (options.cells() && mode != Mode.NETWORK) {
            log.note("Only the mode network gives cells.");
        }
        if (options.split() && mode != Mode.OUTLINE) {
            log.note("Only the mode outline splits objects.");
        }
    }

    /** The mode that was asked for or chosen. It is still {@code auto} if the ink must decide. */
    Mode mode() {
        return mode;
    }

    /** Traces pen-like ink as centerlines, and other ink as outlines. */
    List<Curve> extract(Ink ink, TraceOptions options, TraceLog log, Progress progress) {
        StrokeTrial trial = new StrokeTrial(ink, options, progress.part(0, 0.9));
        boolean pen = trial.isPen();
        if (Math.abs(trial.logOdds) < UNSURE) {
            log.note(
                    pen
                            ? "The ink was taken for pen strokes, but may be shapes or type. If so, ask for the mode outline."
                            : "The ink was taken for shapes or type, but may be pen strokes. If so, ask for the mode centerline.");
        }
        log.chose(TraceOptions.MODE, pen ? Mode.CENTERLINE : Mode.OUTLINE);
        if (survey != null && survey.isLostIn(ink, pen)) {
            log.doubt("The picture has several colours, but was traced as one ink. The mode colours keeps them apart.");
        }
        if (region != null && !options.hasThreshold() && !Layout.isAskedFor(options)) {
            MissedNetwork.report(scan, region, ink, log, progress.part(0, 0));
        }
        if (pen) {
            log.addAll(trial.log);
            return trial.strokes;
        }
        return Outlines.extract(ink, options, log, trial.strokes.isEmpty() ? progress : progress.part(0.9, 1));
    }
}
