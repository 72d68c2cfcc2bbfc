package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;

/**
 * Erases the dots of dotted paper and of dotted lines: those that lie in a row at even steps. Where a row runs into a
 * stroke, the dot that must lie under the stroke is erased too.
 */
final class DotGrid {
    /** The darkness at which dots are outlined. It is low, since they are often pale. */
    private static final float LEVEL = 0.15f;

    /** A row has this many dots. An ellipsis has fewer. */
    private static final int ROW = 4;

    /** A row is looked for toward this many of a dot's nearest neighbours. */
    private static final int NEIGHBOURS = 4;

    /** In a dot's own sizes: the longest step. Dots of 0.3 mm are 5 mm apart. */
    private static final int LONGEST_STEP = 20;

    /** In pixels, and as a share of the step: how far a dot may lie from where it is expected. */
    private static final double SLACK = 1.2;

    private static final double SLACK_SHARE = 0.05;

    /** A hidden dot may be this many times as dark as the one before it. */
    private static final float DARKER = 1.2f;

    private final Erasure page;
    private final Window image;
    private final float level;
    private final SpatialIndex<Dot> index;

    private DotGrid(Erasure page) {
        this.page = page;
        image = Window.of(page.darkness.width, page.darkness.height);
        level = Math.max(LEVEL, page.faintest());
        index = new SpatialIndex<>(2 * Rules.thickest(page.darkness));
    }

    /** Erases the dots, and returns their number. */
    static int erase(Erasure page, Progress progress) {
        DotGrid grid = new DotGrid(page);
        List<Dot> dots = new ArrayList<>();
        for (Component piece : Runs.atLeast(page.darkness, grid.level).components()) {
            Dot dot = new Dot(piece);
            if (dot.size <= Rules.thickest(page.darkness)
                    && piece.holes() == 0
                    && 3 * piece.area() >= dot.size * dot.size
                    && !grid.isScrap(piece)) {
                dots.add(dot);
                grid.index.add(dot, dot.x, dot.y);
            }
        }
        for (int i = 0; i < dots.size(); i++) {
            progress.checkpoint((double) i / dots.size());
            grid.findRows(dots.get(i));
        }
        dots.removeIf(dot -> !dot.printed);
        dots.forEach(grid::eraseDot);
        return dots.size();
    }

    /** Whether a piece may be what a dark ruling has left of a stroke. Such pieces lie at even steps too. */
    private boolean isScrap(Component piece) {
        return around(piece).cut(page.erased).max() > Erasure.OPAQUE;
    }

    private void findRows(Dot dot) {
        List<Dot> near = new ArrayList<>();
        for (int reach = 3 * dot.size; near.size() <= NEIGHBOURS && reach < 2 * LONGEST_STEP * dot.size; reach *= 2) {
            near = index.within(dot.x, dot.y, reach, reach);
        }
        near.sort(Comparator.comparingDouble(other -> Math.hypot(other.x - dot.x, other.y - dot.y)));
        for (Dot second : near.subList(1, Math.min(near.size(), NEIGHBOURS + 1))) {
            List<Dot> row = new ArrayList<>();
            row.add(dot);
            for (Dot next = second; next != null && row.size() < ROW; next = following(row)) {
                row.add(next);
            }
            if (row.size() == ROW) {
                row.forEach(member -> member.printed = true);
                if (following(row) == null) {
                    eraseHidden(row);
                }
            }
        }
    }

    /** The dot that continues a row, if there is one. */
    private @Nullable Dot following(List<Dot> row) {
        Dot last = row.get(row.size() - 1);
        double dx = (last.x - row.get(0).x) / (row.size() - 1);
        double dy = (last.y - row.get(0).y) / (row.size() - 1);
        double slack = SLACK + SLACK_SHARE * Math.hypot(dx, dy);
        return index.within(last.x + dx, last.y + dy, slack, slack).stream()
                .filter(dot -> !row.contains(dot))
                .findFirst()
                .orElse(null);
    }

    /** Divides a copy of a row's last dot out of the next place, if that holds ink. */
    private void eraseHidden(List<Dot> row) {
        Dot last = row.get(ROW - 1);
        double dx = (last.x - row.get(0).x) / (ROW - 1);
        double dy = (last.y - row.get(0).y) / (ROW - 1);
        if (page.darkness.at(last.x + dx, last.y + dy) < level) {
            return;
        }
        around(last.piece.moved((int) Math.round(dx), (int) Math.round(dy))).visit((i, x, y) -> {
            float most = 0;
            for (int corner = 0; corner < 4; corner++) {
                most = Math.max(most, (float) page.darkness.at(x + corner % 2 - dx, y + (corner >> 1) - dy));
            }
            float usual = (float) page.darkness.at(x + 0.5 - dx, y + 0.5 - dy);
            page.divideOut(y * image.width() + x, usual, DARKER * most + page.faintest());
        });
    }

    private void eraseDot(Dot dot) {
        around(dot.piece).visit((i, x, y) -> page.divideOut(y * image.width() + x, 0, level));
        for (int pixel : dot.piece.pixels(image.width())) {
            page.erase(pixel);
        }
    }

    private Window around(Component piece) {
        return image.within(piece.left() - 1L, piece.top() - 1L, piece.right() + 1L, piece.bottom() + 1L);
    }

    /** A small piece of ink, with the centre and the longer side of its bounds. */
    private static final class Dot {
        private final Component piece;
        private final double x;
        private final double y;
        private final int size;
        private boolean printed;

        Dot(Component piece) {
            this.piece = piece;
            x = (piece.left() + piece.right()) / 2.0;
            y = (piece.top() + piece.bottom()) / 2.0;
            size = Math.max(piece.right() - piece.left(), piece.bottom() - piece.top());
        }
    }
}
