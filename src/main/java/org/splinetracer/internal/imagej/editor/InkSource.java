package org.splinetracer.internal.imagej.editor;

import ij.ImagePlus;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.options.TraceOptions;

/**
 * The ink of the plane that an image shows, as its last trace or else its threshold has it, and that plane for following
 * and snapping. Each is kept until something that it depends on changes.
 */
final class InkSource {
    /** Beyond the curves of a page, the misses that are remembered are those of a drag's passing shapes. */
    private static final int MOST_MISFITS = 10_000;

    private final ImagePlus image;
    private final Document document;
    private final ToolSettings settings;
    private final AtomicInteger version = new AtomicInteger();
    private volatile @Nullable Found found;
    private volatile Map.@Nullable Entry<List<Object>, SearchImage> searched;

    InkSource(ImagePlus image, Document document, ToolSettings settings) {
        this.settings = settings;
        this.image = image;
        this.document = document;
    }

    void pixelsChanged() {
        version.incrementAndGet();
        found = null;
        searched = null;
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

    /** Everything that the {@link #searchImage} depends on. */
    List<Object> searchKey() {
        return Arrays.asList(key(), settings.polarity, settings.lineWidth);
    }

    Optional<SearchImage> knownSearchImage() {
        return Optional.ofNullable(searched)
                .filter(last -> last.getKey().equals(searchKey()))
                .map(Map.Entry::getValue);
    }

    /** Copies the plane if that is not known. With a threshold it also finds the ink, which may take seconds. */
    SearchImage searchImage(Progress progress) {
        SearchImage result = knownSearchImage().orElse(null);
        if (result == null) {
            List<Object> key = searchKey();
            TraceOptions options =
                    settings.applyTo(InkDetector.optionsOf(document.drawing().provenance()));
            result = new ImageTracer(image, options, false).searchImage(Position.NONE, progress);
            searched = new AbstractMap.SimpleImmutableEntry<>(key, result);
        }
        return result;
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
