package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;

/**
 * The lines of ruled, squared or millimetre paper that run one way. No single line is looked for, so they may be as
 * dense as the scan resolves. The ruling is the part of the darkness that stays the same along its {@link SlopeField}:
 * first across a narrow strip of the page, and then from strip to strip, over which writing does not persist.
 */
final class Ruling {
    /** In pixels: the least width of a strip. Larger images have about this many strips along their longer side. */
    private static final int LEAST_STRIP = 32;

    private static final int MOST_STRIPS = 80;

    /** The number of a strip's columns that are read. */
    private static final int COLUMNS = 16;

    /** A profile has this many samples to the pixel. */
    private static final int FINE = 2;

    /** A line is at most this many times as dark as its lightest places. The gaps between letters make print 0. */
    private static final float UNEVEN = 2.5f;

    /** A line is compared with this many strips on either side, and must show in this share of them. */
    private static final int REACH = 8;

    private static final double LASTING = 0.7;

    /** In pixels: how far a line may stray from the slope field over that reach. */
    private static final int DRIFT = 1;

    /** A line may be this many times as dark as its profile. */
    private static final float DARKER = 1.15f;

    /** A ruling has this many lines, in this share of the strips and of the slope field's tiles. */
    private static final int LEAST_LINES = 3;

    private static final double LEAST_SHARE = 0.3;

    /** A band that is thicker than a rule and darker than this is a solid shape. */
    private static final float SOLID = 0.5f;

    private final AxisView view;
    private final SlopeField field;
    private final int strips;
    private final double stripWidth;

    /** In pixels: how far a profile reaches past the image, for the lines that leave it within the strip. */
    private final int margin;

    /** For each strip, the slope at each pixel of its middle column, and the ruling's darkness along that column. */
    private final float[][] slopes;

    private final float[][] usual;
    private final float[][] most;
    private final int lineCount;

