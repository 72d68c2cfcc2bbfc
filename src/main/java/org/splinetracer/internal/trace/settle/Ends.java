package org.splinetracer.internal.trace.settle;

import java.util.stream.IntStream;
import org.splinetracer.internal.raster.Ink;

/** Finds where an open stroke now ends, having grown or shrunk. */
final class Ends {
    /**
     * The width of a line that is all blur, in units of the blur that its edges show: a Gaussian is 2 √(2 ln 2) σ wide
     * at half its height, and as steep as a step blurred by σ √(e / 2π).
     */
    private static final double GAUSSIAN_WIDTH = 2 * Math.sqrt(2 * Math.log(2)) / Math.sqrt(Math.E / (2 * Math.PI));

    /** This many trusted stations in a row are the stroke, not a speck or the rim of another. */
    private static final int SURE = 3;

    private static final double SMOOTHING = 2;

    private final Ink ink;
    private final Survey survey;
    private final Stations stations;
    private final double spacing;

    private Ends(Ink ink, Survey survey) {
        this.ink = ink;
        this.survey = survey;
        stations = survey.settled(SMOOTHING);
        spacing = Survey.spacing(survey.feature());
    }

    /** The stations from one end of the stroke to the other; neither end moves out by more than about {@code reach}. */
    static Stations fitted(Ink ink, Survey body, double reach) {
        Feature ridge = body.feature();
        int added = (int) Math.ceil((reach + ridge.size()) / Survey.spacing(ridge));
        Stations longer = body.settled(SMOOTHING).extended(added);
        Ends ends = new Ends(ink, new Survey(ink, longer, ridge, ridge.size()));
        double from = ends.end(added, -1);
        double to = ends.end(longer.size() - 1 - added, 1);
        return to - from < SURE ? body.stations() : ends.stations.between(from, to);
    }

    /** The end beyond or before the old one, as a station's number. */
    private double end(int old, int outward) {
        int last = old;
        while (exists(last - outward) && !isSure(last, outward)) {
            last -= outward;
        }
        for (int i = last; exists(i) && survey.isInked(i); i += outward) {
            last = isSure(i, outward) ? i : last;
        }
        double level = Feature.HALF * coverageBefore(last, outward);
        int inside = last;
        while (exists(inside - outward) && coverage(inside) < level) {
            inside -= outward;
        }
        // Ink that goes on past the last sure station belongs to something else, which the stroke ends against.
        for (int i = inside; exists(i + outward) && (i - last) * outward * spacing <= survey.width(); i += outward) {
            if (coverage(i + outward) < level && coverage(i) >= level) {
                double fading = (coverage(i) - level) / (coverage(i) - coverage(i + outward));
                return i + outward * (fading - cap() / spacing);
            }
        }
        return last;
    }

    /** How far the ink reaches past the end: half the pen's width, and nothing for a line that is all blur. */
    private double cap() {
        double blurred = GAUSSIAN_WIDTH * ink.blur();
        return Math.sqrt(Math.max(0, survey.width() * survey.width() - blurred * blurred)) / 2;
    }

    private boolean isSure(int station, int outward) {
        return IntStream.range(0, SURE).map(k -> station - k * outward).allMatch(i -> exists(i) && survey.isTrusted(i));
    }

    /** The mean coverage over the two widths of the stroke that lead up to a station, short of its fading tip. */
    private double coverageBefore(int station, int outward) {
        int width = (int) Math.ceil(survey.width() / spacing);
        return IntStream.range(width, 3 * width)
                .mapToDouble(k -> coverage(stations.index(station - k * outward)))
                .average()
                .orElse(1);
    }

    private double coverage(int station) {
        return ink.at(stations.x(station), stations.y(station));
    }

    private boolean exists(int station) {
        return station >= 0 && station < stations.size();
    }
}
