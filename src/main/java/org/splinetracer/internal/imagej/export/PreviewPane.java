package org.splinetracer.internal.imagej.export;

import ij.IJ;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.imagej.CanvasLayer;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.internal.io.figure.FigurePainter;
import org.splinetracer.internal.io.text.Units;

/** Shows an export twice: on white with its dimensions, and on a chequered background with the edge of its page. */
@SuppressWarnings("serial")
final class PreviewPane extends JComponent {
    private static final int USUAL_WIDTH = 460;
    private static final int USUAL_HEIGHT = 430;
    private static final int GAP = 8;

    /** The room for the dimensions, to each side of the ink and below it. */
    private static final int SIDE_MARGIN = 74;

    private static final int END_MARGIN = 26;
    private static final int SQUARE = 8;
    private static final int TICK = 4;

    /** Ink that would be smaller than this at its true size is enlarged to fit. */
    private static final int SMALLEST_INK = 12;

    /** In dots per inch: a screen that claims to be outside these does not know its size. */
    private static final int COARSEST_SCREEN = 72;

    private static final int FINEST_SCREEN = 300;

    private static final Color LIGHT_SQUARE = new Color(0xf0f0f0);
    private static final Color DARK_SQUARE = new Color(0xcccccc);
    private static final Color MEASURE = new Color(0x707070);

    private @Nullable Rendering shown;

    PreviewPane() {
        setPreferredSize(new Dimension(Theme.scaled(USUAL_WIDTH), Theme.scaled(USUAL_HEIGHT)));
        setFont(Theme.font());
    }

    /** A preview painted on a transparent picture that fills one half of the pane. */
    static final class Rendering {
        final ExportPreview preview;

        /** Its size on the screen as a share of its true size. */
        final double zoom;

        private final BufferedImage picture;
        private final Dimension size;
        private final Rectangle2D ink;
        private final Rectangle2D page;

        private Rendering(
                ExportPreview preview, Dimension size, double screen, double density, boolean fit, Progress progress) {
            this.preview = preview;
            this.size = size;
            double width = screen * preview.inkSize(0);
            double height = screen * preview.inkSize(1);
            double room = Math.min(
                    Math.max(1, size.width - 2 * Theme.scaled(SIDE_MARGIN)) / width,
                    Math.max(1, size.height - 2 * Theme.scaled(END_MARGIN)) / height);
            boolean fitted = fit || !preview.format.hasPage() || Math.max(width, height) < SMALLEST_INK;
            zoom = Double.isFinite(room) && (fitted || room < 1) ? room : 1;
            ink = new Rectangle2D.Double(
                    (size.width - zoom * width) / 2,
                    (size.height - zoom * height) / 2 - Theme.scaled(GAP),
                    zoom * width,
                    zoom * height);

            Figure figure = preview.figure;
            double scaleX = zoom * screen * figure.scale().millimetres(0);
            double scaleY = zoom * screen * figure.scale().millimetres(1);
            page = new Rectangle2D.Double(
                    ink.getX() + scaleX * (figure.start(0) - preview.ink.min(0)),
                    ink.getY() + scaleY * (figure.start(1) - preview.ink.min(1)),
                    scaleX * figure.size(0),
                    scaleY * figure.size(1));
            picture = new BufferedImage(
                    Math.max(1, (int) Math.round(density * size.width)),
                    Math.max(1, (int) Math.round(density * size.height)),
                    BufferedImage.TYPE_INT_ARGB);
            Graphics2D g = picture.createGraphics();
            g.scale(density, density);
            g.clip(page.createIntersection(new Rectangle(size)));
            g.translate(ink.getX(), ink.getY());
            g.scale(scaleX, scaleY);
            g.translate(-preview.ink.min(0), -preview.ink.min(1));
            FigurePainter.paint(figure, g, progress);
            g.dispose();
        }
    }

    /** Paints a preview for the pane as it was at one moment. Any thread may call it. */
    @FunctionalInterface
    interface Renderer {
        Rendering render(ExportPreview preview, Progress progress);
    }

