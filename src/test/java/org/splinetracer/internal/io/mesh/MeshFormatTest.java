package org.splinetracer.internal.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.curve.Points;
import org.splinetracer.surface.Patch;
import org.splinetracer.surface.Surface;

class MeshFormatTest {
    /** A rectangle that rises by 3 in 4 along y. */
    private static final Surface RAMP =
            Patch.of(2, Points.of(3, 0, 0, 0, 2e-7, 0, 0, 0, 4, 3, 2e-7, 4, 3)).toSurface();

    @TempDir
    Path folder;

    private Path written(String name) {
        Path file = folder.resolve(name);
        MeshFormat.of(file).write(RAMP, 0.1, file);
        return file;
    }

    @Test
    void objHasVerticesNormalsAndFacesCountedFromOne() throws IOException {
        assertThat(Files.readAllLines(written("ramp.OBJ")))
                .containsSequence("v 0 0 0", "v 0.0000002 0 0", "v 0.0000002 4 3", "v 0 4 3", "vn 0 -0.6 0.8")
                .endsWith("f 1//1 2//2 3//3 4//4");
    }

    @Test
    void stlHasACountAndThenEachTriangleAfterItsNormal() throws IOException {
        ByteBuffer bytes =
                ByteBuffer.wrap(Files.readAllBytes(written("ramp.stl"))).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.capacity()).isEqualTo(84 + 4 * 50);
        assertThat(bytes.getInt(80)).isEqualTo(4);
        float[] first = new float[12];
        bytes.position(84).asFloatBuffer().get(first);
        assertThat(first).containsExactly(0, -0.6f, 0.8f, 0, 0, 0, 2e-7f, 0, 0, 1e-7f, 2, 1.5f);
    }

    @Test
    void anotherExtensionIsRefused() {
        assertThatThrownBy(() -> written("ramp.ply")).hasMessageContaining(".obj or .stl");
    }
}
