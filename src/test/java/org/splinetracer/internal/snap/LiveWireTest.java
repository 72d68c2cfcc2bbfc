package org.splinetracer.internal.snap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve.Role;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.trace.network.Tissue;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.testing.SearchImages;

class LiveWireTest {
    private static final SearchImage ARCH = SearchImages.of(
            new Tissue(300, 300).with(4, 50, PenPath.arc(150, 150, 100, 0, 360)).scan());
    private static final double[] START = {50, 150};
    private static final double[] TOP = {150, 50};

    @ParameterizedTest
    @EnumSource(Role.class)
    void aPathDependsNeitherOnEarlierOnesNorOnInterruptions(Role role) {
        double[][] direct = new LiveWire(ARCH, role, START)
                .pathTo(TOP, Progress.NONE)
                .points()
                .toArray(double[][]::new);

        LiveWire wandering = new LiveWire(ARCH, role, START);
        wandering.pathTo(new double[] {280, 280}, Progress.NONE);
        assertThat(wandering.pathTo(TOP, () -> false).orElseThrow().points()).containsExactly(direct);

        LiveWire interrupted = new LiveWire(ARCH, role, START);
        AtomicInteger looks = new AtomicInteger();
        Optional<LivePath> path = interrupted.pathTo(TOP, () -> false);
        assertThat(path).isEmpty();
        while (path.isEmpty()) {
            path = interrupted.pathTo(TOP, () -> looks.incrementAndGet() % 2 == 0);
        }
        assertThat(path.get().points()).containsExactly(direct);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 9", "9, 1", "2, 2"})
    void theSmallestImagesHaveAPathFromCornerToCorner(int width, int height) {
        SearchImage image = SearchImages.of(Scan.ofBytes(width, height, new byte[width * height]));
        for (Role role : Role.values()) {
            LivePath path =
                    new LiveWire(image, role, new double[2]).pathTo(new double[] {width, height}, Progress.NONE);
            assertThat(path.points()).hasSize(Math.max(width, height));
        }
    }

    @Test
    void aPlaceOutsideTheImageIsNamed() {
        assertThatThrownBy(() -> new LiveWire(ARCH, Role.STROKE, START).pathTo(new double[] {400, 7}, Progress.NONE))
                .hasMessage("(400, 7) is outside the image of 300 x 300 pixels.");
    }
}
