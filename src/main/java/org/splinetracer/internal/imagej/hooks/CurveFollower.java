package org.splinetracer.internal.imagej.hooks;

import ij.ImagePlus;
import ij.WindowManager;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.PlaneLayout;
import org.splinetracer.internal.imagej.PlaneMap;
import org.splinetracer.internal.imagej.Recovery;
import org.splinetracer.internal.imagej.RecoveryCopy;
import org.splinetracer.internal.imagej.RoiDrawing;
import org.splinetracer.internal.imagej.UnsavedMark;
import org.splinetracer.internal.numeric.Lists;

/**
 * Carries curves through one of ImageJ's commands: within the image in front, and into the images that the command makes.
 * It takes the exact curves from before the command, and puts them in place of whatever ImageJ has made of their ROIs.
 */
final class CurveFollower {
    /** These work in place, and perhaps on only one plane of a stack. */
    private static final List<String> FILTERS = Arrays.asList("Transformer", "Rotator", "Translator", "Scaler");

    /** These take other images than the one in front. */
    private static final List<String> COMBINERS =
            Arrays.asList("ImagesToStack", "Concatenator", "RGBStackMerge", "StackCombiner");

    /** These may copy planes, which are then recognised by their pixels. */
    private static final List<String> COPIERS =
            Arrays.asList("SubstackMaker", "HyperStackReducer", "Concatenator", "RGBStackMerge");

    /** The classes of the commands that are followed, under {@code ij.plugin}. */
    static final List<String> CLASSES = Lists.concat(
            COMBINERS,
            COPIERS,
            Arrays.asList(("filter.Transformer filter.Rotator"
                            + " filter.Translator filter.ImageProperties Scaler Binner Resizer CanvasResizer Duplicator StackEditor"
                            + " StackReverser StackReducer HyperStackConverter ChannelSplitter ChannelArranger CompositeConverter"
                            + " RGBStackConverter Converter")
                    .split(" ", -1)));

    private final HostCommand command;
    private final ImageState before;
    private final int[] hashes;
    private final List<Integer> appearance;

    /** The curves that the new images have got, counting each copy. */
    private int carried;

    private @Nullable String problem;

    private CurveFollower(HostCommand command, ImagePlus image) {
        this.command = command;
        before = new ImageState(OverlayStore.of(image));
        boolean hashed = FILTERS.contains(command.kind()) || COPIERS.contains(command.kind());
        hashes = hashed ? ImageState.hashes(image, copiedArea()) : new int[0];
        appearance = ImageState.appearance(image);
    }

    /** Of the commands that copy planes, only Make Substack crops them, and only those of a plain stack. */
    private Rectangle copiedArea() {
        boolean crops =
                command.kind().equals("SubstackMaker") && !before.image.isHyperStack() && !before.image.isComposite();
        return crops ? before.selection : before.bounds();
    }

    /** Runs the command. A command that it runs in its turn, as Rotate runs Canvas Size, counts as a part of it. */
    static void run(HostCommand command) {
        List<ImagePlus> open = Overlays.openImages();
        ImagePlus front = WindowManager.getCurrentImage();
        List<CurveFollower> sources = open.stream()
                .filter(image -> image.equals(front) || COMBINERS.contains(command.kind()))
                .filter(image ->
                        Overlays.hasSplines(image) && !OverlayStore.of(image).isSuspended())
                .map(image -> new CurveFollower(command, image))
                .collect(Collectors.toList());
        boolean changed = runAndTellIfChanged(command, sources, front);

        List<ImagePlus> stillOpen = Overlays.openImages();
        List<ImagePlus> made = new ArrayList<>(stillOpen);
        made.removeAll(open);
        made.forEach(result -> carry(sources, result, stillOpen));
        for (CurveFollower source : sources) {
            if (stillOpen.contains(source.before.image) && source.before.image.getProcessor() != null) {
                source.followInPlace(made.isEmpty() && source.before.image.equals(front), changed);
            } else {
                source.noteClosed();
            }
        }
        sources.stream()
                .map(source -> source.problem)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(OverlayStore::warn);
    }

    /** Whether a filter has run shows in the image's flag of changes, even where the pixels came out the same. */
    private static boolean runAndTellIfChanged(
            HostCommand command, List<CurveFollower> sources, @Nullable ImagePlus front) {
        List<OverlayStore> stores =
                sources.stream().map(source -> source.before.store).collect(Collectors.toList());
        if (front == null || sources.isEmpty() || !FILTERS.contains(command.kind())) {
            command.run(stores);
            return false;
        }
        boolean hadChanges = front.changes;
        front.changes = false;
        try {
            command.run(stores);
            return front.changes;
        } finally {
            front.changes |= hadChanges;
        }
    }