    /**
     * Records the pane's size and screen.
     *
     * @param fit whether the ink fills the pane. Otherwise it has its true size, if that fits
     */
    Renderer renderer(boolean fit) {
        Dimension half = new Dimension(getWidth(), (getHeight() - Theme.scaled(GAP)) / 2);
        double density = getGraphicsConfiguration().getDefaultTransform().getScaleX();
        // macOS gives the resolution in the units of a window, and the other systems in the screen's own dots.
        double dpi = getToolkit().getScreenResolution() / (IJ.isMacOSX() ? 1 : density);
        double screen =
                (dpi >= COARSEST_SCREEN && dpi <= FINEST_SCREEN ? dpi : Units.PIXELS_PER_INCH) / Units.MM_PER_INCH;
        return (preview, progress) -> new Rendering(preview, half, screen, density, fit, progress);
    }

    /** Shows a rendering, or the bare backgrounds. */
    void show(@Nullable Rendering rendering) {
        shown = rendering;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        int height = (getHeight() - Theme.scaled(GAP)) / 2;
        paintHalf(graphics, 0, height, /* chequered= */ false);
        paintHalf(graphics, getHeight() - height, height, /* chequered= */ true);
    }

    private void paintHalf(Graphics graphics, int top, int height, boolean chequered) {
        Graphics2D g = CanvasLayer.smooth(graphics);
        g.translate(0, top);
        int arc = Theme.scaled(GAP);
        RoundRectangle2D frame = new RoundRectangle2D.Double(0.5, 0.5, getWidth() - 1, height - 1, arc, arc);
        g.setPaint(chequered ? chequers() : Color.WHITE);
        g.fill(frame);
        g.setColor(Theme.line());
        g.draw(frame);
        Rendering rendering = shown;
        if (rendering != null) {
            g.clipRect(1, 1, getWidth() - 2, height - 2);
            g.translate((getWidth() - rendering.size.width) / 2, (height - rendering.size.height) / 2);
            g.drawImage(rendering.picture, 0, 0, rendering.size.width, rendering.size.height, null);
            g.setColor(MEASURE);
            if (chequered && rendering.preview.format.isPicture()) {
                g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3}, 0));
                g.draw(rendering.page.createIntersection(new Rectangle(-2, -2, getWidth() + 4, height + 4)));
            } else if (!chequered && rendering.preview.format.hasPage()) {
                paintMeasures(g, rendering);
            }
        }
        g.dispose();
    }

    private static TexturePaint chequers() {
        int side = Theme.scaled(SQUARE);
        BufferedImage tile = new BufferedImage(2 * side, 2 * side, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < 2 * side; y++) {
            for (int x = 0; x < 2 * side; x++) {
                tile.setRGB(x, y, (x / side == y / side ? LIGHT_SQUARE : DARK_SQUARE).getRGB());
            }
        }
        return new TexturePaint(tile, new Rectangle(2 * side, 2 * side));
    }

    /** A dimension line below the ink, and one to its right. */
    private static void paintMeasures(Graphics2D graphics, Rendering rendering) {
        Graphics2D g = Theme.forText(graphics);
        Rectangle2D ink = rendering.ink;
        int tick = Theme.scaled(TICK);
        double x = Math.floor(ink.getMaxX() + 2 * tick) + 0.5;
        double y = Math.floor(ink.getMaxY() + 2 * tick) + 0.5;
        g.draw(new Line2D.Double(ink.getMinX(), y, ink.getMaxX(), y));
        g.draw(new Line2D.Double(x, ink.getMinY(), x, ink.getMaxY()));
        for (int end = 0; end <= 1; end++) {
            double across = Math.floor(ink.getX() + end * ink.getWidth()) + 0.5;
            double down = Math.floor(ink.getY() + end * ink.getHeight()) + 0.5;
            g.draw(new Line2D.Double(across, y - tick, across, y + tick));
            g.draw(new Line2D.Double(x - tick, down, x + tick, down));
        }
        FontMetrics font = g.getFontMetrics();
        String width = rendering.preview.describe(rendering.preview.inkSize(0));
        String height = rendering.preview.describe(rendering.preview.inkSize(1));
        g.drawString(width, (int) ink.getCenterX() - font.stringWidth(width) / 2, (int) y + tick + font.getAscent());
        g.drawString(height, (int) x + tick + 1, (int) ink.getCenterY() + font.getAscent() / 2);
        g.dispose();
    }
}
