package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.plugins.bmp.BMPImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.pnm.PAMImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.pnm.PNMImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;

/** The formats of one picture that an ImageIO reader decodes: GIF and WebP (their first frames), BMP and PNM. */
final class ImageIoDecoder implements Decoder {
    private static final int BMP_HEADER_SIZE_AT = 14;
    private static final int BMP_RESOLUTION_AT = 38;
    private static final int BMP_INFO_HEADER_BYTES = 40;

    private final ImageReader reader;
    private final ImageInputStream in;
    private final Calibration calibration;
    private int orientation = DecodedImage.UPRIGHT;

    private ImageIoDecoder(Path file, ImageReader reader, Calibration calibration) throws IOException {
        this.reader = reader;
        this.calibration = calibration;
        in = new ChannelInput(file);
        reader.setInput(in, false, true);
    }

    static Decoder gif(Path file) throws IOException {
        return new ImageIoDecoder(file, ImageReaders.jdk("gif"), Calibration.PIXELS);
    }

    static Decoder webp(Path file) throws IOException {
        int orientation = WebpChunks.orientation(file);
        ImageIoDecoder decoder =
                new ImageIoDecoder(file, new WebPImageReaderSpi().createReaderInstance(), Calibration.PIXELS);
        decoder.orientation = orientation;
        return decoder;
    }

    static Decoder pnm(Path file, String signature) throws IOException {
        ImageReader reader =
                (signature.startsWith("P7") ? new PAMImageReaderSpi() : new PNMImageReaderSpi()).createReaderInstance();
        return new ImageIoDecoder(file, reader, Calibration.PIXELS);
    }

    static Decoder bmp(Path file, String signature) throws IOException {
        ByteBuffer header =
                ByteBuffer.wrap(signature.getBytes(StandardCharsets.ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
        boolean hasResolution = header.limit() >= BMP_HEADER_SIZE_AT + BMP_INFO_HEADER_BYTES
                && header.getInt(BMP_HEADER_SIZE_AT) >= BMP_INFO_HEADER_BYTES;
        Calibration calibration = hasResolution
                ? Resolution.of(
                        header.getInt(BMP_RESOLUTION_AT),
                        header.getInt(BMP_RESOLUTION_AT + Integer.BYTES),
                        Resolution.PER_METRE)
                : Calibration.PIXELS;
        return new ImageIoDecoder(file, new BMPImageReaderSpi().createReaderInstance(), calibration);
    }

    @Override
    public long pixels(int index) throws IOException {
        return (long) reader.getWidth(0) * reader.getHeight(0);
    }

    @Override
    public Scan read(int index) throws IOException {
        return bitmap().flattened().toScan(calibration, orientation);
    }

    /** The samples of a file's picture. */
    static Bitmap bitmap(Path file, ImageReader reader) throws IOException {
        try (ImageIoDecoder decoder = new ImageIoDecoder(file, reader, Calibration.PIXELS)) {
            return decoder.bitmap();
        }
    }

    private Bitmap bitmap() throws IOException {
        DecodedImage.checkSize(reader.getWidth(0), reader.getHeight(0), 1);
        int bits = reader.getRawImageType(0).getColorModel().getPixelSize();
        DecodedImage.checkSize(reader.getWidth(0), reader.getHeight(0), (bits + Byte.SIZE - 1) / Byte.SIZE);
        return Rasters.bitmap(reader.read(0));
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
