package org.splinetracer.internal.trace.stroke;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * The cost of each {@link Cue}, as a negative logarithm of how usual it is. The costs are in pen-model.txt, which the
 * test sources' {@code PenModelFitter} writes.
 */
final class PenModel {
    private final Map<Cue, double[]> costs = new EnumMap<>(Cue.class);

    /** A model in which nothing costs anything. */
    PenModel() {
        for (Cue cue : Cue.values()) {
            costs.put(cue, new double[cue.knots]);
        }
    }

    /** The model's own array of the costs at a cue's knots. */
    double[] costs(Cue cue) {
        return Objects.requireNonNull(costs.get(cue));
    }

    static PenModel fitted() {
        return Fitted.MODEL;
    }

    /** It is read on first use, so that the fitter can run before the file has a line for a new cue. */
    private static final class Fitted {
        static final PenModel MODEL = read();
    }

    private static PenModel read() {
        PenModel model = new PenModel();
        Properties lines = new Properties();
        try (InputStream in = PenModel.class.getResourceAsStream("pen-model.txt")) {
            lines.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (Cue cue : Cue.values()) {
            String[] numbers = lines.getProperty(cue.name()).split(" +", -1);
            Arrays.setAll(model.costs(cue), knot -> Double.parseDouble(numbers[knot]));
        }
        return model;
    }

    /** Where a value lies among a cue's knots, from 0 to their number less one; or to their number for a direction. */
    static double place(Cue cue, double value) {
        if (cue.range == Cue.Range.DIRECTION) {
            return value * cue.knots;
        }
        double share = cue.range == Cue.Range.SIGNED ? (value + 1) / 2 : value;
        return share > 0 ? (share < 1 ? share : 1) * (cue.knots - 1) : 0;
    }

    /** Adds up the costs of cues. */
    final class Sum implements Cue.Sink {
        private double total;

        @Override
        public void add(Cue cue, double value, double amount) {
            double[] knots = costs(cue);
            double place = place(cue, value);
            int below = (int) place;
            double low = knots[below < knots.length ? below : 0];
            double high = knots[below + 1 < knots.length ? below + 1 : 0];
            total += amount * (low + (place - below) * (high - low));
        }

        /** The sum so far, after which it starts anew. */
        double take() {
            double sum = total;
            total = 0;
            return sum;
        }
    }
}
