package org.splinetracer.internal.snap;

import org.splinetracer.internal.ink.Ink;

/** The ink's coverage along one station's normal. Offsets are in pixels from the station. */
final class NormalProfile {
    private final double step;
    private final int centre;
    private final double[] values;

    NormalProfile(Ink ink, Stations stations, int station, double reach, double step) {
        this.step = step;
        centre = (int) Math.ceil(reach / step);
        values = new double[2 * centre + 1];
        double[] normal = stations.normal(station);
        for (int k = 0; k < values.length; k++) {
            double offset = (k - centre) * step;
            values[k] = ink.at(stations.x(station) + offset * normal[0], stations.y(station) + offset * normal[1]);
        }
    }

    /** The coverage at the sample nearest to an offset. */
    double at(double offset) {
        return values[sample(offset)];
    }

    /** The mean coverage between two offsets. */
    double mean(double from, double to) {
        int first = sample(Math.min(from, to));
        int last = sample(Math.max(from, to));
        double sum = 0;
        for (int k = first; k <= last; k++) {
            sum += values[k];
        }
        return sum / (last - first + 1);
    }

    /** The first offset on the way from one to another at which the coverage passes a level, or NaN. */
    double crossing(double from, double to, double level) {
        int way = to > from ? 1 : -1;
        for (int k = sample(from); k != sample(to); k += way) {
            if ((values[k] < level) != (values[k + way] < level)) {
                return (k - centre + way * (level - values[k]) / (values[k + way] - values[k])) * step;
            }
        }
        return Double.NaN;
    }

    private int sample(double offset) {
        return Math.max(0, Math.min(values.length - 1, centre + (int) Math.round(offset / step)));
    }
}
