package org.splinetracer.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.Pages;

class ShortBatchTest {
    @TempDir
    Path folder;

    /** In a JVM of its own, since the directive cannot be taken back. */
    public static void main(String[] arguments) {
        System.exit(ShortBatch.stopOptimising() ? 0 : 1);
    }

    @Test
    void hundredsOfSmallScansAreShortButThousandsOrLargePagesAreNot() throws IOException {
        Path small = Pages.write(folder.resolve("small.png"), 1);
        Path page = folder.resolve("page.png");
        ImageIO.write(new BufferedImage(2500, 3500, BufferedImage.TYPE_BYTE_BINARY), "png", page.toFile());

        assertThat(ShortBatch.isShort(Collections.nCopies(300, small))).isTrue();
        assertThat(ShortBatch.isShort(Collections.nCopies(3000, small))).isFalse();
        assertThat(ShortBatch.isShort(Collections.nCopies(30, page))).isFalse();
        assertThat(ShortBatch.isShort(List.of(small, folder.resolve("gone.png"))))
                .isFalse();
    }

    @Test
    void hotSpotTakesTheDirectiveWithoutAWord() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .start();

        assertThat(process.getInputStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }
}
