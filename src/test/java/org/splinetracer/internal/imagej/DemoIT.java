package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.testing.JavaRun;

class DemoIT {
    @Test
    void withoutADisplayItWritesItsFiles(@TempDir Path folder) throws IOException, InterruptedException {
        assertThat(JavaRun.main(folder, Demo.class, ".")).endsWith("There is no display, so ImageJ stays closed.");

        assertThat(Splines.readScan(folder.resolve("demo/signature.tif"))
                        .calibration()
                        .unit())
                .isEqualTo("mm");
        assertThat(Splines.read(folder.resolve("demo/signature.svg")).curves()).hasSize(4);
        assertThat(ImageIO.read(folder.resolve("demo/signature-traced.png").toFile())
                        .getWidth())
                .isEqualTo(900);
    }
}
