package org.splinetracer.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.splinetracer.curve.Points;

/** Small scans whose number of strokes tells them apart, for the tests of batches. */
public final class Pages {
    public static final int WIDTH = 160;
    public static final int HEIGHT = 200;

    /** Stroke i runs from x = 20 to 140, in the band from y = 40 i to 40 (i + 1). */
    public static final int BAND = 40;

    private Pages() {}

    public static BufferedImage page(int strokes) {
        return page(IntStream.range(0, strokes)
                .mapToObj(i -> Shapes.sampled(60, t -> new double[] {20 + 120 * t, BAND * i + 30 - t * (70 - 66 * t)}))
                .toList());
    }

    private static BufferedImage page(List<Points> strokes) {
        return new Page(WIDTH, HEIGHT).stroke(strokes, 4, Page.BLACK).greyImage();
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
        Points ring = Shapes.sampled(600, t -> {
            double radius = 55 + 15 * Math.cos(10 * Math.PI * t);
            return new double[] {80 + radius * Math.cos(2 * Math.PI * t), 100 + radius * Math.sin(2 * Math.PI * t)};
        });
        ImageIO.write(page(List.of(ring)), "png", file.toFile());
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
