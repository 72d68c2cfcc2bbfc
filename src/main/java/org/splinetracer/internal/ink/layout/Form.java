package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;

/** The boxes of a form as they lie on one page, and the ink that belongs to each. */
public final class Form {
    /** A piece belongs to a box that holds this share of it, unless another box holds much more. */
    private static final double LEAST_SHARE = 0.25;

    private static final double NEARLY_AS_MUCH = 0.6;

    /** A straight line within a box is the writer's, unless it spans this share of the box. */
    private static final double SPANNING = 0.7;

    private final List<BoxPlacement> places = new ArrayList<>();
    private final Rules rules;

    Form(Erasure page, List<Region> boxes, Rules rules) {
        this.rules = rules;
        double skew = rules.skew();
        for (Region box : boxes) {
            places.add(new BoxPlacement(box, page.darkness.width, page.darkness.height, skew, rules.lines()));
        }
        // A box without a frame moves as the others did.
        List<BoxPlacement> framed =
                places.stream().filter(BoxPlacement::isFramed).collect(Collectors.toList());
        places.stream().filter(place -> !place.isFramed()).forEach(place -> place.follow(framed));
    }

    /** The frames of the boxes, and every other printed line, since a stroke that hangs over may touch any. */
    Set<Rule> lines() {
        Set<Rule> lines = new LinkedHashSet<>(rules.printed());
        lines.removeIf(line -> places.stream().anyMatch(place -> place.encloses(line, SPANNING)));
        places.forEach(place -> lines.addAll(place.frame()));
        return lines;
    }

    /** The pieces of each box, whole. */
    public List<List<Component>> share(List<Component> pieces) {
        List<List<Component>> shares = new ArrayList<>();
        places.forEach(place -> shares.add(new ArrayList<>()));
        Set<Component> outside = new LinkedHashSet<>(pieces);
        for (Component piece : pieces) {
            int[] areas = new int[places.size()];
            int most = 0;
            for (int i = 0; i < areas.length; i++) {
                areas[i] = places.get(i).areaOf(piece);
                most = Math.max(most, areas[i]);
            }
            for (int i = 0; i < areas.length; i++) {
                if (areas[i] >= Math.max(LEAST_SHARE * piece.area(), NEARLY_AS_MUCH * most)) {
                    shares.get(i).add(piece);
                    outside.remove(piece);
                }
            }
        }
        shares.replaceAll(share -> withScraps(share, outside));
        return shares;
    }

    /** Adds what a gap of less than the pen's width has broken off a stroke outside its box, in reading order. */
    private static List<Component> withScraps(List<Component> share, Set<Component> outside) {
        List<Component> whole = new ArrayList<>(share);
        for (Component scrap : outside) {
            if (share.stream().anyMatch(piece -> scrap.isNear(piece, (int) Math.ceil(piece.width())))) {
                whole.add(scrap);
            }
        }
        whole.sort(Comparator.comparingInt(Component::top).thenComparingInt(piece -> piece.runStart(0)));
        return whole;
    }
}
