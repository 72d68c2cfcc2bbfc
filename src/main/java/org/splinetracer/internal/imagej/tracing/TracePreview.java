package org.splinetracer.internal.imagej.tracing;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.field.SliderScale;
import org.splinetracer.options.TraceOptions;

/** Traces the plane that an image shows, and adds the values that only the dialog asks for to what was chosen. */
final class TracePreview {
    private static final int BRIGHTEST_BYTE = 255;

    private final ImagePlus image;
    private final SliderScale values;

    TracePreview(ImagePlus image) {
        this.image = image;
        values = rangeOf(image);
    }

    private static SliderScale rangeOf(ImagePlus image) {
        ImageProcessor plane = image.getProcessor();
        if (plane.getBitDepth() != Short.SIZE && plane.getBitDepth() != Float.SIZE) {
            return SliderScale.linear(0, BRIGHTEST_BYTE).whole();
        }
        ImageStatistics raw = plane.getStats();
        int offset = Scans.signedOffset(image);
        return SliderScale.linear(raw.min + offset, raw.max + offset);
    }

    /** The range of the image's raw values. */
    SliderScale values() {
        return values;
    }

    Drawing of(Settings settings, Progress progress) {
        TraceOptions options = TraceOptions.of(settings);
        Drawing drawing = new ImageTracer(image, options, false).trace(progress);
        Provenance made = drawing.provenance();
        Map<String, String> chosen = new LinkedHashMap<>(made.chosen());
        if (OptionScope.applies(TraceOptions.SENSITIVITY, settings) && !settings.isGiven(TraceOptions.SENSITIVITY)) {
            chosen.put(TraceOptions.SENSITIVITY.name(), settings.text(TraceOptions.SENSITIVITY));
        }
        if (ImageTracer.takesThreshold(image, options)) {
            copy(TraceOptions.THRESHOLD, made, chosen);
            copy(TraceOptions.THRESHOLD_MAX, made, chosen);
            drawing = drawing.withNote("The image's threshold is used.");
        } else if (!options.hasThreshold()
                && OptionScope.applies(TraceOptions.THRESHOLD, withChoices(settings, made))) {
            EdgeLevel.of(drawing, Scans.raw(image, Scans.position(image)))
                    .ifPresent(level ->
                            chosen.put(TraceOptions.THRESHOLD.name(), SliderScale.ABOUT + values.format(level)));
        }
        return drawing.withProvenance(Provenance.of(made.source(), made.command(), made.options(), chosen)
                .withRemoved(made.removed())
                .withDoubts(made.doubts()));
    }

    private static void copy(Option<?> option, Provenance made, Map<String, String> chosen) {
        chosen.put(option.name(), made.options().getOrDefault(option.name(), ""));
    }

    /** The settings with the mode, and the way of finding lines, that the trace chose. */
    private static Settings withChoices(Settings settings, Provenance made) {
        Settings chosen = settings;
        for (Option<?> option : Arrays.asList(TraceOptions.MODE, TraceOptions.LINES)) {
            chosen = chosen.withText(option, made.chosen().getOrDefault(option.name(), settings.text(option)));
        }
        return chosen;
    }
}
