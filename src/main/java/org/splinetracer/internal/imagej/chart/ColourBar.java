package org.splinetracer.internal.imagej.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.Arrays;

/** The key beside a map. It is laid out in multiples of its font's size, which follows the map's, so that it prints well. */
final class ColourBar {
    private static final int LEAST_FONT_SIZE = 12;
    private static final int LINES_PER_MAP = 45;

    /** The bar's length, where the map is high enough, and the least height that holds its labels. */
    private static final int LINES = 20;

    private static final int LEAST_LINES = 14;

    private final ColourScale scale;
    private final String title;
    private final int em;
    private final Font font;
    private final int labelWidth;

    ColourBar(ColourScale scale, String unit, int mapWidth, int mapHeight) {
        this.scale = scale;
        title = (scale.isAbsolute() ? "|Curvature|" : "Curvature") + " (1/" + unit + ")";
        em = Math.max(LEAST_FONT_SIZE, Math.max(mapWidth, mapHeight) / LINES_PER_MAP);
        font = new Font(Font.SANS_SERIF, Font.PLAIN, em);
        FontRenderContext smooth = new FontRenderContext(null, true, true);
        labelWidth = (int) Arrays.stream(scale.ticks())
                .mapToDouble(tick -> font.getStringBounds(tick, smooth).getWidth())
                .max()
                .orElse(0);
    }

    int width() {
        return labelWidth + 5 * em;
    }

    int leastHeight() {
        return LEAST_LINES * em;
    }

    /** Paints from the origin of {@code g} to the right, in the middle of {@code height}. */
    void paint(Graphics2D g, int height) {
        int length = Math.min(LINES * em, height - 2 * em);
        int top = (height - length) / 2;
        for (int y = 0; y < length; y++) {
            g.setColor(scale.colourAt(1 - (y + 0.5) / length));
            g.fillRect(em, top + y, em, 1);
        }
        g.setColor(Color.BLACK);
        g.setStroke(new BasicStroke(Math.max(1, em / LEAST_FONT_SIZE)));
        g.drawRect(em, top, em, length);
        g.setFont(font);
        FontMetrics metrics = g.getFontMetrics();
        String[] ticks = scale.ticks();
        for (int i = 0; i < ticks.length; i++) {
            int y = top + length - i * length / (ticks.length - 1);
            g.drawLine(2 * em, y, 2 * em + em / 4, y);
            g.drawString(ticks[i], 5 * em / 2 + labelWidth - metrics.stringWidth(ticks[i]), y + em / 3);
        }
        g.translate(labelWidth + 4 * em, (height + metrics.stringWidth(title)) / 2);
        g.rotate(-Math.PI / 2);
        g.drawString(title, 0, 0);
    }
}
