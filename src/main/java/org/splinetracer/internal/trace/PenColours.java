package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.ink.Ink;

/** Gives each curve the colour of its pen, which is one of a few that {@link PenPalette} finds for the page. */
public final class PenColours {
    private static final int SAMPLES = 15;

    /** In pixels: how far inside an outline its ink is looked for, and how far beyond the ink its paper. */
    private static final int DEPTH = 5;

    /** In pixels: how far to the side of a curve the ink may reach. */
    private static final int WIDEST = 30;

    /** Chalk and white paint are lighter than this in red, green and blue, and would be unseen on a white page. */
    private static final int WHITE = 200;

    private final Scan scan;
    private final Ink ink;

    /** Light ink is read in the negative, in which it takes light away as dark ink does. */
    private final int flip;

    private PenColours(Scan scan, Ink ink, boolean light) {
        this.scan = scan;
        this.ink = ink;
        flip = light ? 0xffffff : 0;
    }

    /** The curves, which lie on the ink, in their colours. A grey scan has none to give. */
    static List<Curve> paint(List<Curve> curves, Scan scan, Ink ink) {
        return paint(curves, scan, ink, ink.isLight());
    }

    /** The same for ink that does not know whether it is lighter than its background. */
    public static List<Curve> paint(List<Curve> curves, Scan scan, Ink ink, boolean light) {
        if (scan.type() != Scan.Type.RGB || curves.isEmpty()) {
            return curves;
        }
        PenColours reader = new PenColours(scan, ink, light);
        List<PenPalette.Reading> readings = new ArrayList<>();
        int[] readingOf = new int[curves.size()];
        for (int i = 0; i < readingOf.length; i++) {
            Curve curve = curves.get(i);
            readingOf[i] = curve.holeOf().isPresent() ? readingOf[curve.holeOf().getAsInt()] : readings.size();
            if (!curve.holeOf().isPresent()) {
                readings.add(reader.read(curve));
            }
        }
        int[] colours = PenPalette.colours(readings);
        List<Curve> painted = new ArrayList<>();
        for (int i = 0; i < readingOf.length; i++) {
            int colour = colours[readingOf[i]] ^ reader.flip;
            boolean white = Math.min(colour >> 16, Math.min(Channels.channel(colour, 1), colour & 0xff)) > WHITE;
            painted.add(light && white ? curves.get(i) : curves.get(i).withColour(colour));
        }
        return painted;
    }

    private PenPalette.Reading read(Curve curve) {
        Spline spline = curve.spline();
        int[] inks = new int[SAMPLES];
        int[] papers = new int[SAMPLES];
        int count = 0;
        double length = 1;
        double[] last = spline.pointAt(spline.start());
        for (int i = 0; i < SAMPLES; i++) {
            double u = spline.start() + (spline.end() - spline.start()) * (i + 0.5) / SAMPLES;
            double[] point = spline.pointAt(u);
            double[] velocity = spline.derivativeAt(u, 1);
            double speed = Math.hypot(velocity[0], velocity[1]);
            // The ink of an outline lies to its right. A dot has no direction, and any will do.
            double[] right = speed > 0 ? new double[] {-velocity[1] / speed, velocity[0] / speed} : new double[] {1, 0};
            inks[i] = fullestInk(point, right, curve.role() == Curve.Role.OUTLINE ? DEPTH : 0);
            int paper = stepsToPaper(point, right);
            papers[i] = colour(point, right, paper);
            // Beside the image's frame there is no paper, so the other samples are moved to the front and count alone.
            if (coverage(point, right, paper) < Ink.EDGE) {
                inks[count] = inks[i];
                papers[count++] = papers[i];
            }
            length += Math.hypot(point[0] - last[0], point[1] - last[1]);
            last = point;
        }
        if (count == 0) {
            // A shape that fills the image has no paper beside it anywhere, and is taken to lie on white.
            Arrays.fill(papers, 0xffffff);
            count = SAMPLES;
        }
        return new PenPalette.Reading(median(inks, count), median(papers, count), length);
    }

    private int fullestInk(double[] point, double[] right, int depth) {
        int best = 0;
        for (int step = 1; step <= depth; step++) {
            best = coverage(point, right, step) > coverage(point, right, best) ? step : best;
        }
        return colour(point, right, best);
    }

    private int stepsToPaper(double[] point, double[] right) {
        int edge = 0;
        while (edge < WIDEST && coverage(point, right, -edge) > Ink.EDGE) {
            edge++;
        }
        int best = edge;
        for (int step = edge + 1; step <= edge + DEPTH; step++) {
            best = coverage(point, right, -step) <= coverage(point, right, -best) ? step : best;
        }
        return -best;
    }

    private double coverage(double[] point, double[] direction, int step) {
        return ink.at(point[0] + step * direction[0], point[1] + step * direction[1]);
    }

    private int colour(double[] point, double[] direction, int step) {
        return flip
                ^ scan.rgb(
                        ink.window().left() + Plane.clamp((int) (point[0] + step * direction[0]), ink.width()),
                        ink.window().top() + Plane.clamp((int) (point[1] + step * direction[1]), ink.height()));
    }

    /** The median of the first colours in each of red, green and blue, so that a crossing with another ink does not show. */
    private static double[] median(int[] colours, int count) {
        double[] median = new double[3];
        int[] values = new int[count];
        for (int channel = 0; channel < median.length; channel++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = Channels.channel(colours[i], channel);
            }
            Arrays.sort(values);
            median[channel] = values[values.length / 2];
        }
        return median;
    }
}
