package org.splinetracer.internal.io.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Drawings;

class KappaFileTest {
    @TempDir
    Path folder;

    private List<Curve> read(String numbers) throws IOException {
        return DrawingFiles.read(Files.writeString(folder.resolve("curves.txt"), numbers.replace(" ", "\r\n")))
                .curves();
    }

    @Test
    void aBSplineIsUniformOnItsControlPoints() throws IOException {
        List<Curve> curves = read("2 1 1 5 0 1 10 80 30 20 60.1 90.7 90 20 110 60 1 1 4 1 1 0 0 4 0 4 4 0 4");
        assertThat(curves)
                .extracting(Curve::spline)
                .containsExactly(
                        Drawings.stroke().spline(), Drawings.ring(2, 2, 2).spline());
        assertThat(curves).extracting(Curve::position).containsOnly(Position.NONE);
    }

    @Test
    void eachKeyframeIsACurveOnItsFrame() throws IOException {
        List<Curve> curves = read("1 0 2 3 1 0 0 2 4 4 0 7 0 0 2 8 4 0");
        assertThat(curves).extracting(curve -> curve.position().frame()).containsExactly(1, 7);
        assertThat(curves.get(1).spline().pointAt(0.5)).containsExactly(2, 4);
    }

    @Test
    void aFaultIsNamedByItsLine() {
        assertThatThrownBy(() -> read("1 0 1 2 1 0 0 x 4")).hasMessageContainingAll("line 8", "a coordinate");
        assertThatThrownBy(() -> read("1 0 1 2 1 0 0 2 4 5")).hasMessageContaining("line 10 follows");
        assertThatThrownBy(() -> read("1 1 1 2000000000 0 1 0 0")).hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @CsvSource({"9, 1, 7, 0", "9, 2, 7, 0", "2, 9, 0, 7", "9, 9, 0, 7"})
    void keyframesCountAlongTheLongerAxisOfAStack(int slices, int frames, int slice, int frame) throws IOException {
        Path file = Files.writeString(folder.resolve("a.kapp"), "1 0 1 2 7 0 0 3 4".replace(' ', '\n'));
        assertThat(DrawingFiles.readFor(file, slices, frames).curves().get(0).position())
                .isEqualTo(Position.of(0, slice, frame));
    }
}
