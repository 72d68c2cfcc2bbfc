package org.splinetracer.internal.ink.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.DistanceMap;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.image.Watershed;

/**
 * Parts the touching objects of a mask. A watershed of the distance to the background cuts at every waist, and then
 * neighbouring parts are merged unless their shapes, or a dim seam between them, show that they are two. Last, a
 * {@link StraightCut} parts those that lie side by side.
 */
final class Declumping {
    /** The blur of the distances, which is at least a pixel. */
    private static final double BLUR = 0.07;

    /** A waist that is narrower than its parts by a smaller share than this is the pixel grid's. */
    private static final double LEAST_WAIST = 0.02;

    /** The directions in which a seam is compared with its two sides. */
    private static final double[][] ACROSS = {
        {1, 0}, {0, 1}, {Math.sqrt(0.5), Math.sqrt(0.5)}, {Math.sqrt(0.5), -Math.sqrt(0.5)}
    };

    private final SplitEvidence judge;
    private final LabelMap map;
    private final List<Part> parts = new ArrayList<>();
    private List<Contact> contacts;

    /**
     * Parts a mask.
     *
     * @param brightness the image without its noise, in which objects are about 1 and the background is 0
     * @param radius the objects' typical radius in pixels
     * @param minSize in square pixels: no smaller part is cut off
     */
    Declumping(Mask mask, Plane brightness, double radius, double minSize, Progress progress) {
        judge = new SplitEvidence(radius, minSize);
        Plane depth = Resampling.blurred(depth(mask), Math.max(1, BLUR * radius));
        progress.checkpoint(0.4);
        Watershed watershed = new Watershed(depth, mask);
        map = watershed.basins();
        for (int basin = 1; basin <= watershed.count(); basin++) {
            parts.add(new Part(basin, depth.get(watershed.peak(basin))));
        }
        progress.checkpoint(0.7);
        measureParts(brightness);
        contacts = findContacts(depth, brightness);
        merge(contact -> -contact.saddle, contact -> contact.waist() < LEAST_WAIST);
        while (merge(this::evidence, this::isOneObject)) {
            progress.checkpoint(1);
        }
        contacts.stream()
                .filter(contact -> evidence(contact) < SplitEvidence.CLOSE)
                .forEach(Contact::markUnsure);
        map.replace(basin -> basin == 0 ? 0 : part(basin).whole().label);
        for (Component region : map.regions()) {
            if (map.get(region) != 0) {
                cutStraight(region.pixels(map.width), brightness);
            }
        }
    }

    /** Cuts the pixels of one label along the best line, if there is one, and then each side again. */
    private void cutStraight(int[] pixels, Plane brightness) {
        StraightCut cut = new StraightCut(pixels, brightness, judge);
        Part part = part(map.get(pixels[0]));
        part.unsure |= cut.isUnsure();
        if (cut.exists()) {
            Part other = new Part(parts.size() + 1, part.depth);
            other.unsure = part.unsure;
            parts.add(other);
            int[] far = cut.side(true);
            Arrays.stream(far).forEach(pixel -> map.set(pixel, other.label));
            cutStraight(far, brightness);
            cutStraight(cut.side(false), brightness);
        }
    }

    /** The objects, each with a label of its own. */
    LabelMap objects() {
        return map;
    }

    /** Whether the object with a label was nearly cut in two, or nearly merged with a neighbour. */
    boolean isUnsure(int label) {
        return part(label).unsure;
    }

    /** The distance of each pixel from the background. The image's border is no background. */
    private static Plane depth(Mask mask) {
        Mask background = new Mask(mask.width, mask.height);
        Plane depth = new Plane(mask.width, mask.height);
        for (int i = 0; i < depth.size(); i++) {
            background.set(i, !mask.get(i));
        }
        DistanceMap distances = new DistanceMap(background);
        for (int i = 0; i < depth.size(); i++) {
            depth.set(i, mask.get(i) ? (float) Math.min(distances.distance(i), mask.width + mask.height) : 0);
        }
        return depth;
    }

    private Part part(int basin) {
        return parts.get(basin - 1);
    }

    private void measureParts(Plane brightness) {
        for (int y = 0; y < map.height; y++) {
            for (int x = 0, end = 0; x < map.width; x = end) {
                int basin = map.get(x, y);
                double light = 0;
                while (map.get(end, y) == basin) {
                    light += brightness.get(end++, y);
                }
                if (basin != 0) {
                    part(basin).add(Moments.ofRun(y, x, end), light);
                }
            }
        }
    }

