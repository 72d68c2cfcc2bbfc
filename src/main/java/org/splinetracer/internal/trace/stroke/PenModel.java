package org.splinetracer.internal.trace.stroke;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.StringTokenizer;

/**
 * The cost of each {@link Cue}, as a negative logarithm of how usual it is. Scripts differ in their habits, so a cost
 * changes in proportion to the word's {@link Word#stacking}. The numbers are in pen-model.txt, which the test sources'
 * {@code PenModelFitter} writes.
 */
final class PenModel {
    /** By the ordinal of a cue: the index of its first knot. The last entry is the number of all knots. */
    private static final int[] STARTS = starts();

    /** At each knot: the cost at a stacking of 0, and what it gains at a stacking of 1. All are 0 in a new model. */
    final double[] costs = new double[STARTS[STARTS.length - 1]];

    final double[] gains = new double[costs.length];

    private static int[] starts() {
        Cue[] cues = Cue.values();
        int[] starts = new int[cues.length + 1];
        for (int i = 0; i < cues.length; i++) {
            starts[i + 1] = starts[i] + cues[i].knots;
        }
        return starts;
    }

    /** The index of a cue's knot in the arrays. The knot after the last is the first. */
    @SuppressWarnings("EnumOrdinal") // The search looks up a cost for every cue of every move.
    static int index(Cue cue, int knot) {
        return STARTS[cue.ordinal()] + (knot < cue.knots ? knot : 0);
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
            parse(lines.getProperty(cue.name()), cue, model.costs);
            parse(lines.getProperty(cue.name() + ".gain", ""), cue, model.gains);
        }
        return model;
    }

    private static void parse(String line, Cue cue, double[] into) {
        StringTokenizer numbers = new StringTokenizer(line);
        for (int knot = 0; numbers.hasMoreTokens(); knot++) {
            into[index(cue, knot)] = Double.parseDouble(numbers.nextToken());
        }
    }

    /**
     * Adds up the costs of the cues in a word of some stacking. It notes the cues and prices them in one loop, since
     * the JIT compiler would otherwise copy the pricing to each place that reports a cue, which takes it longer than a
     * batch of searches takes.
     */
    final class Sum implements Cue.Sink {
        private static final int CAPACITY = 32;

        private final double stacking;
        private final Cue[] cues = new Cue[CAPACITY];
        private final double[] values = new double[CAPACITY];
        private final double[] amounts = new double[CAPACITY];
        private int size;
        private double total;

        Sum(double stacking) {
            this.stacking = stacking;
        }

        @Override
        public void add(Cue cue, double value, double amount) {
            if (size == CAPACITY) {
                total = take();
            }
            cues[size] = cue;
            values[size] = value;
            amounts[size++] = amount;
        }

        /** The sum so far, after which it starts anew. */
        double take() {
            double sum = total;
            for (int i = 0; i < size; i++) {
                double place = cues[i].place(values[i]);
                int knot = (int) place;
                int below = index(cues[i], knot);
                int above = index(cues[i], knot + 1);
                double low = costs[below] + stacking * gains[below];
                double high = costs[above] + stacking * gains[above];
                sum += amounts[i] * (low + (place - knot) * (high - low));
            }
            size = 0;
            total = 0;
            return sum;
        }
    }
}
