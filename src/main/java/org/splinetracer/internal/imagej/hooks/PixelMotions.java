package org.splinetracer.internal.imagej.hooks;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import ij.plugin.filter.Rotator;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splinetracer.internal.imagej.PlaneLayout;
import org.splinetracer.internal.imagej.PlaneMap;

/**
 * The {@link PixelMotion} of each of ImageJ's geometric commands, from one image to the result, which may be the same image. The
 * maps are those by which ImageJ moves the pixels; it moves ROIs by other, rougher ones, or not at all.
 */
final class PixelMotions {
    /** ImageJ's numbers for two of the ways in which Images to Stack treats images of other sizes. */
    private static final int COPY_CENTRE = 0;

    private static final int COPY_TOP_LEFT = 1;

    private final HostCommand command;
    private final ImageState before;
    private final int[] hashesBefore;
    private final ImagePlus result;
    private final PlaneLayout from;
    private final PlaneLayout to;

    /** Takes the hashes of the planes before the command, if it is one that may move only some of them. */
    PixelMotions(HostCommand command, ImageState before, int[] hashesBefore, ImagePlus result) {
        this.command = command;
        this.before = before;
        this.hashesBefore = hashesBefore;
        this.result = result;
        from = before.layout;
        to = new PlaneLayout(result);
    }

    /** The motion, or nothing if the command moves no pixels within their planes. */
    Optional<PixelMotion> find() throws ReflectiveOperationException {
        switch (command.kind()) {
            case "Transformer":
                return Optional.of(flipOrQuarterTurn());
            case "Rotator":
                return Optional.of(rotation());
            case "Translator":
                return command.isOn("overlayOnly") ? Optional.empty() : Optional.of(translation());
            case "Binner":
                return Optional.of(binning());
            case "CanvasResizer":
                return Optional.of(canvas());
            case "Resizer":
                return Optional.of(resizing());
            case "Scaler":
                return Optional.of(result.equals(before.image) ? scalingInPlace() : resizing());
            case "Duplicator":
                return duplication();
            case "ImagesToStack":
                return stacking();
            default:
                return Optional.empty();
        }
    }

    private PixelMotion flipOrQuarterTurn() {
        Rectangle area = before.selection;
        switch (command.argument) {
            case "fliph":
                return filter(new AffineTransform(-1, 0, 0, 1, 2 * area.getCenterX(), 0), area, 0, 0);
            case "flipv":
                return filter(new AffineTransform(1, 0, 0, -1, 0, 2 * area.getCenterY()), area, 0, 0);
            case "right":
                return new PixelMotion(new AffineTransform(0, 1, -1, 0, from.height, 0), samePlanes());
            default:
                return new PixelMotion(new AffineTransform(0, -1, 1, 0, 0, from.width), samePlanes());
        }
    }

    /** Rotate may first remove the selection, and enlarge the canvas of every plane about its centre. */
    private PixelMotion rotation() {
        Rectangle box = result.getProcessor().getRoi();
        int dx = (to.width - from.width) / 2;
        int dy = (to.height - from.height) / 2;
        AffineTransform map = AffineTransform.getRotateInstance(
                Math.toRadians(Rotator.getAngle()), box.getCenterX(), box.getCenterY());
        map.translate(dx, dy);
        Roi roi = result.getRoi();
        Shape area = roi != null && roi.isArea() ? outline(roi) : before.bounds();
        return filter(map, area, dx, dy).elsewhere(AffineTransform.getTranslateInstance(dx, dy));
    }

    private static Shape outline(Roi roi) {
        ShapeRoi shape = new ShapeRoi(roi);
        return AffineTransform.getTranslateInstance(shape.getXBase(), shape.getYBase())
                .createTransformedShape(shape.getShape());
    }

    /** Without interpolation, the pixels move by whole steps. */
    private PixelMotion translation() throws ReflectiveOperationException {
        double dx = command.number("xOffset");
        double dy = command.number("yOffset");
        AffineTransform map = isInterpolated()
                ? AffineTransform.getTranslateInstance(dx, dy)
                : AffineTransform.getTranslateInstance((int) dx, (int) dy);
        return filter(map, before.selection, 0, 0);
    }

    private PixelMotion scalingInPlace() throws ReflectiveOperationException {
        Rectangle area = before.selection;
        double sx = command.number("xscale");
        double sy = command.number("yscale");
        double x = area.getCenterX() * (1 - sx)
                + (isInterpolated() ? (1 - sx) / 2 : nearestShift(area.width, (int) Math.round(sx * area.width)));
        double y = area.getCenterY() * (1 - sy)
                + (isInterpolated() ? (1 - sy) / 2 : nearestShift(area.height, (int) Math.round(sy * area.height)));
        return filter(new AffineTransform(sx, 0, 0, sy, x, y), area, 0, 0);
    }

    /**
     * The motion of a command that works in place inside an area, on the plane shown or on all. It has worked on all if the
     * macro says so, or if another plane differs from its old pixels, which now lie at an offset.
     */
    private PixelMotion filter(AffineTransform map, Shape area, int dx, int dy) {
        int[] hashes = ImageState.hashes(result, new Rectangle(dx, dy, from.width, from.height));
        boolean all = command.options.matches("(.* )?(stack|process) .*")
                || (result.getCompositeMode() == IJ.COMPOSITE && !command.options.contains("slice"))
                || IntStream.range(0, hashes.length)
                        .anyMatch(plane -> plane != before.shown && hashes[plane] != hashesBefore[plane]);
        // A virtual stack forgets the change when it shows another plane.
        IntPredicate moved = plane -> !from.isVirtual() && (all || plane == before.shown);
        return new PixelMotion(map, samePlanes()).confinedTo(from, moved, area.contains(before.bounds()) ? null : area);
    }