    private List<Contact> findContacts(Plane depth, Plane brightness) {
        Map<Long, Contact> found = new LinkedHashMap<>();
        for (int y = 0; y < map.height; y++) {
            for (int x = 0; x < map.width; x++) {
                int basin = map.get(x, y);
                for (int dy = 0; dy <= 1 && basin > 0; dy++) {
                    int dx = 1 - dy;
                    int other = map.get(x + dx, y + dy);
                    if (other > 0 && other != basin) {
                        float saddle = Math.min(depth.get(x, y), depth.get(x + dx, y + dy));
                        double seam = seam(brightness, x + (1 + dx) / 2.0, y + (1 + dy) / 2.0);
                        between(part(basin), part(other), found).add(1, saddle, seam);
                    }
                }
            }
        }
        return new ArrayList<>(found.values());
    }

    /** How much dimmer a place is than its surroundings on two opposite sides, in the direction where that is most. */
    private double seam(Plane brightness, double x, double y) {
        double middle = brightness.at(x, y);
        double most = 0;
        for (double[] direction : ACROSS) {
            double dx = judge.seamReach * direction[0];
            double dy = judge.seamReach * direction[1];
            most = Math.max(most, (brightness.at(x + dx, y + dy) + brightness.at(x - dx, y - dy)) / 2 - middle);
        }
        return most;
    }

    private Contact between(Part one, Part other, Map<Long, Contact> known) {
        long key = (long) Math.min(one.label, other.label) * parts.size() + Math.max(one.label, other.label);
        return known.computeIfAbsent(key, unused -> new Contact(one, other));
    }

    /** One round of merging at the contacts that pass a test, from the least rank on. Returns whether it merged any. */
    private boolean merge(ToDoubleFunction<Contact> rank, Predicate<Contact> test) {
        contacts.sort(Comparator.comparingDouble(rank));
        boolean merged = false;
        for (Contact contact : contacts) {
            if (contact.isOpen() && test.test(contact)) {
                contact.one.whole().absorb(contact.other.whole());
                merged = true;
            }
        }
        Map<Long, Contact> left = new LinkedHashMap<>();
        for (Contact contact : contacts) {
            if (contact.isOpen()) {
                between(contact.one.whole(), contact.other.whole(), left)
                        .add(contact.length, contact.saddle, contact.seam);
            }
        }
        contacts = new ArrayList<>(left.values());
        return merged;
    }

    private boolean isOneObject(Contact contact) {
        if (judge.isTooSmall(contact.one.whole().moments) || judge.isTooSmall(contact.other.whole().moments)) {
            return true;
        }
        double evidence = evidence(contact);
        if (evidence < 0 && evidence > -SplitEvidence.CLOSE) {
            contact.markUnsure();
        }
        return evidence < 0;
    }

    /** Above 0 if the two sides of a contact look like two objects. */
    private double evidence(Contact contact) {
        Part one = contact.one.whole();
        Part other = contact.other.whole();
        double brightness = (one.light + other.light) / (one.moments.area() + other.moments.area());
        return judge.of(one.moments, other.moments, contact.waist(), contact.seam / contact.length, brightness);
    }

    /** A basin, or several that were merged. */
    private static final class Part {
        private final int label;
        private Part parent = this;
        private Moments moments = Moments.NONE;

        /** The sum of its brightness, and its greatest distance from the background. */
        private double light;

        private float depth;
        private boolean unsure;

        Part(int label, float depth) {
            this.label = label;
            this.depth = depth;
        }

        void add(Moments more, double moreLight) {
            moments = moments.plus(more);
            light += moreLight;
        }

        void absorb(Part other) {
            add(other.moments, other.light);
            depth = Math.max(depth, other.depth);
            unsure |= other.unsure;
            other.parent = this;
        }

        /** The part that this one has been merged into, or itself. */
        Part whole() {
            Part at = this;
            while (at.parent.label != at.label) {
                at.parent = at.parent.parent;
                at = at.parent;
            }
            return at;
        }
    }

    /** Where two parts touch. */
    private static final class Contact {
        private final Part one;
        private final Part other;

        /** The number of pairs of pixels, their greatest distance from the background, and the sum of their seams. */
        private int length;

        private float saddle;
        private double seam;

        Contact(Part one, Part other) {
            this.one = one;
            this.other = other;
        }

        void add(int moreLength, float otherSaddle, double moreSeam) {
            length += moreLength;
            saddle = Math.max(saddle, otherSaddle);
            seam += moreSeam;
        }

        /** Whether its two sides are still apart. */
        boolean isOpen() {
            return one.whole().label != other.whole().label;
        }

        /** By what share the neck is narrower than the narrower of the two parts. */
        double waist() {
            return 1 - saddle / Math.min(one.whole().depth, other.whole().depth);
        }

        void markUnsure() {
            one.whole().unsure = true;
            other.whole().unsure = true;
        }
    }
}
