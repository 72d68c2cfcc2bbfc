package org.splinetracer.internal.ink.layout;

import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** Erases the {@link Ruling}s of a page, as closely as they were measured. */
final class RuledPaper {
    /** In pixels: a ruling with a smaller pitch is too dense for single lines to be followed through it. */
    private static final double DENSE = 20;

    /** This share of the pixels is lighter than the paper, where it shows between dense lines. */
    private static final double LIGHTEST = 0.05;

    /** In standard deviations of the noise: how much darker than the paper or the ruling a pixel may be. */
    private static final float NOISE = 2;

    /** The misfit that this share of the ruling's pixels stay within is measured, and this many times it allowed. */
    private static final double MEASURED = 0.85;

    private static final float ALLOWED = 3;

    /** On a bilevel scan a line's ragged edge reaches as far as this share of its darkness. */
    private static final float RAGGED = 0.45f;

    /** Scraps matter if they cover this share of the page. The darkest have this many times their median darkness. */
    private static final double LEAST_SCRAPS = 0.002;

    private static final float SCRAP_MARGIN = 3;

    /** A scrap is less than this many times as dark as its line usually is. */
    private static final float PALE = 2;

    private static final int SAMPLES = 8192;
    private static final int SCRAP_SAMPLES = 32_768;

    private final Erasure page;
    private final List<Ruling> rulings;

    RuledPaper(Erasure page, Progress progress) {
        this.page = page;
        levelPaper();
        rulings = Ruling.find(page, progress);
    }

    /** Flat-fielding takes a dense ruling for part of the paper, and leaves the true paper below 0. */
    private void levelPaper() {
        Plane darkness = page.darkness;
        float paper = new Quantiles(darkness).at(LIGHTEST) + NOISE * page.noise;
        for (int pixel = 0; paper < -page.faintest() / 2 && pixel < darkness.size(); pixel++) {
            darkness.set(pixel, (darkness.get(pixel) - paper) / (1 - paper));
        }
    }

    boolean isRuled() {
        return !rulings.isEmpty();
    }

    boolean isDense() {
        return rulings.stream().anyMatch(ruling -> ruling.pitch() < DENSE);
    }

    /** Erases the rulings, and returns the number of their lines. */
    int erase(Progress progress) {
        if (!isRuled()) {
            return 0;
        }
        Plane darkness = page.darkness;
        float leeway = leeway();
        float noise = NOISE * page.noise;
        for (int y = 0; y < darkness.height; y++) {
            progress.checkpoint((double) y / darkness.height);
            for (int x = 0; x < darkness.width; x++) {
                float most = darkness.get(x, y) > noise ? most(x, y) : 0;
                if (most > noise) {
                    float usual = usual(x, y);
                    float limit = page.bilevel ? most / RAGGED : usual + leeway * (most - usual) + noise;
                    page.divideOut(y * darkness.width + x, usual, limit);
                }
            }
        }
        return rulings.stream().mapToInt(Ruling::lineCount).sum();
    }

    /**
     * Erases what is left of an unevenly printed ruling, and tells whether there was any. Writing lies beside the lines
     * as often as on them, so it is scraps if nearly all that is still dark lies on them, and is pale.
     */
    boolean eraseScraps() {
        Plane darkness = page.darkness;
        float faintest = page.faintest();
        float[] scraps = new float[Math.min(SCRAP_SAMPLES, darkness.size())];
        int count = 0;
        int dark = 0;
        int ruled = 0;
        for (int i = 0; i < scraps.length; i++) {
            int pixel = Quantiles.sampleIndex(i, scraps.length, darkness.size());
            float line = usual(pixel % darkness.width, pixel / darkness.width);
            float left = darkness.get(pixel);
            ruled += line > faintest ? 1 : 0;
            dark += left > faintest ? 1 : 0;
            if (line > faintest && left > faintest && left < PALE * line) {
                scraps[count++] = left;
            }
        }
        if (count < LEAST_SCRAPS * scraps.length || 2.0 * count / dark < 1 + (double) ruled / scraps.length) {
            return false;
        }
        float limit = SCRAP_MARGIN * new Quantiles(scraps, count).median();
        for (int pixel = 0; pixel < darkness.size(); pixel++) {
            if (page.erased.get(pixel) > 0 && darkness.get(pixel) < limit) {
                darkness.set(pixel, 0);
            }
        }
        return true;
    }

    /** The share of the way from its usual to its greatest darkness that the ruling really goes on this page. */
    private float leeway() {
        float[] misfits = new float[Math.min(SAMPLES, page.darkness.size())];
        int count = 0;
        for (int i = 0; i < misfits.length; i++) {
            int pixel = Quantiles.sampleIndex(i, misfits.length, page.darkness.size());
            int x = pixel % page.darkness.width;
            int y = pixel / page.darkness.width;
            float usual = usual(x, y);
            float range = most(x, y) - usual;
            if (range > page.faintest()) {
                misfits[count++] = (page.darkness.get(pixel) - usual) / range;
            }
        }
        return Math.max(0, Math.min(1, ALLOWED * new Quantiles(misfits, count).at(MEASURED)));
    }

    private float usual(int x, int y) {
        float light = 1;
        for (Ruling ruling : rulings) {
            light *= 1 - ruling.usual(x, y);
        }
        return 1 - light;
    }

    private float most(int x, int y) {
        float light = 1;
        for (Ruling ruling : rulings) {
            light *= 1 - ruling.most(x, y);
        }
        return 1 - light;
    }
}
