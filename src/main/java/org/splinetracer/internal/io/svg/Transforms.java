package org.splinetracer.internal.io.svg;

import java.util.Arrays;
import java.util.Map;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.internal.numeric.DoubleList;

/** Parses the attribute {@code transform}, and the property of CSS, which has units and more functions. */
final class Transforms {
    static final Affine IDENTITY = Affine.scaling(1, 1);

    private Transforms() {}

    /** The map from an element's coordinates to its parent's, by its own properties in lower case. */
    static Affine of(Map<String, String> declared, SvgViewport viewport) {
        Affine map = parse(declared.getOrDefault("transform", ""), viewport);
        if (!declared.containsKey("transform-origin")) {
            return map;
        }
        double[] origin = origin(declared.getOrDefault("transform-origin", "").split("\\s+", -1), viewport);
        return Affine.translation(-origin[0], -origin[1]).then(map).then(Affine.translation(origin));
    }

    /** A missing word means the centre, and keywords may give y first. */
    private static double[] origin(String[] words, SvgViewport viewport) {
        String second = words.length > 1 ? words[1] : "center";
        boolean swapped = words[0].matches("top|bottom") || second.matches("left|right");
        double[] origin = new double[2];
        Arrays.setAll(
                origin,
                axis -> viewport.length(
                        ((axis == 0) == swapped ? second : words[0])
                                .replaceAll("left|top", "0")
                                .replace("center", "50%")
                                .replaceAll("right|bottom", "100%"),
                        axis));
        return origin;
    }

    private static Affine parse(String text, SvgViewport viewport) {
        Affine all = IDENTITY;
        Tokens tokens = new Tokens(text.trim().equals("none") ? "" : text);
        while (tokens.hasNext()) {
            String name = tokens.word();
            if (tokens.hasNumber()) {
                name += (int) tokens.number() + tokens.word();
            }
            tokens.oneOf("(", "a transform's bracket");
            DoubleList numbers = new DoubleList();
            while (tokens.hasNumber()) {
                int axis = name.endsWith("y") ? 1 : Math.min(1, numbers.size());
                numbers.add(inUserUnits(name, tokens.number(), tokens.word(), viewport, axis));
            }
            tokens.oneOf(")", "a transform's bracket");
            all = one(name, numbers.toArray()).then(all);
        }
        return all;
    }

    /** An angle in degrees, a factor, or a length in user units. */
    private static double inUserUnits(String function, double value, String unit, SvgViewport viewport, int axis) {
        switch (unit) {
            case "":
            case "deg":
                return value;
            case "rad":
                return Math.toDegrees(value);
            case "grad":
                return value * 360 / 400;
            case "turn":
                return value * 360;
            default:
                return function.startsWith("scale") ? value / 100 : viewport.length(value + unit, axis);
        }
    }

    private static Affine one(String name, double[] n) {
        switch (name + n.length) {
            case "matrix6":
                return matrix(n[0], n[1], n[2], n[3]).then(Affine.translation(n[4], n[5]));
            case "translate1":
            case "translatex1":
                return Affine.translation(n[0], 0);
            case "translate2":
                return Affine.translation(n);
            case "translatey1":
                return Affine.translation(0, n[0]);
            case "translate3d3":
                return Affine.translation(n[0], n[1]);
            case "translatez1":
                return IDENTITY;
            case "scalex1":
                return Affine.scaling(n[0], 1);
            case "scaley1":
                return Affine.scaling(1, n[0]);
            case "scale1":
                return Affine.scaling(n[0], n[0]);
            case "scale2":
                return Affine.scaling(n);
            case "rotate1":
            case "rotatez1":
                return Affine.rotation(Math.toRadians(n[0]));
            case "rotate3":
                return Affine.translation(-n[1], -n[2])
                        .then(Affine.rotation(Math.toRadians(n[0])))
                        .then(Affine.translation(n[1], n[2]));
            case "skew2":
                return matrix(1, Math.tan(Math.toRadians(n[1])), Math.tan(Math.toRadians(n[0])), 1);
            case "skew1":
            case "skewx1":
                return matrix(1, 0, Math.tan(Math.toRadians(n[0])), 1);
            case "skewy1":
                return matrix(1, Math.tan(Math.toRadians(n[0])), 0, 1);
            default:
                throw new SplineException(
                        "It has a transform \"" + name + "\" of " + n.length + " numbers, which is not known.");
        }
    }

    /** SVG lists a matrix column by column. */
    private static Affine matrix(double a, double b, double c, double d) {
        return Affine.of(new double[] {a, c, 0}, new double[] {b, d, 0});
    }
}
