package org.splinetracer.internal.ink.objects;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.TraceLog;

/** The reasons to doubt a search for objects. */
final class ObjectDoubts {
    /** A background that rises by this share of the objects' height within a radius has edges of its own. */
    private static final double STEEP_BACKGROUND = 0.25;

    /** From this much noise for each pixel of radius on, no blur brings it safely under the objects' half height. */
    private static final double NOISY = 0.12;

    /** An edge that would rise by less than this share of the objects' height within a radius is none. */
    private static final double SOFT_EDGE = 0.9;

    /** An object with a greater misfit, as a share of its area, is far from an ellipse. */
    private static final double ODD = 0.08;

    /** The result is doubtful if this share of its objects is. */
    private static final double MANY = 0.15;

    /** So many doubtful objects are named by their places. */
    private static final int NAMED = 5;

    private ObjectDoubts() {}

    /** Judges an image that shows some blobs. */
    static void ofImage(ObjectSignal signal, Contrast contrast, TraceLog log) {
        if (signal.unclear) {
            log.doubt("The objects were taken to be " + (signal.light ? "light" : "dark")
                    + ", but that is unclear. If the gaps between them were traced, set ink to "
                    + (signal.light ? "dark." : "light."));
        }
        if (contrast.backgroundSlope > STEEP_BACKGROUND) {
            log.doubt(
                    "The background has edges nearly as strong as the objects'. Trace a selection in which it is even.");
        }
        if (contrast.noise > NOISY * contrast.radius) {
            log.doubt("The objects hardly stand out from the noise, so some may be missing or too small.");
        }
    }

    /**
     * Judges the objects, and names the largest of the doubtful ones.
     *
     * @param window where in the scan they lie
     */
    static void ofObjects(Debris debris, Declumping declumping, Window window, TraceLog log) {
        if (debris.steepness < SOFT_EDGE && !debris.objects.isEmpty()) {
            log.doubt(
                    "The objects have no clear edges, so their outlines are arbitrary. A threshold fixes where they end.");
        }
        List<Component> doubtful = debris.objects.stream()
                .filter(object -> declumping.isUnsure(declumping.objects().get(object))
                        || (!object.touchesBorder(window.width(), window.height())
                                && Moments.of(object).misfitShare() > ODD))
                .sorted(Comparator.comparingInt(object -> -object.area()))
                .collect(Collectors.toList());
        if (doubtful.isEmpty()) {
            return;
        }
        String places = doubtful.stream()
                .limit(NAMED)
                .map(Moments::of)
                .map(object ->
                        "(" + (window.left() + (int) object.x()) + ", " + (window.top() + (int) object.y()) + ")")
                .collect(Collectors.joining(", "));
        String sentence =
                doubtful.size() + " of " + debris.objects.size() + " objects may be clumped or cut wrongly: see "
                        + places + (doubtful.size() > NAMED ? " and others." : ".");
        if (doubtful.size() > MANY * debris.objects.size()) {
            log.doubt(sentence + " The editor's Cut and Merge mend them.");
        } else {
            log.note(sentence);
        }
    }
}
