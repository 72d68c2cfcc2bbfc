package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.internal.numeric.Vectors;

/** Finds where two splines meet, by halving the parts whose hulls are near until both are nearly straight. */
final class Intersector {
    /** Each of the two chords may stray by this share of the accuracy; the rest is the gap allowed between them. */
    private static final double FLATNESS_SHARE = 0.25;

    /** Parts are not halved below this share of their span, which bounds the work on curves that coincide. */
    private static final double SMALLEST_PART = 0x1p-14;

    /** Newton's method doubles its digits at each step, from a start that already has several. */
    private static final int NEWTON_STEPS = 8;

    private final Spline first;
    private final Spline second;
    private final double accuracy;
    private final List<Contact> contacts = new ArrayList<>();

    private Intersector(Spline first, Spline second, double accuracy) {
        this.first = first;
        this.second = second;
        this.accuracy = Math.max(
                accuracy,
                Math.max(first.points().roundingNoise(), second.points().roundingNoise()));
    }

    static List<Intersection> find(Spline first, Spline second, double accuracy) {
        Require.dimension(first.dimension(), second.dimension());
        Require.positive(accuracy, "accuracy");
        Intersector intersector = new Intersector(first, second, accuracy);
        List<Part> others = spans(second);
        for (Part part : spans(first)) {
            for (Part other : others) {
                intersector.search(part, other);
            }
        }
        return intersector.merged();
    }

    private static List<Part> spans(Spline spline) {
        double[] breaks = spline.breaks();
        List<Part> parts = new ArrayList<>();
        for (Bezier bezier : spline.beziers()) {
            parts.add(new Part(bezier, breaks[parts.size()], breaks[parts.size() + 1], 1));
        }
        return parts;
    }

    private void search(Part a, Part b) {
        if (a.hull.distanceTo(b.hull) > accuracy) {
            return;
        }
        if (needsHalving(a) && (a.flatness >= b.flatness || !needsHalving(b))) {
            a.halves().forEach(half -> search(half, b));
        } else if (needsHalving(b)) {
            b.halves().forEach(half -> search(a, half));
        } else {
            touch(a, b);
        }
    }

    private boolean needsHalving(Part part) {
        return part.flatness > FLATNESS_SHARE * accuracy && part.share > SMALLEST_PART;
    }

    /** Takes the nearest points of the two chords to the curves, and keeps them if they are close enough. */
    private void touch(Part a, Part b) {
        double[] alongA = Vectors.minus(a.end(), a.start());
        double[] alongB = Vectors.minus(b.end(), b.start());
        double s = Math.max(0, Math.min(1, closing(alongA, alongB, Vectors.minus(b.start(), a.start()))));
        double t = Vectors.nearestOnSegment(Vectors.plus(a.start(), s, alongA), b.start(), b.end());
        double[] onB = Vectors.plus(b.start(), t, alongB);
        if (Vectors.distanceToSegment(onB, a.start(), a.end()) > accuracy + a.flatness + b.flatness) {
            return;
        }
        double u = a.parameterNearest(onB);
        Contact contact = new Contact(a, b, u, b.parameterNearest(first.pointAt(u)));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Contact next = contact.improved();
            if (!(next.gap < contact.gap)) {
                break;
            }
            contact = next;
        }
        if (contact.gap <= accuracy) {
            contacts.add(contact);
        }
    }

    /** The s at which the line s a comes nearest to the line gap + t b; zero if they are parallel. */
    private static double closing(double[] a, double[] b, double[] gap) {
        double[] across = Vectors.across(a, Vectors.unit(b));
        double squared = Vectors.dot(across, across);
        return squared > 0 ? Vectors.dot(across, gap) / squared : 0;
    }

    /** One intersection for each run of contacts between which the curves stay together. */
    private List<Intersection> merged() {
        contacts.sort(Comparator.comparingDouble(contact -> contact.u));
        List<List<Contact>> runs = new ArrayList<>();
        for (Contact contact : contacts) {
            List<Contact> run = runs.stream()
                    .filter(candidate -> contact.continues(candidate.get(candidate.size() - 1)))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (run.isEmpty()) {
                runs.add(run);
            }
            run.add(contact);
        }
        List<Intersection> found = new ArrayList<>();
        for (List<Contact> run : runs) {
            Contact last = run.get(run.size() - 1);
            boolean roundTheSeam =
                    first.isClosed() && !found.isEmpty() && runs.get(0).get(0).continues(last);
            if (!roundTheSeam) {
                run.sort(Comparator.comparingDouble(contact -> contact.gap));
                found.add(new Intersection(run.get(0).u, run.get(0).v));
            }
        }
        found.sort(Comparator.comparingDouble(Intersection::first));
        return found;
    }

    /** The nearest points of two nearly straight parts. */
    private final class Contact {
        private final Part a;
        private final Part b;
        private final double u;
        private final double v;
        private final double gap;

        Contact(Part a, Part b, double u, double v) {
            this.a = a;
            this.b = b;
            this.u = Math.max(a.from, Math.min(a.to, u));
            this.v = Math.max(b.from, Math.min(b.to, v));
            gap = Vectors.distance(first.pointAt(this.u), second.pointAt(this.v));
        }

        Contact improved() {
            double[] alongA = first.derivativeAt(u, 1);
            double[] alongB = second.derivativeAt(v, 1);
            double[] apart = Vectors.minus(second.pointAt(v), first.pointAt(u));
            return new Contact(a, b, u + closing(alongA, alongB, apart), v - closing(alongB, alongA, apart));
        }

        /** Whether the parts are neighbours on both curves, and the curves are still together halfway between. */
        boolean continues(Contact earlier) {
            if (!a.adjoins(earlier.a, first) || !b.adjoins(earlier.b, second)) {
                return false;
            }
            double ahead = u >= earlier.u ? u : u + first.end() - first.start();
            double[] halfway = first.pointAt((earlier.u + ahead) / 2);
            return Math.min(b.distanceTo(halfway), earlier.b.distanceTo(halfway)) <= accuracy;
        }
    }

    /** A part of one span. */
    private static final class Part {
        private final Bezier bezier;
        private final double from;
        private final double to;
        private final double share;
        private final Box hull;
        private final double flatness;

        Part(Bezier bezier, double from, double to, double share) {
            this.bezier = bezier;
            this.from = from;
            this.to = to;
            this.share = share;
            hull = bezier.points().bounds();
            flatness = bezier.flatness();
        }

        List<Part> halves() {
            double middle = (from + to) / 2;
            List<Bezier> beziers = bezier.split(0.5);
            List<Part> halves = new ArrayList<>();
            halves.add(new Part(beziers.get(0), from, middle, share / 2));
            halves.add(new Part(beziers.get(1), middle, to, share / 2));
            return halves;
        }

        double[] start() {
            return bezier.points().get(0);
        }

        double[] end() {
            return bezier.points().get(bezier.degree());
        }

        double parameterNearest(double[] point) {
            return Vectors.mix(from, to, bezier.toSpline().nearest(point));
        }

        double distanceTo(double[] point) {
            return bezier.toSpline().distanceTo(point);
        }

        boolean adjoins(Part other, Spline whole) {
            boolean atSeam = Math.min(from, other.from) == whole.start() && Math.max(to, other.to) == whole.end();
            return (from <= other.to && other.from <= to) || (whole.isClosed() && atSeam);
        }
    }
}
