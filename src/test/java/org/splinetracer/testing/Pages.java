package org.splinetracer.testing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.QuadCurve2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** Small scans whose number of strokes tells them apart, for the tests of batches. */
public final class Pages {
    public static final int WIDTH = 160;
    public static final int HEIGHT = 200;

    /** Stroke i runs from x = 20 to 140, in the band from y = 40 i to 40 (i + 1). */
    public static final int BAND = 40;

    private Pages() {}

    public static BufferedImage page(int strokes) {
        Path2D arches = new Path2D.Double();
        for (int i = 0; i < strokes; i++) {
            arches.append(new QuadCurve2D.Double(20, BAND * i + 30, 80, BAND * i - 5, 140, BAND * i + 26), false);
        }
        return page(arches);
    }

    private static BufferedImage page(Path2D ink) {
        BufferedImage page = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = page.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, WIDTH, HEIGHT);
        pen.setColor(Color.BLACK);
        pen.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(ink);
        pen.dispose();
        return page;
    }

    /** Writes a page for each count of strokes, in the format of the file's extension. */
    public static Path write(Path file, int... strokes) {
        String name = file.getFileName().toString();
        ImageWriter writer = ImageIO.getImageWritersBySuffix(name.substring(name.lastIndexOf('.') + 1))
                .next();
        try {
            Files.createDirectories(file.getParent());
            Files.deleteIfExists(file);
            try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
                writer.setOutput(out);
                if (strokes.length == 1) {
                    writer.write(page(strokes[0]));
                } else {
                    writer.prepareWriteSequence(null);
                    for (int count : strokes) {
                        writer.writeToSequence(new IIOImage(page(count), null, null), null);
                    }
                    writer.endWriteSequence();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    /** Writes a PNG of a thin ring with five lobes, which a curve of a few points cannot follow. */
    public static void writeRing(Path file) throws IOException {
        Path2D ring = new Path2D.Double();
        ring.moveTo(150, 100);
        for (double angle = 0; angle < 2 * Math.PI; angle += 0.01) {
            double radius = 55 + 15 * Math.cos(5 * angle);
            ring.lineTo(80 + radius * Math.cos(angle), 100 + radius * Math.sin(angle));
        }
        ImageIO.write(page(ring), "png", file.toFile());
    }

    /** The names of all the files below a folder, with {@code /} between folders. */
    public static List<String> everythingIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bytes of each output below a folder, without the batch's own files, which hold times. */
    public static Map<String, String> outputsIn(Path folder) {
        Map<String, String> outputs = new TreeMap<>();
        for (String name : everythingIn(folder)) {
            if (!name.matches("(.*/)?\\..*|spline-.*")) {
                try {
                    outputs.put(name, Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return outputs;
    }
}
