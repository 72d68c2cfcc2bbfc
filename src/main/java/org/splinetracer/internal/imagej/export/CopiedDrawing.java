package org.splinetracer.internal.imagej.export;

import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.FlavorMap;
import java.awt.datatransfer.SystemFlavorMap;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.imageio.ImageIO;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;

/**
 * A drawing on the clipboard, as SVG and as a transparent picture. The picture is offered as the bytes of a PNG, which
 * hold its physical size, and as Java's own image for the programs that take nothing else.
 */
final class CopiedDrawing implements Transferable {
    static final DataFlavor SVG = new DataFlavor("image/svg+xml; class=java.io.InputStream", "SVG");
    static final DataFlavor PNG = new DataFlavor("image/png; class=java.io.InputStream", "PNG");

    /** A program that pastes is handed the whole picture in memory, at four bytes a pixel. */
    private static final long MOST_PIXELS = 100_000_000;

    /** Where the width and the height stand in a PNG file. */
    private static final int SIZE_OFFSET = 16;

    private final Set<String> notes = new LinkedHashSet<>();
    private final byte[] svg;
    private final byte[] png;

    /** Both are cropped to the ink, unless the settings ask for the whole image. */
    CopiedDrawing(Drawing drawing, Settings settings, Progress progress) {
        Settings cropped =
                settings.get(ExportOptions.PAGE) == Page.AUTO ? settings.with(ExportOptions.PAGE, Page.INK) : settings;
        svg = encode(drawing, Format.SVG, cropped, progress);
        png = encode(drawing, Format.PNG, cropped, progress);
        ByteBuffer size = ByteBuffer.wrap(png, SIZE_OFFSET, 2 * Integer.BYTES);
        if ((long) size.getInt() * size.getInt() > MOST_PIXELS) {
            throw new SplineException("The clipboard takes a picture of at most 100 million pixels:"
                    + " give a smaller size or a lower dpi, or save a file.");
        }
    }

    private byte[] encode(Drawing drawing, Format format, Settings settings, Progress progress) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            DrawingFiles.content(drawing, format, settings, progress, notes::add)
                    .writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** What the user should know about how it was finished. */
    Set<String> notes() {
        return notes;
    }

    /** @throws SplineException if there is no clipboard, or another program holds it */
    void putOnClipboard() {
        if (GraphicsEnvironment.isHeadless()) {
            throw new SplineException("There is no clipboard without a display: save a file instead.");
        }
        // Java would offer these under names of its own. The others are those of X11, Windows and macOS.
        addNativeNames(SVG, "image/svg+xml", "public.svg-image");
        addNativeNames(PNG, "image/png", "PNG", "public.png");
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(this, null);
        } catch (IllegalStateException e) {
            throw new SplineException("Another program is using the clipboard: try again.", e);
        }
    }

    private static void addNativeNames(DataFlavor flavor, String... names) {
        FlavorMap map = SystemFlavorMap.getDefaultFlavorMap();
        if (map instanceof SystemFlavorMap) {
            ((SystemFlavorMap) map).setNativesForFlavor(flavor, names);
        }
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return new DataFlavor[] {SVG, PNG, DataFlavor.imageFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return Arrays.asList(getTransferDataFlavors()).contains(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException {
        if (!isDataFlavorSupported(flavor)) {
            throw new UnsupportedFlavorException(flavor);
        }
        InputStream bytes = new ByteArrayInputStream(flavor.equals(SVG) ? svg : png);
        return flavor.equals(DataFlavor.imageFlavor) ? ImageIO.read(bytes) : bytes;
    }
}
