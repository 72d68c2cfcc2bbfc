package org.splinetracer.internal.io.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;

/** The box of user units that an {@code svg} or a {@code symbol} shows, against which lengths are taken. */
final class SvgViewport {
    /** The axis of a length that has none, such as a radius. */
    static final int DIAGONAL = 2;

    /** The viewport around the root. A file does not know its size, so a percentage of it is zero. */
    static final SvgViewport UNKNOWN = new SvgViewport(Transforms.IDENTITY, 0, 0, 0, 0);

    /** A viewport in which no share is zero, for counting what a shape is made of. */
    static final SvgViewport UNIT = new SvgViewport(Transforms.IDENTITY, 0, 0, 1, 1);

    private static final String[] ORIGINS = {"x", "y"};
    private static final String[] SIZES = {"width", "height"};
    private static final double MM_PER_PIXEL = Units.MM_PER_INCH / Units.PIXELS_PER_INCH;

    private static final MathContext SIZE_DIGITS = new MathContext(12);

    /** A browser's default font, in pixels. */
    private static final double EM = 16;

    private final Affine toParent;

    /** Its least x and y, and its width and height. */
    private final double[] box;

    private SvgViewport(Affine toParent, double... box) {
        this.toParent = toParent;
        this.box = box;
    }

    /** The viewport that {@code element} sets up inside this one, at the size that {@code sized} gives it. */
    SvgViewport inner(SvgElement element, SvgElement sized) {
        double[] size = new double[2];
        double[] origin = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            String given = (sized.get(SIZES[axis]).isEmpty() ? element : sized).get(SIZES[axis]);
            size[axis] = length(given.isEmpty() || given.equals("auto") ? "100%" : given, axis);
            origin[axis] = length(element.get(ORIGINS[axis]), axis);
        }
        double[] view = new Tokens(element.get("viewBox")).numbers();
        if (view.length != 4 || view[2] <= 0 || view[3] <= 0) {
            return new SvgViewport(Affine.translation(origin), 0, 0, size[0], size[1]);
        }
        String ratio = element.get("preserveAspectRatio");
        double[] scale = scales(size[0] / view[2], size[1] / view[3], ratio);
        for (int axis = 0; axis < 2; axis++) {
            String letter = axis == 0 ? "x" : "Y";
            double share = ratio.contains(letter + "Min") ? 0 : ratio.contains(letter + "Max") ? 1 : 0.5;
            origin[axis] += share * (size[axis] - view[2 + axis] * scale[axis]) - view[axis] * scale[axis];
        }
        return new SvgViewport(Affine.scaling(scale).then(Affine.translation(origin)), view);
    }

    /** The scale along each axis. Where the size along one is not known, the other decides both. */
    private static double[] scales(double across, double down, String ratio) {
        boolean known = across > 0 && down > 0;
        double even = known && !ratio.contains("slice") ? Math.min(across, down) : Math.max(across, down);
        return known && ratio.contains("none") ? new double[] {across, down} : new double[] {even, even};
    }

    Affine toParent() {
        return toParent;
    }

    /** A length in user units, which is zero if the text is empty. */
    double length(String text, int axis) {
        Tokens tokens = new Tokens(text);
        double value = tokens.hasNext() ? tokens.number() : 0;
        String unit = tokens.word().toLowerCase(Locale.ROOT);
        if (unit.isEmpty() || unit.equals("px")) {
            return value;
        } else if (unit.equals("%")) {
            return value / 100 * (axis == DIAGONAL ? Math.hypot(box[2], box[3]) / Math.sqrt(2) : box[2 + axis]);
        } else if (unit.endsWith("em")) {
            return value * EM;
        }
        return value * millimetres(unit).orElseThrow(() -> unknown(text)) / MM_PER_PIXEL;
    }

    private static SplineException unknown(String length) {
        return new SplineException("It has the length \"" + length + "\", whose unit is not known.");
    }

    private static OptionalDouble millimetres(String unit) {
        return unit.equals("pc") ? OptionalDouble.of(Units.MM_PER_INCH / 6) : Units.millimetres(unit);
    }

    /**
     * The drawing on this, the root's viewport. A user unit is a pixel, and has a physical size if the page has. Only a
     * page that starts at the origin can be the image.
     */
    Drawing place(Drawing drawing, SvgElement root) {
        boolean physical = (root.get("width") + " " + root.get("height")).matches("(?i).*(?:mm|cm|in|pt|pc).*");
        double across = toParent.get(0, 0);
        double down = toParent.get(1, 1);
        Calibration calibration = Calibration.PIXELS;
        double[] enlarged = Arrays.stream(root.get(SvgWriter.TRUE_PIXEL_SIZE).split(" ", -1))
                .mapToDouble(size -> Decimals.parse(size, 0))
                .toArray();
        if (enlarged.length == 2 && enlarged[0] > 0 && enlarged[1] > 0) {
            calibration = Calibration.of(rounded(enlarged[0]), rounded(enlarged[1]), "mm");
        } else if (across > 0 && down > 0) {
            double unit = physical ? MM_PER_PIXEL : 1 / Math.min(across, down);
            calibration =
                    Calibration.of(rounded(across * unit), rounded(down * unit), physical ? "mm" : calibration.unit());
        }
        boolean isImage = box[0] == 0 && box[1] == 0 && box[2] > 0 && box[3] > 0;
        return drawing.withCalibration(calibration)
                .withSize(isImage ? (int) Math.ceil(box[2]) : 0, isImage ? (int) Math.ceil(box[3]) : 0);
    }

    /** Drops the noise of going from millimetres to CSS's pixels and back. */
    private static double rounded(double size) {
        return Double.isFinite(size)
                ? BigDecimal.valueOf(size).round(SIZE_DIGITS).doubleValue()
                : size;
    }
}
