package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import com.twelvemonkeys.io.FileUtil;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageReader;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;

/** A JPEG through TwelveMonkeys, with the samples as they are stored and a refusal of data that is missing. */
final class JpegDecoder implements Decoder {
    private static final byte[] PROFILE = "ICC_PROFILE\0".getBytes(StandardCharsets.US_ASCII);

    /** The unit of JFIF's density, by its code. */
    private static final double[] JFIF_UNITS = {Resolution.PER_NOTHING, Resolution.PER_INCH, Resolution.PER_CENTIMETRE};

    private final byte[] file;
    private int frameType;
    private int width;
    private int height;
    private int components;
    private boolean photograph;
    private Calibration calibration = Calibration.PIXELS;
    private int orientation = DecodedImage.UPRIGHT;

    /** Takes over the bytes of a file, and may change them. */
    JpegDecoder(byte[] file) throws IOException {
        this.file = file;
        for (JPEGSegment segment :
                JPEGSegmentUtil.readSegments(new ByteArrayImageInputStream(file), JPEGSegmentUtil.ALL_SEGMENTS)) {
            if (segment.length() > 0) {
                readHeader(segment, FileUtil.read(segment.data()));
            }
        }
        if (frameType == 0) {
            throw new EOFException();
        }
    }

    private void readHeader(JPEGSegment segment, byte[] contents) {
        ByteBuffer data = ByteBuffer.wrap(contents);
        int marker = segment.marker();
        Calibration found = Calibration.PIXELS;
        if (marker >= JPEG.SOF0 && marker <= JPEG.SOF15 && marker != JPEG.DHT && frameType == 0) {
            if (marker > JPEG.SOF2 || data.get(0) != Byte.SIZE) {
                throw UnsupportedFormats.kind(
                        "a JPEG with 12 bits, or with lossless, arithmetic or hierarchical coding");
            }
            frameType = marker;
            height = data.getChar(1);
            width = data.getChar(3);
            components = data.get(5);
        } else if ("JFIF".equals(segment.identifier()) && data.limit() >= 7) {
            found = Resolution.of(
                    data.getChar(3), data.getChar(5), JFIF_UNITS[Math.floorMod(data.get(2), JFIF_UNITS.length)]);
        } else if ("Exif".equals(segment.identifier())) {
            TiffTags tags = TiffTags.ofExif(Arrays.copyOfRange(contents, 1, contents.length));
            orientation = orientation == DecodedImage.UPRIGHT ? tags.orientation() : orientation;
            found = tags.resolution();
            photograph |= tags.isPhotograph();
        } else if ("ICC_PROFILE".equals(segment.identifier())) {
            hideProfile();
        }
        calibration = calibration.equals(Calibration.PIXELS) ? found : calibration;
    }

    /** The library would convert the colours by an embedded profile, so the next segment of one loses its name. */
    private void hideProfile() {
        for (int at = 0; at + PROFILE.length <= file.length; at++) {
            if (file[at] == PROFILE[0]
                    && ByteBuffer.wrap(file, at, PROFILE.length).equals(ByteBuffer.wrap(PROFILE))) {
                file[at] = '_';
                return;
            }
        }
    }

    @Override
    public long pixels(int index) {
        return (long) width * height;
    }

    @Override
    public Scan read(int index) throws IOException {
        return decode().toScan(photograph ? Calibration.PIXELS : calibration, orientation);
    }

    /** The pixels, not yet turned upright. */
    DecodedImage decode() throws IOException {
        DecodedImage.checkSize(width, height, Math.max(1, components));
        ImageReader reader = ImageReaders.jpeg();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try {
            reader.setInput(new ByteArrayImageInputStream(file), true, true);
            BufferedImage image = reader.read(0);
            if (warnings.stream().anyMatch(this::isLoss)) {
                throw new SplineException("It is a JPEG that is damaged or cut short; copy or save it again.");
            }
            return Rasters.bitmap(image).flattened();
        } finally {
            reader.dispose();
        }
    }

    /** The decoder only warns of missing data, and fills in grey. */
    private boolean isLoss(String warning) {
        return (warning.contains("Corrupt") && !warning.contains("extraneous"))
                || (frameType == JPEG.SOF2 && warning.contains("Truncated"));
    }
}
