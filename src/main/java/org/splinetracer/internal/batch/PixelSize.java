package org.splinetracer.internal.batch;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;

/** The size of a pixel that the user gives in place of a file's own. */
public final class PixelSize {
    public static final Option<PixelSize> SIZE = Option.text(
            "pixel-size", "X[,Y]", PixelSize::parse, "The width and height of a pixel, in place of the file's own.");

    public static final Option<String> UNIT =
            Option.text("unit", "UNIT", text -> text, "The unit of the pixel size, such as mm or um.");

    static final List<Option<?>> DECLARED = Collections.unmodifiableList(Arrays.asList(SIZE, UNIT));

    /** What ImageJ calls a unit that nobody has named. */
    private static final String UNNAMED = "unit";

    private final double width;
    private final double height;

    private PixelSize(double width, double height) {
        this.width = width;
        this.height = height;
    }

    private static PixelSize parse(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length <= 2 && Arrays.stream(parts).allMatch(PixelSize::isLength)) {
            return new PixelSize(Double.parseDouble(parts[0]), Double.parseDouble(parts[parts.length - 1]));
        }
        throw new IllegalArgumentException("one or two numbers above zero, such as 0.16 or 0.16,0.2");
    }

    private static boolean isLength(String text) {
        return text.trim().matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?") && Double.parseDouble(text) > 0;
    }

    /** A file's calibration with whichever of the size and the unit {@code settings} give. */
    static Calibration override(Calibration stored, Settings settings) {
        Optional<PixelSize> given = settings.find(SIZE);
        PixelSize size = given.orElse(new PixelSize(stored.pixelWidth(), stored.pixelHeight()));
        String usual = given.isPresent() && Units.isPixel(stored.unit()) ? UNNAMED : stored.unit();
        return stored.withPixelSize(size.width, size.height, settings.find(UNIT).orElse(usual));
    }

    @Override
    public String toString() {
        return Decimals.plain(width) + (width == height ? "" : "," + Decimals.plain(height));
    }
}