    /** The page's rulings: none, one along the rows or the columns, or both. */
    static List<Ruling> find(Erasure page, Progress progress) {
        List<Ruling> rulings = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            Progress step = progress.part(axis / 2.0, (axis + 1) / 2.0);
            AxisView view = new AxisView(page.darkness, axis == 1);
            SlopeField field = new SlopeField(view, page.faintest(), step.part(0, 0.5));
            if (field.ruledShare() >= LEAST_SHARE) {
                rulings.add(new Ruling(view, field, page, step.part(0.5, 1)));
            }
        }
        rulings.removeIf(ruling -> ruling.lineCount < LEAST_LINES);
        return rulings;
    }

    int lineCount() {
        return lineCount;
    }

    /** The mean distance between the lines in pixels, if they covered the page. */
    double pitch() {
        return (double) view.depth / lineCount;
    }

    /** The ruling's darkness at a pixel. */
    float usual(int x, int y) {
        return view.upright ? lookUp(usual, y, x) : lookUp(usual, x, y);
    }

    /** The darkest that the ruling can be at a pixel, if its lines lie a little off. */
    float most(int x, int y) {
        return view.upright ? lookUp(most, y, x) : lookUp(most, x, y);
    }

    private Ruling(AxisView view, SlopeField field, Erasure page, Progress progress) {
        this.view = view;
        this.field = field;
        strips = Math.max(1, view.length / Math.max(LEAST_STRIP, Math.max(view.length, view.depth) / MOST_STRIPS));
        stripWidth = (double) view.length / strips;
        margin = (int) (stripWidth / 4) + 1;
        slopes = new float[strips][];
        Arrays.setAll(slopes, this::slopesOf);
        usual = new float[strips][];
        for (int strip = 0; strip < strips; strip++) {
            progress.checkpoint((double) strip / strips);
            usual[strip] = profileOf(strip);
        }
        keepWhatLasts();
        int[] counts = new int[strips];
        for (int strip = 0; strip < strips; strip++) {
            dropSolids(usual[strip], Rules.thickest(page.darkness));
            counts[strip] = countLines(usual[strip], Math.max(Erasure.FAINTEST, page.faintest() / 2));
        }
        Arrays.sort(counts);
        lineCount = counts[(int) ((1 - LEAST_SHARE) * strips)];
        most = new float[strips][];
        if (lineCount >= LEAST_LINES) {
            fillLineEnds();
            Arrays.setAll(most, this::mostOf);
        }
    }

    private double middleOf(int strip) {
        return (strip + 0.5) * stripWidth - 0.5;
    }

    private float[] slopesOf(int strip) {
        float[] column = new float[view.depth + 2 * margin];
        for (int i = 0; i < column.length; i++) {
            column[i] = (float) field.at(middleOf(strip), i - margin);
        }
        return column;
    }

    /** The value that its strip's profile has for the line through a pixel. */
    private float lookUp(float[][] profiles, int u, int v) {
        int strip = (int) (u / stripWidth);
        double middle = v + margin - slopes[strip][v + margin] * (u - middleOf(strip));
        return profiles[strip][Plane.clamp((int) (FINE * middle + 0.5), profiles[strip].length)];
    }

    /** The darkness that is even along each line across a strip; NaN where the line lies outside the image. */
    private float[] profileOf(int strip) {
        float[] profile = new float[FINE * slopes[strip].length];
        int[] columns = new int[COLUMNS];
        // Uneven steps keep the columns from coinciding with the pitch of the lines that cross them.
        Arrays.setAll(columns, c -> (int) ((strip + (c + (c * 0.618) % 1) / COLUMNS) * stripWidth));
        float[] values = new float[COLUMNS];
        for (int sample = 0; sample < profile.length; sample++) {
            int count = 0;
            // Most samples lie on paper, which a few columns are enough to show.
            for (int c = 0; c < COLUMNS && (count <= COLUMNS / 6 || values[COLUMNS / 6] > 0); c++) {
                int u = columns[c];
                double v = (double) sample / FINE - margin + slopes[strip][sample / FINE] * (u - middleOf(strip));
                if (v >= -0.5 && v <= view.depth - 0.5) {
                    count = insert(values, count, view.between(u, v));
                }
            }
            profile[sample] =
                    count == 0 ? Float.NaN : Math.max(0, Math.min(values[count / 2], UNEVEN * values[count / 6]));
        }
        return profile;
    }

    /** Inserts a value among the sorted first {@code count} of an array, and returns their new number. */
    private static int insert(float[] sorted, int count, float value) {
        int at = count;
        for (; at > 0 && sorted[at - 1] > value; at--) {
            sorted[at] = sorted[at - 1];
        }
        sorted[at] = value;
        return count + 1;
    }

    /** Lowers the profiles to what persists over many strips. This is a rank opening along the slope field. */
    private void keepWhatLasts() {
        float[][] wide = new float[strips][];
        Arrays.setAll(wide, strip -> dilated(usual[strip], FINE * DRIFT));
        float[][] lasting = new float[strips][];
        Arrays.setAll(lasting, strip -> quantileAlong(wide, strip, REACH, 1 - LASTING, wide[strip]));
        for (int strip = 0; strip < strips; strip++) {
            // The rank filter has shortened the lines that end, and this gives their ends back.
            float[] limit = quantileAlong(lasting, strip, REACH / 2, 1, usual[strip]);
            for (int sample = 0; sample < limit.length; sample++) {
                float value = Math.min(usual[strip][sample], limit[sample]);
                usual[strip][sample] = Float.isNaN(value) ? 0 : value;
            }
        }
    }

    /** A line is not even in the strip where it begins, so that strip takes it from its neighbour. */
    private void fillLineEnds() {
        float[][] own = usual.clone();
        for (int strip = 0; strip < strips; strip++) {
            float[] beside = quantileAlong(own, strip, 1, 1, null);
            float[] here = dilated(own[strip], FINE * DRIFT);
            for (int sample = 0; sample < beside.length; sample++) {
                beside[sample] = beside[sample] > UNEVEN * here[sample] ? beside[sample] : own[strip][sample];
            }
            usual[strip] = beside;
        }
    }

    /**
     * For each sample of a strip, a quantile of the values on its line in the strips within reach.
     *
     * @param wanted where this is 0, the result is 0 too
     */
    private float[] quantileAlong(float[][] profiles, int strip, int reach, double share, float @Nullable [] wanted) {
        float[] result = new float[profiles[strip].length];
        float[] values = new float[2 * reach + 1];
        for (int sample = 0; sample < result.length; sample++) {
            if (wanted != null && wanted[sample] == 0) {
                continue;
            }
            int count = Float.isNaN(profiles[strip][sample]) ? 0 : insert(values, 0, profiles[strip][sample]);
            for (int way = -1; way <= 1 && count > 0; way += 2) {
                double at = sample;
                for (int next = strip + way;
                        next >= 0 && next < strips && Math.abs(next - strip) <= reach;
                        next += way) {
                    int row = (int) (at / FINE);
                    at += way * FINE * stripWidth * (slopes[next - way][row] + slopes[next][row]) / 2;
                    if (at < 0 || at > result.length - 1 || Float.isNaN(profiles[next][(int) (at + 0.5)])) {
                        break;
                    }
                    count = insert(values, count, profiles[next][(int) (at + 0.5)]);
                }
            }
            result[sample] = count == 0 ? Float.NaN : values[Math.min(count - 1, (int) (share * count))];
        }
        return result;
    }

    /** The greatest value within a radius of each. NaN stays where it is, and does not spread. */
    private static float[] dilated(float[] profile, int radius) {
        float[] result = profile.clone();
        for (int i = 0; i < result.length; i++) {
            for (int j = Math.max(0, i - radius); j <= Math.min(result.length - 1, i + radius); j++) {
                result[i] = profile[j] > result[i] ? profile[j] : result[i];
            }
        }
        return result;
    }

    /** Clears the dark bands of a profile that are too thick for a rule, with their flanks. */
    private static void dropSolids(float[] profile, int thickest) {
        int start = 0;
        for (int i = 0; i <= profile.length; i++) {
            if (i == profile.length || profile[i] < SOLID) {
                if (i - start > FINE * thickest) {
                    int flank = FINE * thickest / 4;
                    Arrays.fill(profile, Math.max(0, start - flank), Math.min(profile.length, i + flank), 0);
                }
                start = i + 1;
            }
        }
    }

    /** The number of peaks that the profile rises to, and falls from, by at least a height. */
    private static int countLines(float[] profile, float height) {
        int count = 0;
        boolean rising = false;
        float extreme = 0;
        for (float value : profile) {
            extreme = rising ? Math.max(extreme, value) : Math.min(extreme, value);
            if (Math.abs(value - extreme) >= height) {
                count += rising ? 1 : 0;
                rising = !rising;
                extreme = value;
            }
        }
        return count;
    }

    /** The darkest that the ruling alone can be in a strip. */
    private float[] mostOf(int strip) {
        float[] profile = dilated(usual[strip], 1);
        for (int sample = 0; sample < profile.length; sample++) {
            profile[sample] = Math.min(1, DARKER * profile[sample]);
        }
        return profile;
    }
}
