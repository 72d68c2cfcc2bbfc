package org.splinetracer.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.drawing.Scan;

/** Scans as imglib2 images, and the tuned loops that read scans, against imglib2's reading of the same arrays. */
class PixelsTest {
    private static final int WIDTH = 23;
    private static final int HEIGHT = 17;

    private final int[] ints = new Random(1).ints(WIDTH * HEIGHT).toArray();
    private final byte[] bytes = new byte[ints.length];
    private final short[] shorts = new short[ints.length];
    private final float[] floats = new float[ints.length];

    PixelsTest() {
        for (int i = 0; i < ints.length; i++) {
            bytes[i] = (byte) ints[i];
            shorts[i] = (short) ints[i];
            floats[i] = ints[i] / 1e7f;
        }
    }

    private Scan scan(Scan.Type type) {
        return switch (type) {
            case BYTE -> Scan.ofBytes(WIDTH, HEIGHT, bytes);
            case SHORT -> Scan.ofShorts(WIDTH, HEIGHT, shorts);
            case FLOAT -> Scan.ofFloats(WIDTH, HEIGHT, floats);
            case RGB -> Scan.ofRgb(WIDTH, HEIGHT, ints);
        };
    }

    private RandomAccessibleInterval<? extends RealType<?>> channel(Scan.Type type, int index) {
        return switch (type) {
            case BYTE -> ArrayImgs.unsignedBytes(bytes, WIDTH, HEIGHT);
            case SHORT -> ArrayImgs.unsignedShorts(shorts, WIDTH, HEIGHT);
            case FLOAT -> ArrayImgs.floats(floats, WIDTH, HEIGHT);
            case RGB -> Converters.argbChannel(ArrayImgs.argbs(ints, WIDTH, HEIGHT), index + 1);
        };
    }

    private static double[] valuesOf(Plane plane) {
        return valuesOf(ImageKernelsTest.image(plane));
    }

    private static double[] valuesOf(RandomAccessibleInterval<? extends RealType<?>> image) {
        return Views.flatIterable(image).stream()
                .mapToDouble(pixel -> pixel.getRealDouble())
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    void aScanKeepsItsTypeAsAnImage(Scan.Type type) {
        Object expected =
                type == Scan.Type.RGB ? new ARGBType() : channel(type, 0).getType();

        assertThat((Object) Pixels.of(scan(type)).getType()).hasSameClassAs(expected);
    }

    @ParameterizedTest
    @EnumSource
    void aCutKeepsTypeValuesAndInversion(Scan.Type type) {
        Scan part = Window.of(WIDTH, HEIGHT).within(3, 5, 20, 99).cut(scan(type).withInverted(true));

        assertThat(part.type()).isEqualTo(type);
        assertThat(part.isInverted()).isTrue();
        assertThat(part.width()).isEqualTo(17);
        for (int index = 0; index < Channels.count(part); index++) {
            assertThat(valuesOf(Channels.read(part, index)))
                    .isEqualTo(valuesOf(
                            Views.interval(channel(type, index), new long[] {3, 5}, new long[] {19, HEIGHT - 1})));
        }
    }

    @ParameterizedTest
    @EnumSource
    void channelsComeApartAndTogether(Scan.Type type) {
        Scan scan = scan(type);
        List<Plane> planes = IntStream.range(0, Channels.count(scan))
                .mapToObj(index -> Channels.read(scan, index))
                .toList();
        Scan merged = Channels.merge(planes, type, scan);

        for (int index = 0; index < planes.size(); index++) {
            assertThat(valuesOf(planes.get(index))).isEqualTo(valuesOf(channel(type, index)));
            assertThat(Channels.read(merged, index).values).isEqualTo(planes.get(index).values);
        }
    }

    @Test
    void oneColourIsAnEightBitScanOfTheSameName() {
        for (int index = 0; index < 3; index++) {
            Scan colour = Channels.colour(scan(Scan.Type.RGB).withName("page"), index);

            assertThat(colour.type()).isEqualTo(Scan.Type.BYTE);
            assertThat(colour.name()).isEqualTo("page");
            assertThat(valuesOf(Channels.values(colour))).isEqualTo(valuesOf(channel(Scan.Type.RGB, index)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BYTE", "SHORT", "FLOAT"})
    void aPlaneHoldsTheGreyValues(Scan.Type type) {
        assertThat(valuesOf(Channels.values(scan(type)))).isEqualTo(valuesOf(channel(type, 0)));
    }

    @Test
    void theBrightnessOfAColourIsItsLuma() {
        double[] luma = ArrayImgs.argbs(ints, WIDTH, HEIGHT).stream()
                .mapToInt(ARGBType::get)
                .mapToDouble(
                        rgb -> 0.299 * ARGBType.red(rgb) + 0.587 * ARGBType.green(rgb) + 0.114 * ARGBType.blue(rgb))
                .toArray();

        assertThat(valuesOf(Channels.luma(scan(Scan.Type.RGB)))).containsExactly(luma, within(1e-4));
    }
}
