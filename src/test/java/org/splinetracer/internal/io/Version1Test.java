package org.splinetracer.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.io.Opener;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.internal.io.roi.SplineRois;

/** Files that release 1.0.0 wrote. Every later release must open them, so they are never written again. */
class Version1Test {
    private static final Path FIXTURES = Path.of("src/test/resources/version-1");

    @ParameterizedTest
    @ValueSource(strings = {"drawing.json", "drawing.zip"})
    void aFileHoldsTheDrawingThatWasSaved(String name) {
        assertThat(DrawingFiles.read(FIXTURES.resolve(name))).isEqualTo(Drawings.everything());
    }

    @Test
    void aTiffsOverlayHoldsTheCurvesThatWereSaved() {
        ImagePlus image = new Opener().openImage(FIXTURES.resolve("drawing.tif").toString());
        assertThat(SplineRois.toCurves(List.of(image.getOverlay().toArray()), image))
                .isEqualTo(Drawings.everything().curves());
    }
}
