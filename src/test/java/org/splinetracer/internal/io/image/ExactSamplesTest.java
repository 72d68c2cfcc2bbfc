package org.splinetracer.internal.io.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.Pictures;

/** What a scan keeps beside its pixels: whole numbers that a float would round, and opacity. */
class ExactSamplesTest {
    private static final int WIDTH = 3;
    private static final int HEIGHT = 2;
    private static final int DATA = 200;

    @TempDir
    Path folder;

    private Scan read(byte[] bytes) throws IOException {
        return ScanReader.readFirst(Files.write(folder.resolve("scan"), bytes));
    }

    /** A TIFF of one strip whose samples count up. A packed one is big-endian, with Deflate and differences. */
    private static byte[] counting(long first, int bits, boolean signed, boolean packed) throws IOException {
        ByteOrder order = packed ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer samples = ByteBuffer.allocate(WIDTH * HEIGHT * bits / 8).order(order);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            long sample = packed && i % WIDTH > 0 ? 1 : first + i;
            if (bits == 64) {
                samples.putLong(sample);
            } else {
                samples.putInt((int) sample);
            }
        }
        ByteArrayOutputStream strip = new ByteArrayOutputStream();
        try (OutputStream out = packed ? new DeflaterOutputStream(strip) : strip) {
            out.write(samples.array());
        }
        int[][] tags = {
            {256, WIDTH},
            {257, HEIGHT},
            {258, bits},
            {259, packed ? 8 : 1},
            {262, 1},
            {273, DATA},
            {279, strip.size()},
            {317, packed ? 2 : 1},
            {339, signed ? 2 : 1}
        };
        ByteBuffer file = ByteBuffer.allocate(DATA + strip.size()).order(order);
        file.putChar(packed ? (char) 0x4d4d : (char) 0x4949).putChar((char) 42).putInt(8);
        file.putChar((char) tags.length);
        for (int[] tag : tags) {
            file.putChar((char) tag[0])
                    .putChar((char) 3)
                    .putInt(1)
                    .putChar((char) tag[1])
                    .putChar((char) 0);
        }
        return file.put(DATA, strip.toByteArray()).array();
    }

    @ParameterizedTest
    @CsvSource({
        "33554433, 32, false, false, 33554433",
        "4000000001, 32, false, true, 4000000001",
        "-33554433, 32, true, false, -33554433",
        "0, 64, true, false, 0",
        "864691135000000001, 64, true, true, 8.64691135e17",
        "-9, 64, false, false, 1.8446744e19"
    })
    void wholeNumbersAreKeptExactly(long first, int bits, boolean signed, boolean packed, float value)
            throws IOException {
        Scan scan = read(counting(first, bits, signed, packed));

        assertThat(scan.value(0, 0)).isEqualTo(value);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            assertThat(scan.longValue(i % WIDTH, i / WIDTH)).isEqualTo(first + i);
        }
    }

    @Test
    void opacityIsKeptIfAnyPixelLacksSome() throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, WIDTH, 1, new int[] {0xffc00000, 0x40c00000, 0}, 0, WIDTH);
        Scan scan = read(Pictures.encoded(image, "png"));

        assertThat(new int[] {scan.opacity(0, 0), scan.opacity(1, 0), scan.opacity(2, 0)})
                .containsExactly(255, 64, 0);
        assertThat(read(Pictures.encoded(image.getSubimage(0, 0, 1, 1), "png")).hasOpacity())
                .isFalse();
    }
}