    /** Bin leaves out the rows, the columns and the planes that fill no whole bin. */
    private PixelMotion binning() throws ReflectiveOperationException {
        AffineTransform map =
                AffineTransform.getScaleInstance(1 / command.number("xshrink"), 1 / command.number("yshrink"));
        int depth = (int) command.number("zshrink");
        return new PixelMotion(map, resampled((index, old, count) -> index / depth));
    }

    /** Canvas Size does not expose its offset, but moves the ROIs by it. */
    private PixelMotion canvas() {
        Rectangle2D moved = before.curves.rois.get(0).getFloatBounds();
        return new PixelMotion(
                AffineTransform.getTranslateInstance(
                        Math.rint(moved.getX() - before.firstRoi.getX()),
                        Math.rint(moved.getY() - before.firstRoi.getY())),
                samePlanes());
    }

    /** Crop, Size, and Scale into a new window. */
    private PixelMotion resizing() throws ReflectiveOperationException {
        boolean onePlane = command.kind().equals("Scaler") && !command.isOn("processStack");
        PlaneMap planes = onePlane
                ? PlaneMap.of(from, to, plane -> plane - before.shown)
                : resampled((index, old, count) -> (int) ((index + 0.5) * count / old));
        return resized(before.selection, isInterpolated(), command.isOn("averageWhenDownsizing"), planes);
    }

    private PixelMotion resized(Rectangle area, boolean interpolated, boolean averaging, PlaneMap planes) {
        boolean averaged = averaging && (to.width < area.width || to.height < area.height);
        AffineTransform map = averaged
                ? new AffineTransform()
                : AffineTransform.getTranslateInstance(
                        shift(area.width, to.width, interpolated), shift(area.height, to.height, interpolated));
        map.scale((double) to.width / area.width, (double) to.height / area.height);
        map.translate(-area.x, -area.y);
        PixelMotion motion = new PixelMotion(map, planes);
        return area.equals(before.bounds()) ? motion : motion.croppedTo(area);
    }

    /**
     * How far ImageJ's resampling puts the picture from where a pure scaling would, in new pixels. With interpolation it reads
     * the new pixel i at the old index i / s - 1/4, which is centred only for a scale s of 2.
     */
    private static double shift(int size, int newSize, boolean interpolated) {
        return size == newSize ? 0 : interpolated ? 0.5 - 0.25 * newSize / size : nearestShift(size, newSize);
    }

    /** Without interpolation ImageJ reads the old pixel floor(i / s). For s = p / q that is 1/2 - 1/(2q) off, on average. */
    private static double nearestShift(int size, int newSize) {
        return 0.5
                - 0.5
                        * BigInteger.valueOf(size)
                                .gcd(BigInteger.valueOf(newSize))
                                .doubleValue()
                        / size;
    }

    /** Duplicate gives the selection's bounds or the whole image. It straightens a rotated rectangle, and drops its ROIs. */
    private Optional<PixelMotion> duplication() throws ReflectiveOperationException {
        if (before.image.getRoi() instanceof RotatedRectRoi) {
            return Optional.empty();
        }
        PlaneMap planes;
        if (before.image.isHyperStack() || before.image.isComposite()) {
            double[] first = {command.number("firstC"), command.number("firstZ"), command.number("firstT")};
            planes = PlaneMap.byAxis(from, to, (axis, index) -> index + 1 - (int) first[axis]);
        } else {
            int first = command.isOn("duplicateStack") ? Math.max(0, (int) command.number("first") - 1) : before.shown;
            planes = PlaneMap.of(from, to, plane -> plane - first);
        }
        return Optional.of(resized(to.hasSizeOf(from) ? before.bounds() : before.selection, false, false, planes));
    }

    private Optional<PixelMotion> stacking() throws ReflectiveOperationException {
        int plane = Arrays.asList(command.setting("images", ImagePlus[].class))
                .subList(0, to.size())
                .indexOf(before.image);
        PlaneMap planes = PlaneMap.of(from, to, only -> plane);
        double method = command.number("method");
        if (plane < 0) {
            return Optional.empty();
        } else if (method == COPY_CENTRE || method == COPY_TOP_LEFT) {
            int dx = method == COPY_CENTRE ? (to.width - from.width) / 2 : 0;
            int dy = method == COPY_CENTRE ? (to.height - from.height) / 2 : 0;
            return Optional.of(new PixelMotion(AffineTransform.getTranslateInstance(dx, dy), planes));
        }
        return Optional.of(resized(before.bounds(), true, false, planes));
    }

    private boolean isInterpolated() throws ReflectiveOperationException {
        return command.number("interpolationMethod") != ImageProcessor.NONE;
    }

    private PlaneMap samePlanes() {
        return PlaneMap.of(from, to, plane -> plane);
    }

    /** The new index of a plane along an axis that had {@code old} planes and now has {@code count}. */
    private interface Resampling {
        int target(int index, int old, int count);
    }

    /** ImageJ may turn the frames of a plain stack into slices on the way, so there the axes do not count. */
    private PlaneMap resampled(Resampling rule) {
        if (from.size() == to.size()) {
            return samePlanes();
        } else if (IntStream.range(0, 3).anyMatch(axis -> from.count(axis) == from.size())) {
            return PlaneMap.of(from, to, plane -> rule.target(plane, from.size(), to.size()));
        }
        return PlaneMap.byAxis(
                from,
                to,
                (axis, index) -> from.count(axis) == to.count(axis)
                        ? index
                        : rule.target(index, from.count(axis), to.count(axis)));
    }
}
