package org.splinetracer.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.image.PdfLimitsTest;
import org.splinetracer.internal.io.image.RawPdf;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.testing.ImageJHost;
import org.splinetracer.testing.ImageJRun;

/**
 * Every format through the packaged jars, in a small heap: packaging renames the plugin's libraries and drops their
 * services. Set -Dimagej.java to the home of a Java 8 to run them there.
 */
class FormatsIT {
    private static final Path JAVA =
            Path.of(System.getProperty("imagej.java", System.getProperty("java.home")), "bin", "java");
    private static final Path COMMAND_LINE =
            Path.of("target/spline-tracer-cli.jar").toAbsolutePath();

    @TempDir
    Path folder;

    private Path input(String name) throws IOException {
        return Files.createDirectories(folder.resolve("in")).resolve(name);
    }

    /** Runs the command line on the folder of inputs, and gives all that it printed. */
    private String run(int exitCode, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA.toString(), "-Xmx256m", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-Duser.language=tr", "-Duser.home=" + folder, "-jar", COMMAND_LINE.toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--out", "out", "in"));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(exitCode);
        return printed;
    }

    private List<String> writePictures() throws IOException {
        Map<String, byte[]> pictures = Pictures.oneOfEach();
        pictures.put("painted.pdf", Pictures.pdf((document, page, content) -> {
            content.drawImage(
                    JPEGFactory.createFromImage(document, Pictures.letter(BufferedImage.TYPE_INT_RGB)), 0, 0, 24, 16);
            content.addRect(5, 5, 1, 1);
            content.fill();
        }));
        for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
            Files.write(input(picture.getKey()), picture.getValue());
        }
        return List.copyOf(pictures.keySet());
    }

    private List<String> writeCurves() throws IOException {
        Drawing stroke = Drawing.of(List.of(Drawings.stroke()));
        List<String> names = new ArrayList<>(List.of("a.json", "b.svg", "c.zip", "d.roi"));
        for (String name : names) {
            DrawingFiles.write(stroke, input(name), Format.of(input(name)), Settings.DEFAULTS);
        }
        Files.writeString(input("e.kapp"), "1 1 1 5 0 1 10 80 30 20 60.1 90.7 90 20 110 60".replace(' ', '\n'));
        names.add("e.kapp");
        return names;
    }

    private Path output(String input, String extension) {
        return folder.resolve("out").resolve(input.replaceFirst("\\.\\w+$", "." + extension));
    }

    /** The L covers 8 x 20 and 16 x 8 pixels. */
    private void assertTraced(List<String> names) {
        for (String name : names) {
            assertThat(DrawingFiles.read(output(name, "json")).curves())
                    .as(name)
                    .singleElement()
                    .satisfies(curve ->
                            assertThat(Math.abs(curve.spline().signedArea())).isCloseTo(288, withinPercentage(5)));
        }
    }

    private void assertConverted(List<String> names) {
        Spline stroke = Drawings.stroke().spline();
        for (String name : names) {
            for (String extension : List.of("json", "svg", "zip")) {
                Spline spline = DrawingFiles.read(output(name, extension))
                        .curves()
                        .get(0)
                        .spline();
                assertThat(Drawings.gap(spline, stroke)).as(name).isLessThan(0.002);
            }
            assertThat(PointFiles.read(output(name, "csv")).get(0).points().toList())
                    .allMatch(point -> stroke.distanceTo(point) < 0.002);
            assertThat(ScanReader.readFirst(output(name, "png")).width()).isBetween(105, 108);
            assertThat(ScanReader.readFirst(output(name, "pdf")).width()).isBetween(325, 340);
            assertThat(Drawings.gap(
                            DrawingFiles.read(output(name, "geojson"))
                                    .curves()
                                    .get(0)
                                    .spline(),
                            stroke))
                    .isLessThan(0.012);
            assertThat(ScanReader.readFirst(output(name, "labels.tif")).value(10, 79))
                    .isEqualTo(1);
            assertThat(output(name, "dxf")).content().contains("AcDbSpline");
        }
    }

    @Test
    void theCommandLineReadsEveryKindOfImage() throws Exception {
        List<String> names = writePictures();
        run(0, "trace", "--mode", "outline", "--format", "json");
        assertTraced(names);
    }

    @Test
    void theCommandLineConvertsEveryKindOfCurveFileToEveryOther() throws Exception {
        List<String> names = writeCurves();
        run(0, "convert", "--format", "json,svg,pdf,png,dxf,csv,roi,geojson,labels");
        assertConverted(names);
    }

    @Test
    void thePluginReadsAndWritesEveryFormatToo() throws Exception {
        List<String> pictures = writePictures();
        List<String> curves = writeCurves();
        StringBuilder macro = new StringBuilder();
        for (String name : pictures) {
            macro.append(command("Open Scan...", "open=[" + input(name) + "]"));
            macro.append(command("Trace Splines...", "mode=outline"));
            macro.append(command("Export Splines...", "save=[" + output(name, "json") + "]"));
        }
        for (String name : curves) {
            macro.append("newImage('page', '8-bit white', 120, 100, 1);\n");
            macro.append(command("Import Splines...", "open=[" + input(name) + "]"));
            for (Format format : Format.values()) {
                macro.append(command("Export Splines...", "save=[" + output(name, format.extension()) + "]"));
            }
        }
        Files.writeString(Files.createDirectories(folder.resolve("tables")).resolve("line.csv"), "x;y\n0;0\n3,0;4\n");
        macro.append(command("Batch Fit Splines...", "input=[tables] output=[out] format=json"));
        Files.writeString(input("film.kapp"), "1 0 1 2 3 0 0 3 4".replace(' ', '\n'));
        macro.append("newImage('stack', '8-bit white', 9, 9, 1, 4, 2);\n");
        macro.append(command("Import Splines...", "open=[in/film.kapp]"))
                .append(command("Export Splines...", "save=[out/film.geojson]"));
        Files.write(input("film.ome.tif"), Pictures.resource("ctz.ome.tif"));
        macro.append(command("Open Scan...", "open=[in/film.ome.tif]"))
                .append(command("Import Splines...", "open=[out/film.geojson]"));
        macro.append("getDimensions(w, h, c, z, t); print('size', c, z, t);");
        try (ImageJRun imageJ = ImageJRun.start(folder, ImageJHost.Mode.HEADLESS, ImageJHost.chosen())) {
            assertThat(imageJ.macro(macro.toString())).contains("size 2 2 3");
        }
        assertThat(DrawingFiles.read(output("film.kapp", "geojson"))
                        .curves()
                        .get(0)
                        .position()
                        .slice())
                .isEqualTo(3);
        assertTraced(pictures);
        assertConverted(curves);
        assertThat(DrawingFiles.read(output("line.csv", "json"))
                        .curves()
                        .get(0)
                        .spline()
                        .length(1e-6))
                .isCloseTo(5, within(0.01));
    }

    @Test
    void whatIsWholeOfAFileIsUsedAndTheRestIsNamedAtEveryDoor() throws Exception {
        BufferedImage letter = Pictures.letter(BufferedImage.TYPE_BYTE_GRAY);
        ImageStack planes = new ImageStack();
        IntStream.range(0, 10).forEach(i -> planes.addSlice(new ByteProcessor(letter)));
        ImagePlus film = new ImagePlus("film", planes);
        film.setDimensions(2, 1, 5);
        Map<String, byte[]> wholes = Map.of(
                "pages.tif",
                Pictures.tiff("PackBits", letter, letter, letter, letter),
                "film.tif",
                new FileSaver(film).serialize(),
                "book.pdf",
                RawPdf.ofPages(4, true));
        for (Map.Entry<String, byte[]> whole : wholes.entrySet()) {
            Files.write(input(whole.getKey()), Arrays.copyOf(whole.getValue(), whole.getValue().length * 53 / 100));
        }
        assertThat(run(1, "trace", "--mode", "outline", "--format", "json"))
                .containsPattern("pages.tif.*page 3 and any later ones are missing")
                .containsPattern("film.tif.*planes 6 to 10 of 10 are missing")
                .containsPattern("book.pdf.*pages 3 to 4 of 4 are missing");
        assertTraced(List.of("pages-p001.tif", "pages-p002.tif"));
        assertThat(output("book-p002.pdf", "json")).exists();
        assertThat(DrawingFiles.read(output("film.tif", "json")).curves())
                .extracting(curve -> curve.position().frame())
                .containsExactly(1, 2, 3);

        Files.writeString(input("art.svg"), "<svg><circle r='9'/><path id='bad' d='M0 0Lx'/></svg>");
        assertThat(run(0, "convert")).contains("\"bad\" at line 1");
        try (ImageJRun imageJ = ImageJRun.start(folder, ImageJHost.Mode.HEADLESS, ImageJHost.chosen())) {
            assertThat(imageJ.macro(command("Open Scan...", "open=[in/film.tif]")
                            + "getDimensions(w, h, c, z, t); print('size', c, z, t);"
                            + command("Import Splines...", "open=[in/art.svg]")))
                    .contains("planes 6 to 10 of 10 are missing", "size 2 1 3", "\"bad\" at line 1");
        }
    }

    private static String command(String name, String options) {
        return "run('" + name + "', '" + options.replace('\\', '/') + "');\n";
    }

    @Test
    void imagesPastALimitAreRefusedByItAndTheRestAreDone() throws Exception {
        Files.write(input("huge.png"), Pictures.pngClaiming(100_000, 100_000));
        Files.write(input("large.png"), Pictures.pngClaiming(19_000, 19_000));
        Files.write(
                input("page.pdf"),
                Pictures.pdf((document, page, content) -> page.setMediaBox(new PDRectangle(14_400, 14_400))));
        Files.write(input("whole.pgm"), Pictures.pgm());
        Map<String, byte[]> documents = PdfLimitsTest.pastALimit();
        for (Map.Entry<String, byte[]> document : documents.entrySet()) {
            Files.write(input(document.getKey()), document.getValue());
        }
        String printed = run(1, "trace", "--mode", "outline", "--format", "json");
        documents.keySet().forEach(name -> assertThat(printed).containsPattern(name + ".*past the limit"));
        assertThat(printed)
                .containsPattern("huge.png.*limit of 400,000,000")
                .containsPattern("page.pdf.*limit of 400,000,000")
                .containsPattern("large.png.*-Xmx");
        assertTraced(List.of("whole.pgm"));
    }

    @Test
    void curveFilesPastALimitAreRefusedByIt() throws Exception {
        Files.writeString(input("deep.json"), "{\"a\":" + "[".repeat(10_000) + "]".repeat(10_000) + "}");
        Files.writeString(input("deep.svg"), "<svg>" + "<g>".repeat(10_000) + "</g>".repeat(10_000) + "</svg>");
        Files.writeString(input("many.svg"), "<svg>" + "<circle r='1'/>".repeat(1_000_000) + "</svg>");
        Files.writeString(input("many.json"), "{\"curves\":[{\"points\":[" + "0,".repeat(10_000_001) + "0]}]}");
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'laugh'>");
        for (int i = 1; i < 10; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        Files.writeString(input("entities.svg"), "<!DOCTYPE svg [" + entities + "]><svg><title>&e9;</title></svg>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(input("bomb.zip")))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("a.roi"));
            byte[] megabyte = Arrays.copyOf("Iout".getBytes(StandardCharsets.US_ASCII), 1 << 20);
            for (long size = 0; size <= Limit.FILE_BYTES.most(); size += megabyte.length) {
                zip.write(megabyte);
            }
        }
        Files.writeString(input("clones.svg"), clones("M0 0h1".repeat(1000)));
        Files.writeString(input("long-clones.svg"), clones("M0 0" + "h1".repeat(10_000)));
        assertThat(run(1, "convert"))
                .containsPattern("clones.svg.*curves, past the limit of 200,000")
                .containsPattern("long-clones.svg.*points, past the limit of 10,000,000")
                .containsPattern("deep.json.*levels of nesting, past the limit of 200")
                .containsPattern("deep.svg.*levels of nesting, past the limit of 200")
                .containsPattern("many.svg.*curves, past the limit of 200,000")
                .containsPattern("many.json.*points, past the limit of 10,000,000")
                .containsPattern("entities.svg.*parser's limits")
                .containsPattern("bomb.zip.*bytes, past the limit of 536,870,912");
    }

    /** An SVG that shows a path 65,536 times. */
    private static String clones(String path) {
        StringBuilder svg = new StringBuilder("<svg><defs><path id='g0' stroke='red' d='" + path + "'/>");
        for (int i = 1; i <= 16; i++) {
            svg.append("<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(2) + "</g>");
        }
        return svg + "</defs><use href='#g16'/></svg>";
    }
}
