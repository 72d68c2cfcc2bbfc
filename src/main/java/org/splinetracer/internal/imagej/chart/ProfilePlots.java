package org.splinetracer.internal.imagej.chart;

import ij.gui.Plot;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.Arrays;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Profile;

/** Plots against the arc length of one curve. Their samples are those of an exported CSV file. */
public final class ProfilePlots {
    private static final Color LINE = new Color(0x1c3f9e);

    /** The share of a plot's values that its axis adds above and below them. */
    private static final double MARGIN = 0.05;

    private final Curve curve;
    private final Profile profile;
    private final String unit;
    private final String subject;

    /**
     * Samples the curve at an index of the drawing.
     *
     * @throws SplineException if it is a dot
     */
    public ProfilePlots(Drawing drawing, int index, String imageTitle) {
        curve = drawing.curves().get(index);
        profile = Profile.of(drawing, curve);
        unit = drawing.calibration().unit();
        subject = (curve.name().isEmpty() ? "curve " + (index + 1) : curve.name()) + " in " + imageTitle;
        if (profile.size() < 2) {
            throw new SplineException("Curve " + (index + 1) + " is a dot, which has no length: choose another.");
        }
    }

    /** The curvature, with gaps where it does not count. */
    public Plot curvature() {
        return plot("Curvature", " (1/" + unit + ")", profile.curvatures());
    }

    /**
     * The pen's width.
     *
     * @throws SplineException if the curve has none
     */
    public Plot width() {
        if (!curve.widths().isPresent()) {
            throw new SplineException("Only a traced centerline has a width: plot this curve without it.");
        }
        return plot("Width", " (" + unit + ")", profile.widths());
    }

    /** The calibrated values of a plane under the curve, interpolated between the pixels' centres. */
    public Plot intensity(ImageProcessor plane) {
        double[] intensities = Arrays.stream(profile.parameters())
                .mapToObj(curve.spline()::pointAt)
                .mapToDouble(point -> valueAt(plane, point[0], point[1]))
                .toArray();
        return plot("Intensity", "", intensities);
    }

    private static double valueAt(ImageProcessor values, double x, double y) {
        boolean inside = x >= 0 && y >= 0 && x <= values.getWidth() && y <= values.getHeight();
        return inside ? values.getInterpolatedValue(x - 0.5, y - 0.5) : Double.NaN;
    }

    /** The axis includes zero, or else the rounding on a circle would fill the plot like a real change. */
    private Plot plot(String quantity, String inUnit, double[] values) {
        double[] arcLengths = profile.arcLengths();
        double low = Arrays.stream(values).filter(Double::isFinite).reduce(0, Math::min);
        double high = Arrays.stream(values).filter(Double::isFinite).reduce(0, Math::max);
        double margin = high > low ? MARGIN * (high - low) : 1;
        Plot plot = new Plot(quantity + " of " + subject, "Arc length (" + unit + ")", quantity + inUnit);
        plot.setColor(LINE);
        plot.add("line", arcLengths, values);
        plot.setLimits(0, arcLengths[arcLengths.length - 1], low < 0 ? low - margin : 0, high + margin);
        return plot;
    }
}
