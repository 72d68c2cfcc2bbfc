package org.splinetracer.internal.imagej.chart;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Profile;
import org.splinetracer.internal.track.Track;

/**
 * A track's curvature as an image: position along the curve runs across, and time down. An open curve is laid out by
 * its length from the start, and a closed one around its whole perimeter, however long. Where there is no curve it is
 * NaN.
 */
public final class Kymograph {
    private static final int COLOURS = 256;

    /** ImageJ shows NaN in the table's first colour, so the display's range leaves that one to it alone. */
    private static final double HEADROOM = 1.02;

    private Kymograph() {}

    /** The image, not yet shown. Its values are per calibrated unit. */
    public static ImagePlus of(Track track, Drawing drawing) {
        Calibration source = drawing.calibration();
        double step = Math.min(source.pixelWidth(), source.pixelHeight());
        List<Curve> curves = track.curves();
        boolean closed = curves.get(0).spline().isClosed();
        Profile[] profiles = IntStream.rangeClosed(track.first(), track.last())
                .mapToObj(frame ->
                        track.at(frame).map(curve -> Profile.of(drawing, curve)).orElse(null))
                .toArray(Profile[]::new);
        int width = Arrays.stream(profiles)
                .filter(Objects::nonNull)
                .mapToInt(Profile::size)
                .max()
                .orElse(1);
        double[] values = new double[width * profiles.length];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < profiles.length; row++) {
            if (profiles[row] != null) {
                double[] curvatures = profiles[row].curvatures();
                double length = profiles[row].arcLengths()[curvatures.length - 1];
                for (int x = 0; x < width; x++) {
                    values[row * width + x] = at(curvatures, closed ? (double) x / width : x * step / length);
                }
            }
        }
        ImagePlus image = new ImagePlus("Kymograph of " + track.name(), coloured(width, values));
        calibrate(image.getCalibration(), source, closed ? 100.0 / width : step, closed ? "%" : source.unit());
        image.getCalibration().yOrigin = source.frameInterval() > 0 ? 1 - track.first() : -track.first();
        return image;
    }

    /** The value at a share of the way through even samples; NaN past their end. */
    private static double at(double[] samples, double share) {
        if (!(share <= 1)) {
            return Double.NaN;
        }
        double place = share * (samples.length - 1);
        int before = (int) place;
        int after = Math.min(before + 1, samples.length - 1);
        return samples[before] + (place - before) * (samples[after] - samples[before]);
    }

    private static FloatProcessor coloured(int width, double[] values) {
        double range = ColourScale.rangeOf(values);
        double most = HEADROOM
                * Arrays.stream(values).map(Math::abs).filter(Double::isFinite).reduce(range, Math::max);
        ColourScale scale = new ColourScale(range, false);
        byte[][] table = new byte[3][COLOURS];
        for (int i = 0; i < COLOURS; i++) {
            Color colour = scale.colourOf(i == 0 ? Double.NaN : most * (2.0 * i / (COLOURS - 1) - 1));
            table[0][i] = (byte) colour.getRed();
            table[1][i] = (byte) colour.getGreen();
            table[2][i] = (byte) colour.getBlue();
        }
        FloatProcessor plane = new FloatProcessor(width, values.length / width, values);
        plane.setLut(new LUT(table[0], table[1], table[2]));
        plane.setMinAndMax(-most, most);
        return plane;
    }

    private static void calibrate(ij.measure.Calibration target, Calibration source, double step, String unit) {
        boolean timed = source.frameInterval() > 0;
        target.pixelWidth = step;
        target.pixelHeight = timed ? source.frameInterval() : 1;
        target.setXUnit(unit);
        target.setYUnit(timed ? "s" : "frame");
        target.setValueUnit("1/" + source.unit());
    }
}
