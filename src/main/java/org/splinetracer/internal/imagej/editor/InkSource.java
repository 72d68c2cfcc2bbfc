package org.splinetracer.internal.imagej.editor;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Misfit;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.options.TraceOptions;

/** The ink of the plane that an image shows, as its last trace or else its threshold has it. Kept until it changes. */
final class InkSource {
    /** Beyond the curves of a page, the misses that are remembered are those of a drag's passing shapes. */
    private static final int MOST_MISFITS = 10_000;

    private final ImagePlus image;
    private final Document document;
    private final AtomicInteger version = new AtomicInteger();
    private volatile @Nullable Found found;

    InkSource(ImagePlus image, Document document) {
        this.image = image;
        this.document = document;
    }

    void pixelsChanged() {
        version.incrementAndGet();
        found = null;
    }

    /** Everything that the ink depends on. */
    List<Object> key() {
        return Arrays.asList(
                version.get(), Scans.position(image), document.drawing().provenance());
    }

    private Optional<Found> known() {
        return Optional.ofNullable(found).filter(last -> last.key.equals(key()));
    }

    boolean isKnown() {
        return known().isPresent();
    }

    /** Finds the ink if it is not known, which may take seconds. */
    Ink ink(Progress progress) {
        Found result = known().orElse(null);
        if (result == null) {
            List<Object> key = key();
            TraceOptions options = InkDetector.optionsOf(document.drawing().provenance());
            result = new Found(key, new ImageTracer(image, options, false).ink(Position.NONE, progress));
            found = result;
        }
        return result.ink;
    }

    /** Where a curve is farthest from the ink, once that is known. For the event thread. */
    Optional<Misfit> misfitOf(Curve curve) {
        return known().flatMap(last -> {
            if (last.misfits.size() > MOST_MISFITS) {
                last.misfits.clear();
            }
            return last.misfits.computeIfAbsent(curve, own -> Misfit.farthest(own, last.ink));
        });
    }

    /** The ink, and what has been measured against it. */
    private static final class Found {
        private final List<Object> key;
        private final Ink ink;
        private final IdentityHashMap<Curve, Optional<Misfit>> misfits = new IdentityHashMap<>();

        Found(List<Object> key, Ink ink) {
            this.key = key;
            this.ink = ink;
        }
    }
}
