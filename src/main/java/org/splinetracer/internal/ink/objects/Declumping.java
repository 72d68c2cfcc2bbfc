package org.splinetracer.internal.ink.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.DistanceMap;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.image.Watershed;

/**
 * Parts the touching objects of a mask. A watershed of the distance to the background cuts at every waist, and then
 * neighbouring parts are merged unless their shapes, or a dim seam between them, show that they are two.
 */
final class Declumping {
    /** The blur of the distances, which is at least a pixel. */
    private static final double BLUR = 0.07;

    /** A shallower waist than this is the grid's. */
    private static final double LEAST_WAIST = 0.02;

    /** A seam is compared with the pixels at this distance on its two sides. */
    private static final double SEAM_REACH = 0.3;

    /** The weights of the evidence for two objects, beside that of their shapes, and the sum that parts them. */
    private static final double WAIST = 0.1;

    private static final double SEAM = 0.3;
    private static final double SIZE = 0.03;
    private static final double ENOUGH = 0.03;

    private final double radius;
    private final double minSize;
    private final LabelMap map;
    private final List<Part> parts = new ArrayList<>();
    private List<Contact> contacts;

    /**
     * @param brightness the image, in which objects are about 1 and the background is 0
     * @param radius the objects' typical radius in pixels
     * @param minSize in square pixels: a smaller part joins a neighbour
     */
    Declumping(Mask mask, Plane brightness, double radius, double minSize, Progress progress) {
        this.radius = radius;
        this.minSize = minSize;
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
        merge(true);
        while (merge(false)) {
            progress.checkpoint(1);
        }
        map.replace(basin -> basin == 0 ? 0 : part(basin).whole().label);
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
                for (int down = 0; down <= 1 && basin > 0; down++) {
                    int other = map.get(x + 1 - down, y + down);
                    if (other > 0 && other != basin) {
                        float saddle = Math.min(depth.get(x, y), depth.get(x + 1 - down, y + down));
                        between(part(basin), part(other), found).add(1, saddle, seam(brightness, x, y, 1 - down, down));
                    }
                }
            }
        }
        return new ArrayList<>(found.values());
    }

    /** How much dimmer a pixel is than its surroundings on two opposite sides, in the direction where that is most. */
    private double seam(Plane brightness, int x, int y, int dx, int dy) {
        double reach = Math.max(1.5, SEAM_REACH * radius);
        double cx = x + 0.5 + dx / 2.0;
        double cy = y + 0.5 + dy / 2.0;
        double middle = brightness.at(cx, cy);
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < 4; k++) {
            double u = reach * StrictMath.cos(k * Math.PI / 4);
            double v = reach * StrictMath.sin(k * Math.PI / 4);
            most = Math.max(most, (brightness.at(cx + u, cy + v) + brightness.at(cx - u, cy - v)) / 2 - middle);
        }
        return Math.max(0, most);
    }

    private static Contact between(Part one, Part other, Map<Long, Contact> contacts) {
        long key = (long) Math.min(one.label, other.label) << Integer.SIZE | Math.max(one.label, other.label);
        return contacts.computeIfAbsent(key, unused -> new Contact(one, other));
    }

    /** One round of merging, from the clearest case on. Returns whether it merged anything. */
    private boolean merge(boolean first) {
        contacts.sort(Comparator.comparingDouble(first ? c -> -c.saddle : this::evidence));
        boolean merged = false;
        for (Contact contact : contacts) {
            Part a = contact.one.whole();
            Part b = contact.other.whole();
            if (a != b && (first ? contact.waist() < LEAST_WAIST : evidence(contact) < 0)) {
                a.absorb(b);
                merged = true;
            }
        }
        Map<Long, Contact> left = new LinkedHashMap<>();
        for (Contact contact : contacts) {
            if (contact.one.whole() != contact.other.whole()) {
                between(contact.one.whole(), contact.other.whole(), left)
                        .add(contact.length, contact.saddle, contact.seam);
            }
        }
        contacts = new ArrayList<>(left.values());
        return merged;
    }

    /** Above 0 if the two sides of a contact look like two objects. */
    private double evidence(Contact contact) {
        Part one = contact.one.whole();
        Part other = contact.other.whole();
        Moments both = one.moments.plus(other.moments);
        double misfit =
                (both.ellipseMisfit() - one.moments.ellipseMisfit() - other.moments.ellipseMisfit()) / both.area();
        double light = Math.max(0.1, (one.light + other.light) / both.area());
        double size = Math.max(-1, Math.min(1, StrictMath.log(both.area() / (Math.PI * radius * radius))));
        double e =
                misfit + WAIST * contact.waist() + SEAM * contact.seam / contact.length / light + SIZE * size - ENOUGH;
        return Math.min(one.moments.area(), other.moments.area()) < minSize ? Math.min(e, 0) - 1e-3 : e;
    }

    /** The objects, each with a label of its own. */
    LabelMap objects() {
        return map;
    }

    /** A basin, or several that were merged. */
    private static final class Part {
        private final int label;
        private Part parent = this;
        private Moments moments = Moments.NONE;
        private double light;
        private float depth;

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
            other.parent = this;
        }

        /** The part that this one has been merged into, or itself. */
        Part whole() {
            Part at = this;
            while (at.parent != at) {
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

        /** By what share the neck is narrower than the narrower of the two parts. */
        double waist() {
            return 1 - saddle / Math.min(one.whole().depth, other.whole().depth);
        }
    }
}
