package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.layout.BlankForm;
import org.splinetracer.internal.io.image.BlankFile;
import org.splinetracer.internal.io.roi.RoiShapes;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Traces an image as its user has set it up: the plane or the channel shown, the selection, and the threshold. */
public final class ImageTracer {
    public static final Option<Boolean> STACK =
            Option.flag("stack", "Traces every slice and frame of the current channel, not only the one shown.");

    /** What decides a trace: {@link #STACK} is listed with the options of the ink, before those of the fit. */
    public static final List<Option<?>> OPTIONS = declared();

    /** What decides the search for signatures, and their curves. Ruled lines and print are always removed. */
    public static final List<Option<?>> SIGNATURE_OPTIONS = Collections.unmodifiableList(Arrays.asList(
            TraceOptions.MODE, TraceOptions.INK, TraceOptions.BLANK, TraceOptions.MIN_SIZE, FitOptions.TOLERANCE));

    private final ImagePlus image;
    private final TraceOptions options;
    private final Optional<Region> selection;
    private final Position shown;
    private final boolean wholeStack;

    /** Records the image's state, but not yet of its pixels. A threshold among the options takes priority. */
    public ImageTracer(ImagePlus image, TraceOptions options, boolean stack) {
        this.image = image;
        ImageProcessor plane = image.getProcessor();
        this.options = takesThreshold(image, options)
                ? options.withThreshold(
                        plane.getMinThreshold() + Scans.signedOffset(image),
                        plane.getMaxThreshold() + Scans.signedOffset(image))
                : options;
        selection = Optional.ofNullable(image.getRoi()).filter(Roi::isArea).map(RoiShapes::region);
        shown = Scans.position(image);
        wholeStack = stack && image.getStackSize() > 1;
    }

    private static List<Option<?>> declared() {
        List<Option<?>> all = new ArrayList<>(TraceOptions.DECLARED);
        all.add(all.indexOf(FitOptions.METHOD), STACK);
        return Collections.unmodifiableList(all);
    }

    /** Whether the image's own threshold decides what is ink. */
    public static boolean takesThreshold(ImagePlus image, TraceOptions options) {
        return image.getProcessor().getMinThreshold() != ImageProcessor.NO_THRESHOLD
                && !options.hasThreshold()
                && options.lines() != TraceOptions.Lines.RIDGES
                && options.mode() != TraceOptions.Mode.LABELS
                && options.mode() != TraceOptions.Mode.COLOURS
                && !(options.mode() == TraceOptions.Mode.AUTO
                        && options.palette().isPresent());
    }

    /** The curves of all the planes, with the record of how the first was traced. */
    public Drawing trace(Progress progress) {
        List<Position> planes = wholeStack ? allPlanes() : Collections.singletonList(shown);
        Optional<BlankForm> blank = BlankFile.read(options);
        Drawing all = trace(planes.get(0), blank, progress.part(0, 1.0 / planes.size()));
        for (int i = 1; i < planes.size(); i++) {
            all = all.plus(
                    trace(planes.get(i), blank, progress.part((double) i / planes.size(), (i + 1.0) / planes.size())));
        }
        return all;
    }

    /** The area that was selected, if there is one. */
    public Optional<Region> selection() {
        return selection;
    }

    /** The boxes of the signatures on the plane shown, whatever the selection. */
    public List<Region> findSignatures(Progress progress) {
        return Tracer.findSignatures(scan(shown), options, BlankFile.read(options), progress);
    }

    /** The signatures of the plane shown, as {@link Tracer#signatures} gives them. */
    public List<Traced> signatures(Optional<List<Region>> boxes, Progress progress) {
        return Tracer.signatures(scan(shown), boxes, options, BlankFile.read(options), progress);
    }

    private List<Position> allPlanes() {
        List<Position> planes = new ArrayList<>();
        for (int frame = 1; frame <= image.getNFrames(); frame++) {
            for (int slice = 1; slice <= image.getNSlices(); slice++) {
                planes.add(Position.of(shown.channel(), slice, frame));
            }
        }
        return planes;
    }

    /** The ink of a whole plane, whatever the selection; an index of 0 stands for the one shown. */
    public Ink ink(Position plane, Progress progress) {
        return InkDetector.inkOf(scan(plane), options, progress);
    }

    /** The same plane, for following and snapping. */
    public SearchImage searchImage(Position plane, Progress progress) {
        return SearchImage.of(scan(plane), options, progress);
    }

    private Scan scan(Position plane) {
        boolean raw = options.hasThreshold() || options.mode() == TraceOptions.Mode.LABELS;
        return raw ? Scans.raw(image, plane) : Scans.of(image, plane);
    }

    private Drawing trace(Position plane, Optional<BlankForm> blank, Progress progress) {
        Scan scan = scan(plane);
        return selection.isPresent()
                ? Tracer.traceInside(scan, selection.get(), options, blank, progress)
                : Tracer.page(scan, options, blank, progress).drawing();
    }

    /** Whether a curve lies where this trace looks: on one of its planes, with its middle in the selection. */
    public boolean covers(Curve curve) {
        Spline spline = curve.spline();
        double[] middle = spline.pointAt((spline.start() + spline.end()) / 2);
        return curve.position().overlaps(wholeStack ? Position.of(shown.channel(), 0, 0) : shown)
                && selection.map(region -> reaches(region, middle)).orElse(true);
    }

    /** An outline that the selection cut runs along its edge, and so lies outside as often as inside. */
    private static boolean reaches(Region region, double[] point) {
        for (int corner = 0; corner < 4; corner++) {
            int x = (int) Math.floor(point[0]) + 2 * (corner % 2) - 1;
            int y = (int) Math.floor(point[1]) + 2 * (corner / 2) - 1;
            if (region.contains(x, y)) {
                return true;
            }
        }
        return region.contains((int) Math.floor(point[0]), (int) Math.floor(point[1]));
    }
}
