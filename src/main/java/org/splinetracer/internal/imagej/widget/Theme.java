package org.splinetracer.internal.imagej.widget;

import ij.Prefs;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.UIManager;
import javax.swing.border.Border;

/**
 * The colours and lengths of our windows, derived from the host's look and feel and from ImageJ's GUI scale. Ask for a
 * colour when painting, since Fiji can change its look while a window is open.
 */
public final class Theme {
    /** The size of the font that lengths are given for. */
    private static final double USUAL_FONT_SIZE = 12;

    private Theme() {}

    public static Color background() {
        return hostColour("Panel.background", Color.LIGHT_GRAY);
    }

    /** The background of text fields and lists. */
    public static Color field() {
        return hostColour("TextField.background", Color.WHITE);
    }

    public static Color text() {
        return mix(hostColour("Label.foreground", Color.BLACK), Color.WHITE, isDark() ? 0.4 : 0);
    }

    /** For captions, and for values that were chosen automatically. */
    public static Color secondaryText() {
        return mix(text(), background(), 0.3);
    }

    public static Color disabledText() {
        return mix(text(), background(), 0.68);
    }

    public static Color line() {
        return mix(text(), background(), 0.78);
    }

    public static Color accent() {
        return new Color(isDark() ? 0x6cb2ff : 0x1565c8);
    }

    /** The background of what is chosen or switched on. */
    public static Color selection() {
        return mix(accent(), background(), 0.8);
    }

    public static Color warning() {
        return new Color(isDark() ? 0xffc25c : 0x9a5200);
    }

    public static Color error() {
        return new Color(isDark() ? 0xff8f8f : 0xb00020);
    }

    private static boolean isDark() {
        Color colour = background();
        return colour.getRed() + colour.getGreen() + colour.getBlue() < 3 * 128;
    }

    /** The colour that lies a share of the way from one to another. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    private static Color hostColour(String key, Color fallback) {
        Color colour = UIManager.getColor(key);
        return colour == null ? fallback : new Color(colour.getRGB());
    }

    public static Font font() {
        Font host = UIManager.getFont("Label.font");
        Font base = host == null ? new Font(Font.DIALOG, Font.PLAIN, (int) USUAL_FONT_SIZE) : host;
        return base.deriveFont(Font.PLAIN, (float) Math.round(base.getSize() * Prefs.getGuiScale()));
    }

    public static Font boldFont() {
        return font().deriveFont(Font.BOLD);
    }

    /** A length that grows with the font, in steps of a quarter, so that icons stay on whole pixels. */
    public static int scaled(int length) {
        double scale = Math.max(1, Math.round(4 * font().getSize() / USUAL_FONT_SIZE) / 4.0);
        return (int) Math.round(length * scale);
    }

    /** A copy of a graphics context that smooths text as the desktop does. */
    public static Graphics2D forText(Graphics graphics) {
        Graphics2D copy = (Graphics2D) graphics.create();
        copy.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        Object desktop = Toolkit.getDefaultToolkit().getDesktopProperty("awt.font.desktophints");
        if (desktop instanceof Map) {
            copy.addRenderingHints((Map<?, ?>) desktop);
        }
        return copy;
    }

    /** An empty border, of {@link #scaled} lengths. */
    public static Border padding(int top, int sides, int bottom) {
        return BorderFactory.createEmptyBorder(scaled(top), scaled(sides), scaled(bottom), scaled(sides));
    }

    /** A label in one of this class's colours. Its text is never read as HTML. */
    public static JLabel label(String text, Supplier<Color> colour) {
        JLabel label = new ColouredLabel(colour);
        label.putClientProperty("html.disable", true);
        label.setText(text);
        label.setFont(font());
        return label;
    }

    /** A tooltip with a bold heading and some paragraphs, which wrap. */
    public static String tooltip(String heading, String... paragraphs) {
        StringBuilder html = new StringBuilder("<html><body style='margin: 2px; font-size: ")
                .append(font().getSize())
                .append("pt'><b>")
                .append(escaped(heading))
                .append("</b>");
        for (String paragraph : paragraphs) {
            if (!paragraph.isEmpty()) {
                html.append("<br>").append(escaped(WrappedText.wrap(paragraph)).replace("\n", "<br>"));
            }
        }
        return html.toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    /** A label that asks for its colour whenever it is painted. */
    @SuppressWarnings("serial")
    private static final class ColouredLabel extends JLabel {
        private final Supplier<Color> colour;

        ColouredLabel(Supplier<Color> colour) {
            this.colour = colour;
        }

        @Override
        public Color getForeground() {
            // The superclass's constructor asks too, before the field is set.
            return colour == null ? text() : colour.get();
        }
    }
}
