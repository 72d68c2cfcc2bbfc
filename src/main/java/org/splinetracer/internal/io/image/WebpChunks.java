package org.splinetracer.internal.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStream;

/** What TwelveMonkeys does not take from a WebP file's chunks: its orientation, and that it is cut short. */
final class WebpChunks {
    /** A chunk starts with four letters and its length. The file is one chunk, with the word WEBP and then the others. */
    private static final int HEADER_BYTES = 8;

    private static final int LONGEST_EXIF = 1 << 16;

    /** The bits that give the compression, in the first byte of the chunk of transparency. */
    private static final int ALPHA_COMPRESSION = 3;

    private WebpChunks() {}

    /**
     * The EXIF orientation.
     *
     * @throws EOFException if the file is shorter than it says
     */
    static int orientation(Path file) throws IOException {
        try (ImageInputStream in = new ChannelInput(file)) {
            in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
            byte[] name = new byte[Integer.BYTES];
            in.readFully(name);
            long end = HEADER_BYTES + in.readUnsignedInt();
            if (end > in.length()) {
                throw new EOFException();
            }
            for (long at = (long) HEADER_BYTES + name.length; at + HEADER_BYTES <= end; ) {
                in.seek(at);
                in.readFully(name);
                long length = in.readUnsignedInt();
                String type = new String(name, StandardCharsets.ISO_8859_1);
                if (type.equals("ALPH") && (in.read() & ALPHA_COMPRESSION) == 0) {
                    // The library would make every pixel opaque.
                    throw UnsupportedFormats.kind("a WebP image with uncompressed transparency");
                } else if (type.equals("EXIF")) {
                    byte[] exif = new byte[(int) Math.min(length, LONGEST_EXIF)];
                    in.readFully(exif);
                    return TiffTags.ofExif(exif).orientation();
                }
                at += HEADER_BYTES + length + length % 2;
            }
            return DecodedImage.UPRIGHT;
        }
    }
}
