package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.Statistics;

/**
 * Erases the ink in the bands of a page's printed lines, except for what is recognisably handwriting: by having another
 * colour, by being darker than the print, or by running straight for longer than a letter does.
 */
final class PrintEraser {
    /** In pixels: the blurred rim of a letter, which goes with it. */
    private static final int RIM = 2;

    /** Ink has another colour than the print if their {@link Chroma}s lie this far apart. Blue on black gives 0.5. */
    private static final double OTHER_COLOUR = 0.2;

    /** Ink is darker than the print if it takes this share of the light that the darkest letters leave. */
    private static final double DARKER = 0.25;

    private static final int DIRECTIONS = 32;

    /** In ascents: a straight run of ink that is longer than any letter's. */
    private static final double LONG_RUN = 1.5;

    /** In ascents: a stroke that comes straight for this long goes on into the band, as far as the ink does. */
    private static final double RUN_UP = 0.33;

    /** In pixels: the same for small print, where the breadth of a stroke would be as long. */
    private static final int LEAST_RUN_UP = 5;

    /** A piece that has less than this share of its area outside the bands is a letter with an accent or a long tail. */
    private static final double OVERHANG = 0.03;

    private final Erasure page;
    private final int width;
    private final @Nullable Chroma chroma;
    private final List<Component> pieces;
    private final Mask ink;
    private final List<TextLine> lines;

    /** The ink that is taken for print. */
    private final Mask print;

    /** Finds the printed lines of a page. The scan is as large as the darkness, and gives the colours. */
    PrintEraser(Scan scan, Erasure page, Progress progress) {
        this.page = page;
        width = page.darkness.width;
        chroma = scan.type() == Scan.Type.RGB && !page.bilevel ? new Chroma(scan, page.darkness) : null;
        float level = page.inkLevel();
        pieces = Runs.atLeast(page.darkness, level).components();
        ink = Mask.of(width, page.darkness.height, pieces);
        lines = TextLines.find(pieces, progress);
        Mask inked = new Mask(width, page.darkness.height);
        for (int pixel = 0; pixel < page.darkness.size(); pixel++) {
            inked.set(pixel, page.possible(pixel) >= level);
        }
        SpatialIndex<Component> index = new SpatialIndex<>(4 * Rules.thickest(page.darkness));
        pieces.forEach(piece -> index.add(piece, piece.left(), piece.bottom()));
        lines.forEach(line -> line.extend(index, inked));
        print = new Mask(width, page.darkness.height);
    }

    /** The letters by which the lines were found. */
    List<Component> letters() {
        return lines.stream()
                .flatMap(line -> line.letters.stream())
                .map(glyph -> glyph.piece)
                .distinct()
                .collect(Collectors.toList());
    }

    /** Erases the print, and tells where it could not be told surely from the handwriting. */
    PrintOverlap erase(TraceLog log, Progress progress) {
        PrintOverlap overlap = new PrintOverlap();
        List<int[]> bands = new ArrayList<>();
        lines.forEach(line -> bands.add(markBand(line)));
        Mask touched = new Mask(width, page.darkness.height);
        int letters = 0;
        for (Component piece : pieces) {
            int[] pixels = piece.pixels(width);
            long outside =
                    Arrays.stream(pixels).filter(pixel -> !print.get(pixel)).count();
            if (outside <= OVERHANG * piece.area()) {
                print.add(piece);
                letters++;
            } else {
                touched.add(piece);
                overlap.add(piece, (int) (piece.area() - outside));
            }
        }
        IntList pen = new IntList();
        for (int i = 0; i < lines.size(); i++) {
            progress.checkpoint((double) i / lines.size());
            findPen(lines.get(i), bands.get(i), touched, pen);
        }
        for (int i = 0; i < pen.size(); i++) {
            print.set(pen.get(i), false);
        }
        eraseWithRims();
        log.removed(letters, "printed letter", "erased");
        return overlap;
    }

    /** Takes the ink in a line's band for print, and returns its pixels. */
    private int[] markBand(TextLine line) {
        IntList pixels = new IntList();
        for (int x = line.left(); x < line.right(); x++) {
            for (int y = (int) Math.round(line.top(x)); y < Math.round(line.bottom(x)); y++) {
                if (ink.holds(x, y)) {
                    print.set(y * width + x, true);
                    pixels.add(y * width + x);
                }
            }
        }
        return pixels.toArray();
    }

