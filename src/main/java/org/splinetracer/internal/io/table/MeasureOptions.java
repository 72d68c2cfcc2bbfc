package org.splinetracer.internal.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.ShapeMeasurement;

/** The options that choose the rows and the further columns of a {@link MeasurementTable}. */
public final class MeasureOptions {
    /** What a row stands for. */
    public enum Per {
        CURVE,
        DRAWING,
        PLANE
    }

    public static final Option<Per> PER = Option.choice(
            "per",
            Per.CURVE,
            "A row for each curve, for a whole drawing, or for each plane of a stack that has curves.");

    public static final Option<Integer> HARMONICS = Option.integer(
                    "harmonics",
                    0,
                    ShapeMeasurement.MOST_HARMONICS,
                    "Adds the normalised elliptic Fourier coefficients of this many harmonics to each curve's row.")
            .withDefault(0);

    public static final Option<String> INTENSITY_CHANNELS = Option.text(
            "intensity-channels",
            "LIST",
            MeasureOptions::checkedChannels,
            "Adds the mean intensity in each of these channels, such as 1,3. Red, green and blue are 1, 2 and 3.");

    public static final List<Option<?>> DECLARED =
            Collections.unmodifiableList(Arrays.asList(PER, HARMONICS, INTENSITY_CHANNELS));

    private MeasureOptions() {}

    private static String checkedChannels(String text) {
        if (!Arrays.stream(text.split(",", -1)).allMatch(word -> word.trim().matches("[1-9]\\d{0,8}"))) {
            throw new IllegalArgumentException("channels from 1, separated by commas, such as 1,3");
        }
        return text.replaceAll("\\s", "");
    }

    /** The {@link #INTENSITY_CHANNELS}, each once. */
    static int[] channels(Settings settings) {
        return Arrays.stream(settings.find(INTENSITY_CHANNELS).orElse("").split(",", -1))
                .filter(word -> !word.isEmpty())
                .mapToInt(Integer::parseInt)
                .distinct()
                .toArray();
    }
}
