package org.splinetracer.internal.io.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.FlatArt;

class UnderlayTest {
    private static final Drawing LOGO =
            Splines.trace(new FlatArt(120, 100).logo(0, 0).scan(), TraceOptions.colours());

    @TempDir
    Path folder;

    private static List<PaintedPath> underlay(Drawing drawing) {
        return Figure.of(drawing, ExportOptions.defaults(), Page.IMAGE).paths().stream()
                .filter(PaintedPath::isUnderlay)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void nothingShowsThroughBetweenShapesAndNothingSticksOut(int zoom) throws IOException {
        Path json = folder.resolve("logo.json");
        Path png = folder.resolve("logo.png");
        Splines.write(LOGO, json);
        Splines.write(
                Splines.read(json),
                png,
                ExportOptions.defaults().withPage(Page.IMAGE).withDpi(96 * zoom));
        BufferedImage image = ImageIO.read(png.toFile());

        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            int column = i % image.getWidth();
            int row = i / image.getWidth();
            double x = (column + 0.5) / zoom;
            double y = (row + 0.5) / zoom;
            double outside = Math.min(
                    Math.hypot(x - 80.2, y - 50.4) - 30, Math.max(Math.abs(x - 45.3) - 35, Math.abs(y - 50.6) - 20));
            double margin = 0.3 + 1.5 / zoom;
            int opacity = image.getRGB(column, row) >>> 24;
            if (Math.abs(outside) > margin) {
                assertThat(opacity).as("at %s, %s", x, y).isCloseTo(outside < 0 ? 255 : 0, within(5));
            }
        }
    }

    @Test
    void anSvgReadsBackWithoutIt() {
        Path svg = folder.resolve("logo.svg");
        Splines.write(LOGO, svg);

        assertThat(svg).content().contains("class=\"underlay\"");
        assertThat(Splines.read(svg).curves()).hasSameSizeAs(LOGO.curves());
    }

    @Test
    void aShapeSharesNoEdgeWithItsCopy() {
        Curve disc = LOGO.curves().get(0);

        assertThat(underlay(LOGO)).isNotEmpty();
        assertThat(underlay(LOGO.withCurves(List.of(disc, disc, disc.reversed()))))
                .isEmpty();
    }
}
