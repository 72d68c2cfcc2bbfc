package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.numeric.Statistics;

/**
 * Finds the printed lines of a page. Printed letters stand on one baseline and reach up to two or three levels, all
 * within a pixel or so, which handwriting does not. The constants were found by trial on typed letters and on
 * manuscripts.
 */
final class TextLines {
    /** In pixels: the lowest letter that can be told from a speck. */
    private static final int LOWEST = 5;

    /** In its own heights: the widest letter. Bold or blurred letters run together. */
    private static final double WIDEST = 8;

    /** The largest skew, about 8°, as a slope. */
    private static final double STEEPEST = 0.14;

    /** The ratio within which the heights of a line's letters lie. */
    private static final double LIKE_HEIGHT = 1.7;

    /** In letter heights: the widest gap in a chain of letters. A stroke may have joined those between. */
    private static final double WIDEST_GAP = 7;

    /** A chain is cut into stretches of at most this many letters, so that each is straight on a curved page too. */
    private static final int STRETCH = 24;

    /** A regular stretch has this many regular letters. One that is known by the page's typeface may have fewer. */
    private static final int CONVINCING = 6;

    private static final int FEWEST = 3;

    /** The share of a stretch's pieces that must be regular letters. */
    private static final double REGULAR = 0.7;

    /** A regular stretch is print if this many of its letters recur on the page. */
    private static final int RECURRING = 3;

    /** It is print without that if this share of its pieces are regular, and are this many. */
    private static final double EXACT = 0.9;

    private static final int EXACT_LETTERS = 7;

    /** On a page where this share of the pieces are surely print, other lines need no letter that recurs. */
    private static final double TYPED = 0.3;

    /** In ascents of the page's typeface: the tallest line that is taken for print by that typeface. */
    private static final double LARGEST = 1.3;

    private final double skew;
    private final List<Glyph> glyphs;
    private final SpatialIndex<Glyph> index;

    private TextLines(List<Component> pieces) {
        skew = skewOf(pieces);
        glyphs = pieces.stream().map(piece -> new Glyph(piece, skew)).collect(Collectors.toList());
        glyphs.sort(Comparator.comparingDouble(glyph -> glyph.x));
        index = new SpatialIndex<>(
                2 * Statistics.median(glyphs.stream().mapToDouble(Glyph::height).toArray()));
        glyphs.forEach(glyph -> index.add(glyph, glyph.piece.left(), glyph.bottom));
    }

    /** The printed lines among the pieces of a page's ink. */
    static List<TextLine> find(List<Component> pieces, Progress progress) {
        List<Component> letterSized = new ArrayList<>(pieces);
        letterSized.removeIf(piece -> piece.bottom() - piece.top() < LOWEST
                || piece.right() - piece.left() > WIDEST * (piece.bottom() - piece.top()));
        return letterSized.size() < FEWEST ? new ArrayList<>() : new TextLines(letterSized).lines(progress);
    }

    /** The slope along which the pieces' bottoms pile up in the fewest rows. */
    private static double skewOf(List<Component> pieces) {
        int width = pieces.stream().mapToInt(Component::right).max().orElse(1);
        int height = pieces.stream().mapToInt(Component::bottom).max().orElse(1);
        int steps = (int) (STEEPEST * Math.min(width, 2000));
        double[] rows = new double[height + 2 * (int) (STEEPEST * width) + 5];
        double best = 0;
        double bestEnergy = 0;
        for (int step = -steps; step <= steps; step++) {
            double slope = STEEPEST * step / Math.max(1, steps);
            Arrays.fill(rows, 0);
            for (Component piece : pieces) {
                double row = piece.bottom() - slope * (piece.left() + piece.right()) / 2 + STEEPEST * width;
                rows[(int) row] += (int) row + 1 - row;
                rows[(int) row + 1] += 1;
                rows[(int) row + 2] += row - (int) row;
            }
            double energy = 0;
            for (double count : rows) {
                energy += count * count;
            }
            best = energy > bestEnergy ? slope : best;
            bestEnergy = Math.max(energy, bestEnergy);
        }
        return best;
    }

    private List<TextLine> lines(Progress progress) {
        Map<TextLine, Regularity> found = new LinkedHashMap<>();
        Set<Glyph> chained = new HashSet<>();
        for (int i = 0; i < glyphs.size(); i++) {
            progress.checkpoint((double) i / glyphs.size());
            List<Glyph> chain = new ArrayList<>();
            for (Glyph next = glyphs.get(i); next != null && chained.add(next); next = following(chain, chained)) {
                chain.add(next);
            }
            int stretches = (chain.size() + STRETCH - 1) / STRETCH;
            for (int k = 0; k < stretches; k++) {
                // Stretches share a letter, so that no gap is left between them.
                int end = Math.min(chain.size(), chain.size() * (k + 1) / stretches + 1);
                judge(chain.subList(chain.size() * k / stretches, end), found);
            }
        }
        return printed(found);
    }

