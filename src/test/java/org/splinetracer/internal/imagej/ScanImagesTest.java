package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.io.image.ScanReader;

class ScanImagesTest {
    @TempDir
    Path folder;

    private static List<ImagePlus> open(Path file) {
        try (ScanReader reader = ScanReader.open(file)) {
            return ScanImages.all(file, reader, Progress.NONE);
        }
    }

    private Path document(int... widths) throws IOException {
        Path file = folder.resolve("a.b.tif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int width : widths) {
                writer.writeToSequence(
                        new IIOImage(new BufferedImage(width, 4, BufferedImage.TYPE_BYTE_GRAY), null, null), null);
            }
            writer.endWriteSequence();
        }
        return file;
    }

    @Test
    void pagesThatMatchMakeOneStack() throws IOException {
        assertThat(open(document(5, 5, 5)))
                .singleElement()
                .returns(3, ImagePlus::getNSlices)
                .returns("a.b.tif", ImagePlus::getTitle);
    }

    @Test
    void pagesThatDifferOpenApart() throws IOException {
        assertThat(open(document(5, 6)))
                .extracting(ImagePlus::getTitle)
                .containsExactly("a.b-p001.tif", "a.b-p002.tif");
    }

    @Test
    void tooManyWindowsAreRefused() throws IOException {
        Path file = document(IntStream.rangeClosed(1, 21).toArray());
        assertThatThrownBy(() -> open(file)).hasMessageContaining("one page at a time");
    }

    @Test
    void aHyperstackKeepsItsAxes() {
        ImagePlus saved = IJ.createHyperStack("cells", 6, 4, 2, 3, 4, 16);
        saved.getStack().getProcessor(saved.getStackIndex(2, 3, 1)).set(1, 1, 777);
        Path file = folder.resolve("cells.tif");
        IJ.saveAsTiff(saved, file.toString());
        ImagePlus opened = open(file).get(0);
        assertThat(opened.getDimensions()).containsExactly(6, 4, 2, 3, 4);
        assertThat(opened.getStack().getProcessor(opened.getStackIndex(2, 3, 1)).get(1, 1))
                .isEqualTo(777);
    }
}
