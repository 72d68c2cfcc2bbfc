package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;

/** Curves in order, with the size and calibration of the image that they lie on. Immutable. */
public final class Drawing {
    private final List<Curve> curves;
    private final int width;
    private final int height;
    private final Calibration calibration;
    private final Provenance provenance;
    private final List<String> notes;

    private Drawing(
            List<Curve> curves,
            int width,
            int height,
            Calibration calibration,
            Provenance provenance,
            List<String> notes) {
        this.curves = curves;
        this.width = width;
        this.height = height;
        this.calibration = calibration;
        this.provenance = provenance;
        this.notes = notes;
    }

    /**
     * Curves without an image.
     *
     * @throws SplineException if there are too many, or a hole names no other curve
     */
    public static Drawing of(List<Curve> curves) {
        return new Drawing(checked(curves), 0, 0, Calibration.PIXELS, Provenance.NONE, Collections.emptyList());
    }

    /** Curves on an image of the size and calibration of {@code scan}. See {@link #of}. */
    public static Drawing on(Scan scan, List<Curve> curves) {
        return of(curves).withSize(scan.width(), scan.height()).withCalibration(scan.calibration());
    }

    private static List<Curve> checked(List<Curve> given) {
        Limit.CURVES.check(given.size(), "The drawing");
        List<Curve> curves = new ArrayList<>(given);
        for (int i = 0; i < curves.size(); i++) {
            OptionalInt shape = curves.get(i).holeOf();
            if (shape.isPresent()
                    && (shape.getAsInt() < 0 || shape.getAsInt() >= curves.size() || shape.getAsInt() == i)) {
                throw new SplineException("The curve at index " + i + " is a hole of the one at index "
                        + shape.getAsInt() + ", but there is no such other curve.");
            }
        }
        return Collections.unmodifiableList(curves);
    }

    /** The curves: strokes are in writing order. */
    public List<Curve> curves() {
        return curves;
    }

    /** The image's width in pixels, or zero if there is no image. */
    public int width() {
        return width;
    }

    /** The image's height in pixels, or zero if there is no image. */
    public int height() {
        return height;
    }

    /** The size of a pixel. */
    public Calibration calibration() {
        return calibration;
    }

    /** How the drawing was made. */
    public Provenance provenance() {
        return provenance;
    }

    /** Sentences for the user about this result, such as that the page was blank. They are not stored or compared. */
    public List<String> notes() {
        return notes;
    }

    /** This drawing with other curves. See {@link #of}. */
    public Drawing withCurves(List<Curve> newCurves) {
        return new Drawing(checked(newCurves), width, height, calibration, provenance, notes);
    }

    /** This drawing with the curves and notes of {@code other} after its own; holes stay with their shapes. */
    public Drawing plus(Drawing other) {
        List<Curve> all = new ArrayList<>(curves);
        for (Curve curve : other.curves) {
            OptionalInt shape = curve.holeOf();
            all.add(shape.isPresent() ? curve.withHoleOf(OptionalInt.of(shape.getAsInt() + curves.size())) : curve);
        }
        Drawing sum = withCurves(all);
        for (String note : other.notes) {
            sum = sum.withNote(note);
        }
        return sum;
    }

    /**
     * This drawing with only the curves whose indices pass. A hole stays with its shape, and becomes a solid shape if
     * that is left out.
     */
    public Drawing keeping(IntPredicate indices) {
        int[] kept = IntStream.range(0, curves.size()).filter(indices).toArray();
        List<Curve> rest = new ArrayList<>();
        for (int index : kept) {
            Curve curve = curves.get(index);
            int shape = Arrays.binarySearch(kept, curve.holeOf().orElse(-1));
            OptionalInt holeOf = shape < 0 ? OptionalInt.empty() : OptionalInt.of(shape);
            rest.add(holeOf.equals(curve.holeOf()) ? curve : curve.withHoleOf(holeOf));
        }
        return withCurves(rest);
    }

    /**
     * This drawing on an image of another size.
     *
     * @throws SplineException if a size is negative
     */
    public Drawing withSize(int newWidth, int newHeight) {
        if (newWidth < 0 || newHeight < 0) {
            throw new SplineException("An image cannot measure " + newWidth + " x " + newHeight + " pixels.");
        }
        return new Drawing(curves, newWidth, newHeight, calibration, provenance, notes);
    }

    /** This drawing with another calibration. The curves stay in pixels. */
    public Drawing withCalibration(Calibration newCalibration) {
        return new Drawing(curves, width, height, newCalibration, provenance, notes);
    }

    /** This drawing with another record of how it was made. */
    public Drawing withProvenance(Provenance newProvenance) {
        return new Drawing(curves, width, height, calibration, newProvenance, notes);
    }

    /** This drawing with one more note, unless it already has the same. */
    public Drawing withNote(String note) {
        if (notes.contains(note)) {
            return this;
        }
        List<String> all = new ArrayList<>(notes);
        all.add(note);
        return new Drawing(curves, width, height, calibration, provenance, Collections.unmodifiableList(all));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Drawing)) {
            return false;
        }
        Drawing that = (Drawing) other;
        return curves.equals(that.curves)
                && width == that.width
                && height == that.height
                && calibration.equals(that.calibration)
                && provenance.equals(that.provenance);
    }

    @Override
    public int hashCode() {
        return Objects.hash(curves, width, height, calibration, provenance);
    }

    @Override
    public String toString() {
        return "Drawing of " + width + " x " + height + " at " + calibration + ": " + curves;
    }
}
