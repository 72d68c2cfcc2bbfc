package org.splinetracer.internal.io.svg;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.internal.io.figure.PaintedPath;
import org.splinetracer.internal.io.text.Decimals;

/**
 * The SMIL elements by which the paths of a figure appear one after another, at the speed of one pen. They only hide
 * ink for a while, so a viewer that ignores them shows the figure whole.
 */
final class SvgAnimation {
    /** A pen moves this many times as fast while it is up. */
    private static final double TRAVEL_SPEED = 2;

    private static final double LENGTH_ACCURACY = 0.01;
    private static final int TIME_DIGITS = 6;

    /** The time at which each path starts and ends, as the length that the pen could have drawn by then. */
    private final Map<PaintedPath, double[]> times = new HashMap<>();

    private final double seconds;
    private final double accuracy;
    private final int decimals;
    private double total;

    SvgAnimation(Figure figure, double seconds) {
        this.seconds = seconds;
        accuracy = LENGTH_ACCURACY * figure.scale().detailScale();
        decimals = figure.decimals();
        double[] pen = null;
        for (PaintedPath painted : figure.paths()) {
            if (!painted.isUnderlay()) {
                Spline spline = painted.curves().get(0).spline();
                double[] start = spline.pointAt(spline.start());
                total += pen == null ? 0 : StrictMath.hypot(start[0] - pen[0], start[1] - pen[1]) / TRAVEL_SPEED;
                double duration = Math.max(accuracy, Math.max(length(painted), painted.meanWidth()));
                times.put(painted, new double[] {total, total + duration});
                total += duration;
                pen = spline.pointAt(spline.end());
            }
        }
    }

    private double length(PaintedPath painted) {
        return painted.curves().get(0).spline().length(accuracy);
    }

    /** The children of an element that shows a path: a stroke grows from its start, and a filled shape fades in. */
    String of(PaintedPath painted) {
        if (painted.isUnderlay()) {
            return hiddenUntil(total);
        }
        double[] span = Objects.requireNonNull(times.get(painted));
        StringBuilder animate = new StringBuilder(span[0] > 0 ? hiddenUntil(span[0]) : "");
        if (painted.isFilled()) {
            animate.append("<animate attributeName=\"opacity\" from=\"0\" to=\"1\"");
        } else {
            // One dash as long as the stroke slides onto it. The gap is longer, so that no second dash shows.
            String length = number(length(painted) + accuracy);
            String gap = number(2 * (length(painted) + accuracy));
            animate.append("<set attributeName=\"stroke-dasharray\" to=\"" + length + " " + gap + '"');
            animate.append(timing(span[0], span[1]));
            animate.append("<animate attributeName=\"stroke-dashoffset\" from=\"" + length + "\" to=\"0\"");
        }
        return animate.append(timing(span[0], span[1])).toString();
    }

    private String hiddenUntil(double time) {
        return "<set attributeName=\"visibility\" to=\"hidden\"" + timing(0, time);
    }

    private String timing(double from, double to) {
        return " begin=\"" + clock(from) + "\" dur=\"" + clock(to - from) + "\"/>";
    }

    private String clock(double time) {
        return Decimals.appendDigits(new StringBuilder(), seconds * time / total, TIME_DIGITS) + "s";
    }

    private String number(double length) {
        return Decimals.append(new StringBuilder(), length, decimals).toString();
    }
}
