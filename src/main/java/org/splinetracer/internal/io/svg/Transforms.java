package org.splinetracer.internal.io.svg;

import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;

/** Parses the attribute {@code transform}. */
final class Transforms {
    static final Affine IDENTITY = Affine.scaling(1, 1);

    private Transforms() {}

    /** The map from an element's coordinates to its parent's. */
    static Affine parse(String text) {
        Affine all = IDENTITY;
        Tokens tokens = new Tokens(text.trim().equals("none") ? "" : text);
        while (tokens.hasNext()) {
            String name = tokens.word();
            tokens.oneOf("(", "a transform's bracket");
            double[] numbers = tokens.numbers();
            tokens.oneOf(")", "a transform's bracket");
            all = one(name, numbers).then(all);
        }
        return all;
    }

    private static Affine one(String name, double[] n) {
        switch (name + n.length) {
            case "matrix6":
                return matrix(n[0], n[1], n[2], n[3]).then(Affine.translation(n[4], n[5]));
            case "translate1":
                return Affine.translation(n[0], 0);
            case "translate2":
                return Affine.translation(n);
            case "scale1":
                return Affine.scaling(n[0], n[0]);
            case "scale2":
                return Affine.scaling(n);
            case "rotate1":
                return Affine.rotation(Math.toRadians(n[0]));
            case "rotate3":
                return Affine.translation(-n[1], -n[2])
                        .then(Affine.rotation(Math.toRadians(n[0])))
                        .then(Affine.translation(n[1], n[2]));
            case "skewX1":
                return matrix(1, 0, Math.tan(Math.toRadians(n[0])), 1);
            case "skewY1":
                return matrix(1, Math.tan(Math.toRadians(n[0])), 0, 1);
            default:
                throw new SplineException(
                        "It has a transform \"" + name + "\" of " + n.length + " numbers, which SVG doesn't know.");
        }
    }

    /** SVG lists a matrix column by column. */
    private static Affine matrix(double a, double b, double c, double d) {
        return Affine.of(new double[] {a, c, 0}, new double[] {b, d, 0});
    }
}
