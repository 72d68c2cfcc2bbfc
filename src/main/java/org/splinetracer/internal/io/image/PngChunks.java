package org.splinetracer.internal.io.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.splinetracer.base.SplineException;

/** The chunks of a PNG file in turn. As a stream, it gives the contents of a run of IDAT chunks as one. */
final class PngChunks extends InputStream {
    static final int BUFFER_BYTES = 1 << 15;

    private static final int SIGNATURE_BYTES = 8;

    private final DataInputStream in;
    private final CRC32 crc = new CRC32();
    private final byte[] skipped = new byte[1 << 12];
    private String type = "";
    private int remaining;

    PngChunks(Path file) throws IOException {
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES));
    }

    /** Moves to the next chunk. Only the chunks that decide the pixels must have the right checksum. */
    void next() throws IOException {
        if (type.isEmpty()) {
            in.readFully(skipped, 0, SIGNATURE_BYTES);
        } else {
            while (remaining > 0) {
                take(skipped, 0, skipped.length);
            }
            if (in.readInt() != (int) crc.getValue() && (type.charAt(0) <= 'Z' || is("tRNS"))) {
                throw damaged();
            }
        }
        remaining = in.readInt();
        if (remaining < 0) {
            throw damaged();
        }
        in.readFully(skipped, 0, Integer.BYTES);
        type = new String(skipped, 0, Integer.BYTES, StandardCharsets.ISO_8859_1);
        crc.reset();
        crc.update(skipped, 0, Integer.BYTES);
    }

    static SplineException damaged() {
        return new SplineException("It is a damaged PNG; copy or save it again.");
    }

    boolean is(String name) {
        return type.equals(name);
    }

    /** The chunk's contents, or as much of them as {@code most}. */
    byte[] contents(int most) throws IOException {
        byte[] contents = new byte[Math.min(remaining, most)];
        take(contents, 0, contents.length);
        return contents;
    }

    private int take(byte[] into, int offset, int most) throws IOException {
        int count = Math.min(most, remaining);
        in.readFully(into, offset, count);
        crc.update(into, offset, count);
        remaining -= count;
        return count;
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        while (is("IDAT") && remaining == 0) {
            next();
        }
        return is("IDAT") ? take(into, offset, most) : -1;
    }

    @Override
    public int read() throws IOException {
        return read(skipped, 0, 1) < 0 ? -1 : skipped[0] & 0xff;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
