package org.splinetracer.internal.trace.stroke;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Which segments of a word a route has drawn, and where the rest lies. Immutable. */
final class Visits {
    /** The leftmost segments that are yet to be drawn stand for the rest. This many span a few letters. */
    private static final int WINDOW = 14;

    /** The number of bits in a block. */
    private static final int BLOCK = 4096;

    /** Whether the last pass was along a segment that had been drawn before. */
    final boolean isRepeated;

    /** The numbers of the leftmost segments that are yet to be drawn. */
    final int[] rest;

    private final Word word;

    /** A bit for each end by which a pass has entered. A further pass copies only its own block. */
    private final long[][] entries;

    /** The sum of a pseudo-random number for each segment that has been drawn. */
    final long fingerprint;

    /** Before the first stroke. */
    Visits(Word word) {
        this.word = word;
        isRepeated = false;
        entries = new long[word.ends.size() / BLOCK + 1][Math.min(word.ends.size(), BLOCK - 1) / Long.SIZE + 1];
        fingerprint = 0;
        rest = rest(new int[0], 0);
    }

    /** After one more pass. */
    Visits with(SegmentEnd entry) {
        return new Visits(this, entry);
    }

    private Visits(Visits before, SegmentEnd entry) {
        word = before.word;
        isRepeated = before.has(entry);
        entries = before.entries.clone();
        long[] block = entries[entry.index / BLOCK].clone();
        block[entry.index % BLOCK / Long.SIZE] |= 1L << entry.index;
        entries[entry.index / BLOCK] = block;
        fingerprint = before.fingerprint + (isRepeated ? 0 : new SplittableRandom(entry.index / 2).nextLong());
        rest = isRepeated
                ? before.rest
                : rest(before.rest, before.rest.length < WINDOW ? word.size() : before.rest[WINDOW - 1] + 1);
    }

    /** Those of some leftmost segments that are still undrawn, and the next ones from a segment on. */
    private int[] rest(int[] before, int next) {
        int[] found = new int[WINDOW];
        int count = 0;
        for (int segment : before) {
            if (!has(segment)) {
                found[count++] = segment;
            }
        }
        for (int segment = next; segment < word.size() && count < WINDOW; segment++) {
            if (!has(segment)) {
                found[count++] = segment;
            }
        }
        return count == WINDOW ? found : Arrays.copyOf(found, count);
    }

    private boolean has(int segment) {
        return (bitsFrom(2 * segment) & 3) != 0;
    }

    private long bitsFrom(int end) {
        return entries[end / BLOCK][end % BLOCK / Long.SIZE] >>> end;
    }

    /** Whether an end's segment has been drawn. */
    boolean has(SegmentEnd end) {
        return has(end.index / 2);
    }

    /** Whether a pass has entered by an end. */
    boolean entered(SegmentEnd end) {
        return (bitsFrom(end.index) & 1) != 0;
    }

    boolean hasSameSegments(Visits other) {
        return fingerprint == other.fingerprint;
    }

    /** The left edge of what is yet to be drawn of a piece, or of any that is no mark; infinite if there is nothing. */
    double leftOfRest(@Nullable StrokeGraph piece) {
        for (int segment : rest) {
            StrokeGraph own = word.piece(segment);
            if (piece == null ? !word.isMark(own) : piece == own) {
                return word.extent(segment).left;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
