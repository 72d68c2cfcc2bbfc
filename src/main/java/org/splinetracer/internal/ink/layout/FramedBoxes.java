package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;

/** Lays the boxes of a form on a page by its printed lines, if there is no blank form. */
final class FramedBoxes {
    /** A straight line within a box is handwriting, unless it spans this share of the box. */
    private static final double SPANNING = 0.7;

    private final Window page;
    private final List<Region> boxes;
    private final List<BoxPlacement> places = new ArrayList<>();
    private final Rules rules;

    FramedBoxes(Window page, List<Region> boxes, Rules rules) {
        this.page = page;
        this.boxes = boxes;
        this.rules = rules;
        double skew = rules.skew();
        for (Region box : boxes) {
            places.add(new BoxPlacement(box, page.width(), page.height(), skew, rules.lines()));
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

    /** With {@code signed}, the boxes are for handwriting alone. */
    Form form(boolean signed) {
        return new Form(page, boxes, (box, piece) -> places.get(box).areaOf(piece), signed);
    }
}
