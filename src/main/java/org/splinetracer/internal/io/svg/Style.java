package org.splinetracer.internal.io.svg;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How an element is painted, with what it inherits. Immutable. */
final class Style {
    static final Style INITIAL = new Style(Collections.emptyMap());

    static final Style STROKED = new Style(Collections.singletonMap("stroke", "black"));

    static final List<String> PROPERTIES = Collections.unmodifiableList(Arrays.asList(
            "fill",
            "fill-rule",
            "fill-opacity",
            "stroke",
            "stroke-width",
            "stroke-opacity",
            "color",
            "display",
            "visibility",
            "opacity",
            "clip-path",
            "mask",
            "transform",
            "transform-origin",
            "transform-box"));

    private static final String ZERO = "(?:-[\\d.]+|\\+?[0.]+)%?";

    /** The colour {@code none}, or one with an opacity of zero. */
    private static final Pattern CLEAR = Pattern.compile(
            "none|transparent|#\\w{3}0|#\\w{6}00|\\w+\\((?:(?:[^,]*+,){3}|[^/]*+/)\\s*+" + ZERO + "\\s*\\)");

    private static final Pattern NO_OPACITY = Pattern.compile(ZERO);

    private static final Pattern HEX = Pattern.compile("#(?:(\\p{XDigit}{6})(?:..)?|(\\p{XDigit}{3}).?)");
    private static final String CHANNEL = "\\s*+(\\d{1,3}+(?:\\.\\d*+)?+)(%?)[\\s,]*+";
    private static final Pattern RGB = Pattern.compile("rgba?\\(" + CHANNEL + CHANNEL + CHANNEL + ".*");

    /** CSS's basic colours, each before its value. */
    private static final List<String> NAMED = Arrays.asList(("black #000 silver #c0c0c0 gray #808080 grey #808080"
                    + " white #fff maroon #800000 red #f00 purple #800080 fuchsia #f0f magenta #f0f green #008000"
                    + " lime #0f0 olive #808000 yellow #ff0 navy #000080 blue #00f teal #008080 aqua #0ff cyan #0ff"
                    + " orange #ffa500")
            .split(" ", -1));

    private final Map<String, String> values;

    private Style(Map<String, String> values) {
        this.values = values;
    }

    /** The style of a child that declares these values. */
    Style with(Map<String, String> declared) {
        Map<String, String> all = new HashMap<>(values);
        all.putAll(declared);
        return new Style(all);
    }

    /** Whether it and its children take part in the picture. */
    boolean isDisplayed() {
        return !get("display").equals("none")
                && !NO_OPACITY.matcher(get("opacity")).matches();
    }

    boolean isVisible() {
        return !get("visibility").matches("hidden|collapse") && (isFilled() || isStroked());
    }

    boolean isFilled() {
        return isPainted("fill");
    }

    /** Whether a fill was asked for, and is not just SVG's default black. */
    boolean isFilledOnPurpose() {
        return isFilled() && !get("fill").isEmpty();
    }

    boolean isStroked() {
        return !get("stroke").isEmpty() && isPainted("stroke");
    }

    boolean isEvenOdd() {
        return get("fill-rule").equals("evenodd");
    }

    String strokeWidth() {
        return values.getOrDefault("stroke-width", "1");
    }

    /** The colour of the fill or of the stroke, unless it is a gradient, a pattern or an unknown name. */
    OptionalInt colour(String property) {
        String paint = get(property).equals("currentcolor") ? get("color") : get(property);
        int named = NAMED.indexOf(paint);
        Matcher hex = HEX.matcher(named % 2 == 0 ? NAMED.get(named + 1) : paint);
        if (hex.matches()) {
            String digits = hex.group(1) == null ? hex.group(2).replaceAll("\\w", "$0$0") : hex.group(1);
            return OptionalInt.of(Integer.parseInt(digits, 16));
        }
        Matcher channels = RGB.matcher(paint);
        if (!channels.matches()) {
            return OptionalInt.empty();
        }
        int rgb = 0;
        for (int group = 1; group < channels.groupCount(); group += 2) {
            double value = Double.parseDouble(channels.group(group));
            double level = channels.group(group + 1).isEmpty() ? value : value * 255 / 100;
            rgb = (rgb << Byte.SIZE) | (int) Math.min(255, Math.round(level));
        }
        return OptionalInt.of(rgb);
    }

    private boolean isPainted(String property) {
        return !CLEAR.matcher(get(property)).matches()
                && !NO_OPACITY.matcher(get(property + "-opacity")).matches();
    }

    private String get(String property) {
        return values.getOrDefault(property, "");
    }
}