    /** Adds the pixels of a band that are handwriting to a list. */
    private void findPen(TextLine line, int[] band, Mask touched, IntList pen) {
        double peak = Statistics.quantile(
                line.letters.stream()
                        .mapToDouble(glyph -> glyph.piece.peak(page.darkness))
                        .toArray(),
                0.75);
        double darker = peak + Math.max(DARKER * (1 - peak), page.faintest());
        double[] colour = chroma == null
                ? new double[2]
                : chroma.of(line.letters.stream()
                        .flatMapToInt(glyph -> Arrays.stream(glyph.piece.pixels(width)))
                        .toArray());
        IntList coloured = new IntList();
        IntList straight = new IntList();
        for (int pixel : band) {
            if (chroma != null && Chroma.distance(chroma.about(pixel), colour) > OTHER_COLOUR) {
                coloured.add(pixel);
            } else if (touched.get(pixel) && page.darkness.get(pixel) > darker) {
                for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
                    pen.add(page.darkness.neighbour(pixel, near));
                }
            } else if (touched.get(pixel) && isOnStroke(pixel, line)) {
                straight.add(pixel);
            }
        }
        Arrays.stream(coloured.toArray()).forEach(pen::add);
        // Straight runs stray into letters, so they count only where colour has not found the pen.
        if (coloured.size() < straight.size()) {
            Arrays.stream(straight.toArray()).forEach(pen::add);
        }
    }

    /** Whether a straight run of ink through a pixel is too long for a letter, or comes from well outside the bands. */
    private boolean isOnStroke(int pixel, TextLine line) {
        double ascent = line.ascent();
        int row = pixel / width;
        boolean onBaseline = Math.abs(row - line.baseline(pixel % width)) < ascent / 6;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double dx = Math.cos(Math.PI * direction / DIRECTIONS);
            double dy = Math.sin(Math.PI * direction / DIRECTIONS);
            int length = 1;
            int outside = 0;
            for (int way = -1; way <= 1; way += 2) {
                for (int step = 1; step <= 2 * LONG_RUN * ascent; step++) {
                    int x = pixel % width + (int) Math.rint(way * step * dx);
                    int y = pixel / width + (int) Math.rint(way * step * dy);
                    if (!ink.holds(x, y)) {
                        break;
                    }
                    length++;
                    outside += print.holds(x, y) ? 0 : 1;
                }
            }
            // Serifs that touch make long level runs too.
            boolean level = onBaseline && dy < 0.15;
            if (outside >= Math.max(LEAST_RUN_UP, RUN_UP * ascent) || (length >= LONG_RUN * ascent && !level)) {
                return true;
            }
        }
        return false;
    }

    /** Erases the print and the blur about it. The blur beside a stroke stays, as the stroke's own edge. */
    private void eraseWithRims() {
        for (Component piece : pieces) {
            for (int pixel : piece.pixels(width)) {
                if (print.get(pixel)) {
                    page.erase(pixel);
                    eraseRim(pixel % width, pixel / width);
                }
            }
        }
    }

    private void eraseRim(int x, int y) {
        boolean inner =
                print.holds(x - 1, y) && print.holds(x + 1, y) && print.holds(x, y - 1) && print.holds(x, y + 1);
        for (int row = Math.max(0, y - RIM); !inner && row <= Math.min(ink.height - 1, y + RIM); row++) {
            for (int column = Math.max(0, x - RIM); column <= Math.min(width - 1, x + RIM); column++) {
                if (page.darkness.get(row * width + column) > 0
                        && !ink.holds(column, row)
                        && !isBesidePen(column, row)) {
                    page.erase(row * width + column);
                }
            }
        }
    }

    private boolean isBesidePen(int x, int y) {
        for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
            if (ink.holds(x + near % 3 - 1, y + near / 3 - 1) && !print.holds(x + near % 3 - 1, y + near / 3 - 1)) {
                return true;
            }
        }
        return false;
    }
}
