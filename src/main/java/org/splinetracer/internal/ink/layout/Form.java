package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;

/** The boxes of a form as they lie on one page, and the ink that belongs to each. */
public final class Form {
    /** A piece belongs to a box that holds this share of it, unless another box holds much more. */
    private static final double LEAST_SHARE = 0.25;

    private static final double NEARLY_AS_MUCH = 0.6;

    /** As shares of a box's shorter side and of the page's longer one: the size below which a mark may be dust. */
    private static final double DUST_IN_BOX = 0.15;

    private static final double DUST_ON_PAGE = 0.012;

    /** Marks of that size are a faint signature if their sizes add up to this many times it. */
    private static final double MANY_MARKS = 4;

    private final Window page;
    private final List<Region> boxes;
    private final ToIntBiFunction<Integer, Component> areaInBox;
    private final boolean signed;

    /**
     * A form whose boxes have been laid on a page.
     *
     * @param areaInBox gives the number of a piece's pixels in the box of an index
     * @param signed whether the boxes are for handwriting alone, so that one that holds only dust is empty
     */
    Form(Window page, List<Region> boxes, ToIntBiFunction<Integer, Component> areaInBox, boolean signed) {
        this.page = page;
        this.boxes = boxes;
        this.areaInBox = areaInBox;
        this.signed = signed;
    }

    /** Boxes for signatures that lie on the page where they are given. */
    static Form asGiven(Window page, List<Region> boxes) {
        return new Form(page, boxes, (box, piece) -> areaIn(boxes.get(box), piece), true);
    }

    /** Boxes that were drawn on the blank. */
    static Form onBlank(Window page, List<Region> boxes, Registration map) {
        return new Form(
                page,
                boxes,
                (box, piece) -> {
                    int area = 0;
                    for (int run = 0; run < piece.runCount(); run++) {
                        double y = piece.runY(run) + 0.5;
                        for (int x = piece.runStart(run); x < piece.runEnd(run); x++) {
                            area += boxes.get(box).contains((int) map.blankX(x + 0.5, y), (int) map.blankY(x + 0.5, y))
                                    ? 1
                                    : 0;
                        }
                    }
                    return area;
                },
                true);
    }

    private static int areaIn(Region box, Component piece) {
        int area = 0;
        for (int run = 0; run < piece.runCount(); run++) {
            for (int x = piece.runStart(run); x < piece.runEnd(run); x++) {
                area += box.contains(x, piece.runY(run)) ? 1 : 0;
            }
        }
        return area;
    }

    /** The boxes as they were given. */
    public List<Region> boxes() {
        return boxes;
    }

    /** The pieces of each box, whole. */
    public List<List<Component>> share(List<Component> pieces) {
        List<List<Component>> shares = new ArrayList<>();
        boxes.forEach(box -> shares.add(new ArrayList<>()));
        Set<Component> outside = new LinkedHashSet<>(pieces);
        for (Component piece : pieces) {
            int[] areas = new int[boxes.size()];
            int most = 0;
            for (int i = 0; i < areas.length; i++) {
                areas[i] = areaInBox.applyAsInt(i, piece);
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
        for (int i = 0; i < boxes.size(); i++) {
            if (signed && isDust(shares.get(i), boxes.get(i).bounds())) {
                shares.get(i).clear();
            }
        }
        return shares;
    }

    private boolean isDust(List<Component> pieces, Window box) {
        double limit = Math.min(
                DUST_IN_BOX * Math.min(box.width(), box.height()),
                DUST_ON_PAGE * Math.max(page.width(), page.height()));
        IntSummaryStatistics sizes = pieces.stream()
                .mapToInt(piece -> Math.max(piece.right() - piece.left(), piece.bottom() - piece.top()))
                .summaryStatistics();
        return sizes.getMax() < limit && sizes.getSum() < MANY_MARKS * limit;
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
