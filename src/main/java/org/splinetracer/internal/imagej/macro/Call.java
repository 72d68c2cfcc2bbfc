package org.splinetracer.internal.imagej.macro;

import ij.IJ;
import ij.ImagePlus;
import ij.util.Tools;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.DrawingEdits;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.MacroOptions;
import org.splinetracer.internal.io.text.Decimals;

/** One call of a function: its arguments by name, checked as they are read, and its results. */
final class Call {
    /** Of lengths and joins, in pixels: far below anything that an image shows, and far above rounding. */
    static final double ACCURACY = 1e-7;

    private final String function;
    private final Map<String, Object> inputs;
    private final List<Object> results = new ArrayList<>();
    private @Nullable ImagePlus image;

    Call(String function, Map<String, Object> inputs) {
        this.function = function;
        this.inputs = inputs;
    }

    ImagePlus image() {
        if (image == null) {
            image = Invocation.acquireImage();
        }
        return image;
    }

    Drawing drawing() {
        return Overlays.drawing(image());
    }

    /** Gives the image these curves in place of its own, as one undoable edit. */
    void edit(Drawing edited) {
        Overlays.replace(image(), edited, function);
    }

    /** As {@link #edit(Drawing)}, for the one curve that the argument "curve" names. */
    void edit(Curve edited) {
        edit(DrawingEdits.changed(drawing(), Collections.singleton(curveIndex("curve")), old -> edited));
    }

    /** Puts new curves after the image's own, on the plane that it shows, and logs their notes. */
    void add(Drawing made) {
        List<Curve> curves = new ArrayList<>(made.curves());
        curves.replaceAll(curve -> curve.withPosition(Scans.position(image())));
        Overlays.add(image(), made.withCurves(curves), function);
        made.notes().forEach(this::log);
    }

    void log(String note) {
        IJ.log(function + ": " + note);
    }

    boolean has(String name) {
        return inputs.containsKey(name);
    }

    private Object input(String name) {
        return Objects.requireNonNull(inputs.get(name), name);
    }

    String text(String name) {
        return (String) input(name);
    }

    /** A text that names one of an enum's constants, of which {@code any} is one. */
    <E extends Enum<E>> E choice(String name, E any) {
        return Option.choice(name, any, "").parse(text(name));
    }

    /** The optional argument "options", read as a command reads its own. */
    Settings options(List<Option<?>> declared) {
        return MacroOptions.parse(has("options") ? text("options") : "", declared);
    }

    double number(String name) {
        return finite((Double) input(name), name);
    }

    private static double finite(double value, String name) {
        if (!Double.isFinite(value)) {
            throw new SplineException(name + " must be a finite number, not " + value + ".");
        }
        return value;
    }

    int whole(String name, int min, int max) {
        return whole(number(name), name, min, max);
    }

    private static int whole(double value, String name, int min, int max) {
        if (value < min || value > max || value != Math.rint(value)) {
            throw new SplineException(name + " must be a whole number from " + min + " to " + max + ", not "
                    + Decimals.exact(value) + ".");
        }
        return (int) value;
    }

    /** An index among {@code count} things, from 0 as in an array. */
    int index(String name, int count) {
        return whole(name, 0, count - 1);
    }

    /** The index in the {@link #drawing} of a curve whose number, from 1 as in the panel and the tables, is given. */
    int curveIndex(String name) {
        return curveIndex(number(name), name);
    }

    /** The indices of the curves whose numbers the array "curves" holds. */
    List<Integer> curveIndices() {
        return Arrays.stream(array("curves"))
                .mapToObj(number -> curveIndex(number, "Each of curves"))
                .collect(Collectors.toList());
    }

    private int curveIndex(double number, String name) {
        int count = drawing().curves().size();
        if (count == 0) {
            throw new SplineException("\"" + image().getTitle() + "\" has no splines.");
        }
        return whole(number, name, 1, count) - 1;
    }

    /** The curve that the argument "curve" names. */
    Curve curve() {
        return drawing().curves().get(curveIndex("curve"));
    }

    Spline spline() {
        return curve().spline();
    }

    double[] point(String x, String y) {
        return new double[] {number(x), number(y)};
    }

    /** An array of numbers, or of texts such as {@code split} makes. */
    double[] array(String name) {
        Object[] elements = (Object[]) input(name);
        double[] values = new double[elements.length];
        Arrays.setAll(values, i -> finite(Tools.parseDouble(String.valueOf(elements[i])), name + "[" + i + "]"));
        return values;
    }

    Points points(String xs, String ys) {
        double[] x = array(xs);
        double[] y = array(ys);
        if (x.length != y.length) {
            throw new SplineException(
                    xs + " has " + x.length + " values and " + ys + " has " + y.length + ": make them equally long.");
        }
        return Points.fromAxes(x, y);
    }

    /** Sets the next of the function's variables. Values past the last, such as a z, are dropped. */
    void give(double... values) {
        for (double value : values) {
            results.add(new Double[] {value});
        }
    }

    void giveText(String text) {
        results.add(new String[] {text});
    }

    /** A result in the form that ImageJ copies to a variable. */
    Object result(int index) {
        return results.get(index);
    }
}
