package org.splinetracer.internal.io.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;

/** A file for ImageIO. Its own stream has no buffer, and cannot open a name that the locale cannot spell. */
final class ChannelInput extends ImageInputStreamImpl {
    private final SeekableByteChannel channel;
    private final long length;
    private final byte[] buffer = new byte[1 << 14];
    private long bufferStart;
    private int buffered;

    ChannelInput(Path file) throws IOException {
        length = Files.size(file);
        channel = Files.newByteChannel(file);
    }

    /** The number of buffered bytes from the stream's position on: none only at the end of the file. */
    private int fill() throws IOException {
        bitOffset = 0;
        if (streamPos >= length) {
            return 0;
        }
        if (streamPos < bufferStart || streamPos >= bufferStart + buffered) {
            bufferStart = streamPos;
            buffered = Math.max(0, channel.position(streamPos).read(ByteBuffer.wrap(buffer)));
        }
        return (int) (bufferStart + buffered - streamPos);
    }

    @Override
    public int read() throws IOException {
        return fill() == 0 ? -1 : buffer[(int) (streamPos++ - bufferStart)] & 0xff;
    }

    /** Reads all that is asked for, if the file has it: the superclass's readInt counts on that. */
    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        int done = 0;
        while (done < wanted && fill() > 0) {
            int count = Math.min(wanted - done, fill());
            System.arraycopy(buffer, (int) (streamPos - bufferStart), into, offset + done, count);
            streamPos += count;
            done += count;
        }
        return done == 0 && wanted > 0 ? -1 : done;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void close() throws IOException {
        channel.close();
        super.close();
    }
}