    private void followInPlace(boolean wasTarget, boolean flagged) {
        ImagePlus image = before.image;
        boolean ran = wasTarget
                && (flagged
                        || !before.layout.describes(image)
                        || !before.layout.hasArraysOf(image)
                        || !appearance.equals(ImageState.appearance(image)));
        Optional<PixelMotion> motion = ran && !command.kind().equals("Duplicator") ? motionTo(image) : Optional.empty();
        if (!ran && FILTERS.contains(command.kind()) && !overlayIsUntouched()) {
            // A preview that is cancelled at the question about the stack leaves its ROIs behind.
            before.store.restart(before.curves);
            return;
        } else if (!motion.isPresent()) {
            before.store.refresh();
            return;
        }
        long torn = motion.get().countTorn(before.curves);
        if (torn > 0 || (before.layout.isVirtual() && before.layout.describes(image))) {
            problem = cannotFollow()
                    + (torn == 0
                            ? "The stack is virtual, so they stay with its files."
                            : "It moved only a part of the pixels under " + torn
                                    + " of them, and those stay where they were.");
        }
        before.store.move(motion.get().apply(before.curves));
        UndoFollower.remember(before, appearance, command);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean overlayIsUntouched() {
        return Overlays.items(before.image).stream().anyMatch(roi -> roi == before.curves.rois.get(0));
    }

    private Optional<PixelMotion> motionTo(ImagePlus result) {
        try {
            return new PixelMotions(command, before, hashes, result).find();
        } catch (ReflectiveOperationException e) {
            problem = cannotFollow()
                    + "This version of ImageJ does not report what it did, so check them before you measure.";
            return Optional.empty();
        }
    }

    private String cannotFollow() {
        return "The curves of \"" + before.image.getTitle() + "\" cannot all follow "
                + command.name.replace("...", "").trim() + ". ";
    }

    /** Gives a new image the curves of all the images that it was made of. */
    private static void carry(List<CurveFollower> sources, ImagePlus result, List<ImagePlus> stillOpen) {
        RoiDrawing sum = RoiDrawing.EMPTY;
        boolean related = false;
        boolean unsaved = false;
        for (CurveFollower source : sources) {
            Optional<PixelMotion> motion = source.motionTo(result);
            motion =
                    motion.isPresent() ? motion : source.copyOfPlanes(result, !stillOpen.contains(source.before.image));
            RoiDrawing curves =
                    motion.map(found -> found.apply(source.before.curves)).orElse(RoiDrawing.EMPTY);
            source.carried += curves.size();
            related |= motion.isPresent();
            unsaved |= source.before.unsaved && curves.size() > 0;
            sum = sum.plus(curves);
        }
        if (related) {
            OverlayStore store = OverlayStore.withoutReading(result);
            store.restart(sum);
            if (unsaved) {
                store.markUnsaved();
            }
        }
    }

    /** The planes of a new image are known by their arrays, or else by their pixels, or else are the same in other colours. */
    private Optional<PixelMotion> copyOfPlanes(ImagePlus result, boolean closed) {
        PlaneLayout to = new PlaneLayout(result);
        Rectangle area = copiedArea();
        if (to.width != area.width || to.height != area.height) {
            return Optional.empty();
        }
        Optional<PlaneMap> planes = PlaneMap.sharing(before.layout, to);
        if (!planes.isPresent() && COPIERS.contains(command.kind())) {
            planes = matchByPixels(result, to);
        }
        if (!planes.isPresent()
                && before.rgb != (result.getBitDepth() == 24)
                && (closed || !COMBINERS.contains(command.kind()))) {
            planes = PlaneMap.acrossChannels(before.layout, to);
        }
        return planes.map(map -> new PixelMotion(AffineTransform.getTranslateInstance(-area.x, -area.y), map))
                .map(motion -> area.equals(before.bounds()) ? motion : motion.croppedTo(area));
    }

    /** Planes with equal pixels cannot be told apart, so their curves are not carried. */
    private Optional<PlaneMap> matchByPixels(ImagePlus result, PlaneLayout to) {
        int[] copies = ImageState.hashes(result, new Rectangle(to.width, to.height));
        Map<Integer, Long> counts =
                Arrays.stream(hashes).boxed().collect(Collectors.groupingBy(hash -> hash, Collectors.counting()));
        IntPredicate unique = plane -> plane < hashes.length && counts.getOrDefault(hashes[plane], 0L) == 1;
        if (before.curves.drawing.curves().stream()
                .flatMapToInt(curve -> before.layout.planesAt(curve.position()))
                .anyMatch(unique.negate())) {
            problem = cannotFollow()
                    + "Some lie on planes that cannot be distinguished from others, and the new image lacks those.";
        }
        return PlaneMap.matching(
                before.layout,
                plane -> unique.test(plane) ? hashes[plane] : null,
                to,
                plane -> plane < copies.length ? copies[plane] : null);
    }

    /** The command has closed the image. */
    private void noteClosed() {
        if (carried >= before.curves.size()) {
            before.store.withMark(UnsavedMark::clear);
        } else {
            problem = cannotFollow()
                    + (before.unsaved
                            ? "Recover Splines... brings them back."
                            : "They are in the file that they were saved to.");
            if (before.unsaved) {
                Recovery.keep(RecoveryCopy.of(before.store));
            }
        }
    }
}
