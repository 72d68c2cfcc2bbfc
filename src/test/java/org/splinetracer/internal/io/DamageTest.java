package org.splinetracer.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.gui.EllipseRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.json.GeoJsonWriter;
import org.splinetracer.internal.io.json.SplineJson;
import org.splinetracer.internal.io.roi.SplineRois;
import org.splinetracer.internal.io.svg.SvgWriter;
import org.splinetracer.options.ExportOptions;

/** However a file is damaged, reading it ends in a result or in our own error. For more, set -Dmutations=20000. */
class DamageTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 60);

    private static final List<String> WORDS = List.of(
            "0",
            "-1",
            "1e308",
            "-1e308",
            "1e-320",
            "1e999",
            "99999999999",
            "NaN",
            "null",
            "\"",
            ",",
            "\n",
            "[",
            "}",
            "<",
            "%",
            "#",
            "z",
            " ",
            "");

    private static final String SVG =
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="4cm" height="30mm" viewBox="0 0 80 60">
            <style>/* a */ .a{fill:none;stroke:rgb(10%,20,30);stroke-width:2pt}</style>
            <g id="g" transform="rotate(30 4 5) skewX(10) matrix(1 0 0 2 3 4)">
            <path class="a" d="m1 2 3 4h5v6c1 2 3 4 5 6s1 2 3 4q1 2 3 4t5 6a7 8 9 1 0 3 4z"/>
            <path d="M0 0H40V40H0ZM9 9V20H20V9Z"/><rect width="50%" height="9" rx="2"/><circle r="4"/></g>
            <use href="#g" x="3"/><svg viewBox="0 0 9 9" width="5"><polygon points="1,1 5,2 3,7"/></svg></svg>""";

    private static final Map<String, byte[]> PICTURES = Pictures.oneOfEach();

    @TempDir
    static Path folder;

    private static Map<String, byte[]> samples() throws IOException {
        Map<String, byte[]> files = new TreeMap<>(PICTURES);
        files.put("all.json", bytes(SplineJson.write(Drawings.everything())));
        files.put("shapes.svg", bytes(SVG));
        files.put(
                "inkscape.svg",
                bytes(SvgWriter.write(
                        Drawings.everything(), ExportOptions.defaults().withInkscape(true))));
        files.put(
                "two.kapp",
                bytes("2 1 1 4 1 1 0 0 9.5 0 9 9 0 9 0 2 3 1 1 1 5 5 9 1 4 1 2 5 6 9 2".replace(' ', '\n')));
        files.put(
                "headed.csv",
                bytes("Title\ncurve;x (mm);y (mm);tx;ty\na;1,5;2;1;0\na;3;4,25;;\n\"b\";5;6;0;1\nb;7;8;;\n"));
        StringWriter geoJson = new StringWriter();
        GeoJsonWriter.write(Drawings.everything(), geoJson, Progress.NONE);
        files.put("all.geojson", bytes(geoJson.toString()));
        files.put("bare.csv", bytes("1.5,2\n3,4.25\n5,6\n"));
        files.put("spline.roi", RoiEncoder.saveAsByteArray(SplineRois.toRoi(Drawings.ring(9, 9, 3))));
        files.put(
                "composite.roi",
                RoiEncoder.saveAsByteArray(
                        new ShapeRoi(new Roi(0, 0, 9, 9)).not(new ShapeRoi(new OvalRoi(2, 2, 4, 4)))));
        files.put("ellipse.roi", RoiEncoder.saveAsByteArray(new EllipseRoi(1, 2, 9, 8, 0.5)));
        files.put("line.roi", RoiEncoder.saveAsByteArray(new Line(1, 2, 9, 8)));
        files.put("points.roi", RoiEncoder.saveAsByteArray(new PointRoi(new float[] {1, 2}, new float[] {3, 4})));
        files.put(
                "traced.roi",
                RoiEncoder.saveAsByteArray(
                        new PolygonRoi(new int[] {0, 5, 5, 0}, new int[] {0, 0, 4, 4}, 4, Roi.TRACED_ROI)));
        DrawingFiles.write(Drawings.everything(), folder.resolve("whole.zip"), Format.ROI, Settings.DEFAULTS);
        files.put("set.zip", Files.readAllBytes(folder.resolve("whole.zip")));
        return files;
    }

    static Stream<Object[]> files() throws IOException {
        return samples().entrySet().stream().map(file -> new Object[] {file.getKey(), file.getValue()});
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static void read(Path file) {
        String name = file.getFileName().toString();
        if (PICTURES.containsKey(name)) {
            ScanReader.readFirst(file);
            return;
        }
        if (PointFiles.hasPointExtension(file)) {
            PointFiles.read(file);
        }
        if (DrawingFiles.hasCurveExtension(file)) {
            DrawingFiles.read(file);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aMutatedFileIsReadOrRefusedByName(String name, byte[] whole) throws IOException {
        Path file = Files.write(folder.resolve(name), whole);
        read(file);
        boolean text = name.matches(".*(json|svg|kapp|csv)");
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Random random = new Random(seed * 0x9e3779b97f4a7c15L);
            byte[] bytes = whole;
            for (int left = random.nextInt(3); left >= 0; left--) {
                bytes = text ? reworded(bytes, random) : flipped(bytes, random);
            }
            if (name.endsWith("png")) {
                Pictures.mendChecksums(bytes);
            }
            Files.write(file, bytes);
            try {
                read(file);
            } catch (SplineException refusal) {
                assertThat(refusal).hasMessageStartingWith("Cannot read \"" + name + "\": ");
            } catch (RuntimeException | Error other) {
                throw new AssertionError(name + " with the seed " + seed, other);
            }
        }
    }

    private static byte[] reworded(byte[] bytes, Random random) {
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.UTF_8));
        int from = random.nextInt(text.length());
        int to = from + random.nextInt(2);
        while (to < text.length() && Character.isDigit(text.charAt(to))) {
            to++;
        }
        return bytes(
                text.replace(from, to, WORDS.get(random.nextInt(WORDS.size()))).toString());
    }

    /** Headers stand first and decide the most, so half of the changes fall there. */
    private static byte[] flipped(byte[] bytes, Random random) {
        byte[] changed = bytes.clone();
        int at = random.nextInt(random.nextBoolean() ? Math.min(bytes.length, 200) : bytes.length);
        changed[at] = (byte) new int[] {0, 0x7f, 0xff, random.nextInt()}[random.nextInt(4)];
        return changed;
    }

    /** A table that is cut at the end of a row is a shorter table. */
    static Stream<Object[]> filesWithAnEnd() throws IOException {
        return files().filter(file -> !file[0].toString().endsWith("csv"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("filesWithAnEnd")
    void aTruncatedFileIsRefusedByName(String name, byte[] whole) throws IOException {
        for (int tenths = 0; tenths < 9; tenths++) {
            Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length * tenths / 10));
            assertThatThrownBy(() -> read(file), "%s at %d tenths", name, tenths)
                    .isInstanceOf(SplineException.class)
                    .hasMessageContaining(name);
        }
    }
}