    /** Neat handwriting can be regular by chance, but its letters do not recur exactly as printed ones do. */
    private List<TextLine> printed(Map<TextLine, Regularity> found) {
        List<TextLine> lines = new ArrayList<>(found.keySet());
        lines.removeIf(line -> found.get(line) == Regularity.ALIGNED);
        Typeface candidates = new Typeface(lines);
        lines.removeIf(line -> found.get(line) != Regularity.EXACT
                && line.letters.stream()
                                .filter(candidates::hasShapeOf)
                                .limit(RECURRING)
                                .count()
                        < RECURRING);
        if (!lines.isEmpty()) {
            Typeface typeface = new Typeface(lines);
            boolean typed = lines.stream().mapToInt(line -> line.letters.size()).sum() >= TYPED * glyphs.size();
            lines.forEach(found::remove);
            found.forEach((line, regularity) -> {
                boolean usualSize = line.ascent() <= LARGEST * typeface.ascent();
                if (usualSize
                        && (isSetIn(typeface, line, typed)
                                || (typed && regularity == Regularity.REGULAR && isWord(line)))) {
                    lines.add(line);
                }
            });
            lines.forEach(line -> line.growTo(typeface.ascent()));
        }
        return lines;
    }

    /** The nearest piece to the right of a chain that stands on its baseline and is about as tall. */
    private @Nullable Glyph following(List<Glyph> chain, Set<Glyph> chained) {
        Glyph last = chain.get(chain.size() - 1);
        double level = chain.subList(Math.max(0, chain.size() - FEWEST), chain.size()).stream()
                .mapToDouble(glyph -> glyph.bottom)
                .average()
                .orElse(last.bottom);
        double reach = (WIDEST_GAP * last.height() + last.width() / 2.0) / 2;
        return index.within(last.x + reach, level, reach, TextLine.tolerance(last.height())).stream()
                .filter(glyph -> !chained.contains(glyph) && isLike(glyph.height(), last.height()))
                .min(Comparator.comparingDouble(glyph -> glyph.x))
                .orElse(null);
    }

    private static boolean isLike(double height, double other) {
        return height <= LIKE_HEIGHT * other && other <= LIKE_HEIGHT * height;
    }

    /** Adds a stretch to those found, if it may be print. */
    private void judge(List<Glyph> stretch, Map<TextLine, Regularity> found) {
        LineFit baseline = new LineFit(ridge(stretch));
        stretch.forEach(glyph -> baseline.add(glyph.x, glyph.bottom));
        TextLine line = new TextLine(new ArrayList<>(stretch), baseline, skew);
        double tolerance = TextLine.tolerance(line.ascent() / 2);
        double half = (line.right() - line.left()) / 2.0;
        double middle = baseline.at(line.left() + half);
        // The pieces between the letters count too, since a chain picks its own from any writing.
        List<Glyph> all = index.within(line.left() + half, middle, half, line.ascent() / 2);
        all.removeIf(glyph -> !isLike(glyph.height(), line.ascent()) && !stretch.contains(glyph));
        double[] tops = all.stream()
                .mapToDouble(glyph -> glyph.top - baseline.at(glyph.x))
                .toArray();
        int total = 0;
        int regular = 0;
        int standing = 0;
        for (int i = 0; i < tops.length; i++) {
            double top = tops[i];
            double drop = all.get(i).bottom - baseline.at(all.get(i).x);
            long peers = Arrays.stream(tops)
                            .filter(other -> Math.abs(other - top) <= tolerance)
                            .count()
                    - 1;
            boolean stands = Math.abs(drop) <= tolerance;
            boolean descends = drop > line.ascent() / 6;
            int count = all.get(i).letterCount();
            total += count;
            standing += stands ? count : 0;
            regular += (stands || descends) && peers >= Math.max(1, tops.length / 6) ? count : 0;
        }
        if (Math.min(regular, standing) >= CONVINCING && regular >= REGULAR * total) {
            boolean exact =
                    regular >= EXACT * total && regular >= EXACT_LETTERS && line.ascent() >= 2 * LOWEST && isWord(line);
            found.put(line, exact ? Regularity.EXACT : Regularity.REGULAR);
        } else if (2 * standing >= total) {
            found.put(line, Regularity.ALIGNED);
        }
    }

    /** The ridge term that keeps a short stretch at the page's skew: the spread of a word of some ten letters. */
    private static double ridge(List<Glyph> stretch) {
        return 100 * Math.pow(stretch.get(0).height(), 2);
    }

    /** Whether half the letters of a line have the shapes of a typeface, or most have its heights. */
    private static boolean isSetIn(Typeface typeface, TextLine line, boolean typed) {
        int size = line.letters.size();
        long recurring = line.letters.stream().filter(typeface::hasShapeOf).count();
        return 2 * recurring >= size
                || ((recurring > 0 || (typed && isWord(line)))
                        && line.letters.stream().filter(typeface::hasHeightOf).count()
                                >= Math.max(FEWEST, REGULAR * size));
    }

    /** Whether most pieces of a line have shapes of their own, which the scraps of a faint stroke have not. */
    private static boolean isWord(TextLine line) {
        return 2 * line.letters.stream().filter(Glyph::isShapely).count() > line.letters.size();
    }

    /** How much a stretch looks like print by itself. */
    private enum Regularity {
        /** Most of its pieces stand on one line. */
        ALIGNED,
        /** It is long, and most of its pieces also reach the same levels. */
        REGULAR,
        /** Nearly all of them do. */
        EXACT
    }
}
