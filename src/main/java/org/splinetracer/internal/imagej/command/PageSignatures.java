package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.export.CurveSource;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.options.TraceOptions;

/** The traced signatures of an image: the one in its selection, or else those that are found, or else all its handwriting. */
final class PageSignatures implements CurveSource {
    private static final String ALL = "all";

    static final Option<String> SIGNATURE = Option.text(
                    "signature",
                    "N|all",
                    PageSignatures::parse,
                    "Which of the page's signatures to take, in reading order; or all its handwriting.")
            .withDefault("1");

    private final ImageTracer tracer;
    private final Region page;
    private final List<Drawing> found;
    private final boolean searched;
    private @Nullable Drawing handwriting;

    /** @throws SplineException if there is no handwriting */
    PageSignatures(ImagePlus image, TraceOptions options, Progress progress) {
        tracer = new ImageTracer(image, options, false);
        page = Region.rectangle("page", 0, 0, image.getWidth(), image.getHeight());
        Optional<Region> selection = tracer.selection();
        List<Drawing> signatures = selection.isPresent()
                ? Collections.singletonList(traceIn(selection.get(), "The selection", progress))
                : Traced.signaturesAmong(tracer.signatures(Optional.empty(), progress)).stream()
                        .filter(signature -> !signature.curves().isEmpty())
                        .collect(Collectors.toList());
        searched = !selection.isPresent() && !signatures.isEmpty();
        found = signatures.isEmpty()
                ? Collections.singletonList(handwriting(progress)
                        .withNote("All the handwriting was taken, since no signature was found among print."
                                + " To take a part, select it first."))
                : signatures;
    }

    private static String parse(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!word.matches("[1-9]\\d{0,3}|" + ALL)) {
            throw new IllegalArgumentException("a number from 1, or all");
        }
        return word;
    }

    private Drawing traceIn(Region box, String subject, Progress progress) {
        Drawing drawing = tracer.signatures(Optional.of(Collections.singletonList(box)), progress)
                .get(0)
                .drawing();
        if (drawing.curves().isEmpty()) {
            throw new SplineException(
                    subject + " shows no handwriting. Trace Splines... has more ways to find the ink.");
        }
        return drawing;
    }

    private synchronized Drawing handwriting(Progress progress) {
        if (handwriting == null) {
            handwriting = traceIn(page, "The image", progress);
        }
        return handwriting;
    }

    @Override
    public Option<?> option() {
        return SIGNATURE;
    }

    @Override
    public List<String> choices() {
        List<String> choices = new ArrayList<>();
        for (int number = 1; number <= found.size(); number++) {
            choices.add(String.valueOf(number));
        }
        if (searched) {
            choices.add(ALL);
        }
        return choices;
    }

    @Override
    public Drawing curves(Settings settings, Progress progress) {
        String choice = settings.get(SIGNATURE);
        if (choice.equals(ALL)) {
            return searched ? handwriting(progress) : found.get(0);
        }
        int number = Integer.parseInt(choice);
        if (number > found.size()) {
            throw new SplineException("There is no signature " + number + ": the image has " + found.size() + ".");
        }
        Drawing signature = found.get(number - 1);
        return found.size() == 1
                ? signature
                : signature.withNote("This is signature " + number + " of the " + found.size() + " on the page.");
    }

    @Override
    public boolean isNew() {
        return true;
    }
}
