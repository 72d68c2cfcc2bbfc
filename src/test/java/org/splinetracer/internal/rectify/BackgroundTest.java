package org.splinetracer.internal.rectify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.rectify.Background.Ignore;
import org.splinetracer.surface.Surface;

class BackgroundTest {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 360;

    /** A lamp off the centre, which leaves the far corner a third of its light. */
    private static double light(double x, double y) {
        return 60 + 160 * Math.exp(-(Math.pow(x - 170, 2) + Math.pow(y - 140, 2)) / 50_000);
    }

    private static Scan scan(double noise, DoubleBinaryOperator value) {
        Random random = new Random(1);
        float[] pixels = new float[WIDTH * HEIGHT];
        for (int i = 0; i < pixels.length; i++) {
            int y = i / WIDTH;
            pixels[i] = (float) (value.applyAsDouble(i % WIDTH + 0.5, y + 0.5) + noise * random.nextGaussian());
        }
        return Scan.ofFloats(WIDTH, HEIGHT, pixels);
    }

    private static boolean isObject(String objects, double x, double y) {
        return switch (objects) {
            case "print" -> y % 20 < 14 && (x + 0.3 * y) % 7 < 4;
            case "cells" -> Math.hypot(x % 80 - 40, y % 72 - 36) < 26;
            case "dense" -> Math.hypot(x % 24 - 12, y % 24 - 12) < 10.5;
            case "corner" -> x < 35 && y < 35;
            default -> false;
        };
    }

    private static Background fit(Scan scan, Ignore ignore) {
        return Background.of(scan, null, Background.USUAL_SPANS, ignore, Progress.NONE);
    }

    private static double largestError(Scan scan, DoubleBinaryOperator truth) {
        double largest = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                largest = Math.max(largest, Math.abs(scan.value(x, y) - truth.applyAsDouble(x + 0.5, y + 0.5)));
            }
        }
        return largest;
    }

    @ParameterizedTest
    @CsvSource({
        "none, 1, 0, AUTO", "none, 1, 4, AUTO", "none, 1, 4, NONE", "print, 0.3, 0, AUTO", "print, 0.3, 4, AUTO",
        "cells, 0.5, 3, AUTO", "cells, 2, 3, AUTO", "cells, 20, 0, AUTO", "dense, 0.4, 3, DARK", "dense, 2, 3, LIGHT",
        "corner, 0.3, 2, AUTO"
    })
    void theLightIsFoundBehindTheObjects(String objects, double contrast, double noise, Ignore ignore) {
        Scan scan = scan(noise, (x, y) -> light(x, y) * (isObject(objects, x, y) ? contrast : 1));
        assertThat(largestError(fit(scan, ignore).image(), BackgroundTest::light))
                .isLessThan(2);
    }

    @Test
    void hotPixelsAndMissingOnesDoNotPull() {
        Random random = new Random(2);
        Scan scan = scan(
                2,
                (x, y) -> random.nextInt(200) == 0
                        ? 65535
                        : Math.hypot(x - 300, y - 200) < 30 ? Double.NaN : light(x, y));
        assertThat(largestError(fit(scan, Ignore.DARK).image(), BackgroundTest::light))
                .isLessThan(2);
    }

    @Test
    void darkMeansHowItLooksUnderAnInvertingTable() {
        Scan scan = scan(1, (x, y) -> light(x, y) + (isObject("dense", x, y) ? 90 : 0))
                .withInverted(true);
        assertThat(largestError(fit(scan, Ignore.DARK).image(), BackgroundTest::light))
                .isLessThan(2);
    }

    @Test
    void subtractingLeavesTheObjectsAndDividingLeavesTheirContrast() {
        DoubleBinaryOperator objects = (x, y) -> isObject("cells", x, y) ? 1 : 0;
        Scan glowing = scan(0, (x, y) -> light(x, y) + 80 * objects.applyAsDouble(x, y));
        assertThat(largestError(fit(glowing, Ignore.AUTO).subtracted(), (x, y) -> 80 * objects.applyAsDouble(x, y)))
                .isLessThan(1);
        Scan even = fit(scan(0, (x, y) -> light(x, y) * (1 - objects.applyAsDouble(x, y) / 2)), Ignore.AUTO)
                .divided();
        double paper = even.value(240, 144);
        assertThat(paper).isBetween(140.0, 160.0);
        assertThat(largestError(even, (x, y) -> paper * (1 - objects.applyAsDouble(x, y) / 2)))
                .isLessThan(2);
    }

    @Test
    void aPageUnderAnInvertingTableIsDividedByItsLight() {
        byte[] missing = new byte[WIDTH * HEIGHT];
        for (int i = 0; i < missing.length; i++) {
            int x = i % WIDTH;
            int y = i / WIDTH;
            missing[i] = (byte) Math.round(255 - light(x, y) * (isObject("cells", x, y) ? 0.5 : 1));
        }
        Scan even = fit(Scan.ofBytes(WIDTH, HEIGHT, missing).withInverted(true), Ignore.AUTO)
                .divided();
        assertThat(even.value(440, 324)).isCloseTo(even.value(200, 108), within(2f));
    }

    @Test
    void onlyTheMaskIsFitted() {
        byte[] left = new byte[WIDTH * HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            Arrays.fill(left, y * WIDTH, y * WIDTH + 200, (byte) 255);
        }
        Scan scan = scan(0, (x, y) -> x < 200 ? x / 4 - y / 8 : 900);
        Scan plane = Background.of(scan, left, 4, Ignore.NONE, Progress.NONE).image();
        assertThat(largestError(plane, (x, y) -> x / 4 - y / 8)).isLessThan(0.05);
        assertThatThrownBy(() -> Background.of(scan, new byte[left.length], 4, Ignore.AUTO, Progress.NONE))
                .hasMessageContaining("too few pixels");
    }

    @Test
    void aBlankOrTinyImageIsItsOwnBackground() {
        assertThat(largestError(fit(scan(0, (x, y) -> 0), Ignore.AUTO).image(), (x, y) -> 0))
                .isZero();
        assertThat(largestError(fit(scan(0, (x, y) -> 255), Ignore.AUTO).image(), (x, y) -> 255))
                .isLessThan(1e-3);
        assertThat(fit(Scan.ofBytes(2, 2, new byte[] {1, 2, 3, 4}), Ignore.AUTO)
                        .image()
                        .value(1, 1))
                .isCloseTo(4, within(0.01f));
        assertThatThrownBy(() -> fit(scan(0, (x, y) -> -x), Ignore.NONE).divided())
                .hasMessageContaining("subtract");
    }

    @Test
    void theHeightMapIsCalibratedAndNotMirrored() {
        Scan ramp = scan(0, (x, y) -> y).withCalibration(Calibration.of(2, 3, "nm"));
        Surface heights = fit(ramp, Ignore.NONE).heightMap(0.5);
        assertThat(heights.pointAt(WIDTH, 0)).containsExactly(new double[] {2 * WIDTH, 0, HEIGHT / 2.0}, within(0.01));
        assertThat(heights.normalAt(9, 9)[2]).isPositive();
    }
}
