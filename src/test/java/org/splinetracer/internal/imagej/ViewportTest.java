package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.Prefs;
import ij.gui.ImageCanvas;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ViewportTest {
    @AfterEach
    void restoreTheScale() {
        Prefs.setGuiScale(1);
    }

    @Test
    void theGuiScaleEnlargesMarksButMovesNothing() {
        Prefs.setGuiScale(2);
        Viewport view = new Viewport(new ImageCanvas(IJ.createImage("page", "8-bit", 100, 100, 1)));
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        view.scale(graphics);

        assertThat(view.zoom()).isEqualTo(0.5);
        assertThat(view.toImage(30, 40)).containsExactly(30.5, 40.5);
        assertThat(graphics.getTransform().transform(view.toScreen(new double[] {30, 40}), null))
                .isEqualTo(new Point2D.Double(30, 40));
    }
}
