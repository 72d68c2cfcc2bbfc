package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;

/** What ImageJ records in a TIFF's description: the axes of a stack and the calibration. */
final class ImageJDescription {
    private final TiffTags tags;
    private final Properties values = new Properties();

    ImageJDescription(TiffTags firstPage) throws IOException {
        tags = firstPage;
        String text = firstPage.text(TIFF.TAG_IMAGE_DESCRIPTION);
        if (text.startsWith("ImageJ")) {
            values.load(new StringReader(text));
        }
    }

    boolean isPresent() {
        return !values.isEmpty();
    }

    /** The number of planes. Past 4 GB, ImageJ writes tags for the first alone. */
    int images() {
        return count("images");
    }

    StackShape shape(int planes) {
        return StackShape.of(count("channels"), count("slices"), count("frames"), planes);
    }

    /** Whether the samples are signed ones plus 32,768, which is how ImageJ holds and saves those. */
    boolean isOffsetSigned() {
        return values.containsKey("cf") && number("c0") == Short.MIN_VALUE && number("c1") == 1;
    }

    Calibration calibration() {
        Calibration calibration = tags.resolution();
        String unit = values.getProperty("unit", "").trim();
        double across = tags.number(TIFF.TAG_X_RESOLUTION, 0);
        double down = tags.number(TIFF.TAG_Y_RESOLUTION, across);
        if (!unit.isEmpty() && across > 0 && down > 0) {
            String spelt = Units.isPixel(unit) ? Calibration.PIXELS.unit() : unit.equals("um") ? "µm" : unit;
            calibration = Calibration.of(1 / across, 1 / down, spelt);
        }
        double spacing = Math.abs(number("spacing"));
        calibration = calibration
                .withPixelDepth(spacing > 0 ? spacing : 1)
                .withOrigin(number("xorigin"), number("yorigin"))
                .withFrameInterval(
                        Math.max(0, number("finterval")) * Units.seconds(values.getProperty("tunit", "sec")));
        calibration = ImageJAxes.inOneUnit(
                calibration,
                values.getProperty("yunit", calibration.unit()),
                values.getProperty("zunit", calibration.unit()));
        return Boolean.parseBoolean(values.getProperty("inverty"))
                ? ImageJAxes.invertedY(calibration, tags.whole(TIFF.TAG_IMAGE_HEIGHT, 1))
                : calibration;
    }

    private int count(String key) {
        return Math.max(1, (int) number(key));
    }

    /** Zero where the key is missing or holds no number. */
    private double number(String key) {
        return Decimals.parse(values.getProperty(key, ""), 0);
    }
}
