package org.splinetracer.internal.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Drawings;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.PointFiles;

class GeoJsonTest {
    private static final String SQUARE = "[[0,0],[10,0],[10,10],[0,10],[0,0]]";
    private static final String HOLE = "[[2,2],[2,4],[4,4],[4,2],[2,2]]";

    @TempDir
    Path folder;

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("a.geojson"), json.replace('\'', '"'));
    }

    private static String feature(String type, String coordinates, String more) {
        return "{'geometry': {'coordinates': " + coordinates + ", 'type': '" + type + "'" + more
                + ", 'type': 'Feature'}";
    }

    @Test
    void anOutlineWithItsHoleIsOnePolygonWithItsNameColourAndPlane() throws IOException {
        Position at = Position.of(0, 2, 3);
        Curve shape = Drawings.ring(20, 20, 15)
                .withName(Drawings.AWKWARD_NAME)
                .withColour(0x102030)
                .withPosition(at);
        Curve hole = Drawings.ring(20, 20, 5).withHoleOf(OptionalInt.of(1)).withPosition(at);
        Path file = folder.resolve("a.geojson");
        DrawingFiles.write(
                Drawing.of(List.of(hole, shape, Drawings.stroke())), file, Format.of(file), Settings.DEFAULTS);

        JsonArray features =
                JsonParser.parseString(Files.readString(file)).getAsJsonObject().getAsJsonArray("features");
        assertThat(features).hasSize(2);
        assertThat(features.get(0).toString())
                .contains("\"Polygon\"", "\"plane\":{\"c\":-1,\"z\":1,\"t\":2}", "\"color\":[16,32,48]");
        List<Curve> back = DrawingFiles.read(file).curves();
        assertThat(back.get(0).name()).isEqualTo(Drawings.AWKWARD_NAME);
        assertThat(back.get(1).holeOf()).hasValue(0);
        assertThat(back.get(1).position()).isEqualTo(at);
        assertThat(back.get(0).spline().signedArea()).isPositive();
        assertThat(back.get(1).spline().signedArea()).isNegative();
        List<Curve> written = List.of(shape, hole, Drawings.stroke());
        for (int i = 0; i < written.size(); i++) {
            assertThat(Drawings.gap(back.get(i).spline(), written.get(i).spline()))
                    .isLessThan(0.011);
        }
    }

    @Test
    void quPathsObjectsKeepTheirClassesNucleiAndPlanes() throws IOException {
        List<Curve> curves = DrawingFiles.read(file("["
                        + feature(
                                "MultiPolygon",
                                "[[" + SQUARE + "], [" + SQUARE + "," + HOLE + "]]",
                                "}, 'properties': {'name': {}, 'classification': {'name': 'Tumor', 'color': [200, 0, 0]}}")
                        + ","
                        + feature(
                                "Polygon",
                                "[" + SQUARE + "]",
                                ", 'plane': {'c': -1, 'z': 4, 't': 0}}, 'nucleusGeometry': {'type': 'Polygon', 'coordinates': ["
                                        + HOLE + "]}, 'properties': {'name': 'c', 'colorRGB': -16776961}")
                        + ","
                        + feature("MultiPoint", "[[1, 2], [3, 4, 5]]", "}, 'properties': null")
                        + ", {'type': 'Feature', 'geometry': null}]"))
                .curves();
        assertThat(curves).extracting(Curve::name).containsExactly("Tumor", "Tumor", "Tumor", "c", "c nucleus", "", "");
        assertThat(curves).extracting(curve -> curve.holeOf().orElse(-1)).containsExactly(-1, -1, 1, -1, -1, -1, -1);
        assertThat(curves)
                .extracting(curve -> curve.colour().orElse(-1))
                .startsWith(0xc80000, 0xc80000, 0xc80000, 0xff);
        assertThat(curves).extracting(curve -> curve.position().slice()).startsWith(1, 1, 1, 5);
        assertThat(curves.get(6).spline().pointAt(0)).containsExactly(3, 4);
    }

    @Test
    void aBareGeometryGivesItsVerticesToFit() throws IOException {
        List<PointList> lists =
                PointFiles.read(file("{'type': 'Polygon', 'coordinates': [[[0,0],[9,1],[4,7],[0,0]], " + HOLE + "]}"));
        assertThat(lists.get(0).points()).isEqualTo(Points.of(2, 0, 0, 9, 1, 4, 7));
        assertThat(lists.get(0).isClosed()).isTrue();
        assertThat(lists.get(1).label(Drawings.ring(3, 3, 1)).holeOf()).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Polygon | [[0,0],[1,1],[2,0]]",
                "LineString | [[0,0],[1,NaN]]",
                "LineString | [[0,0],[1]]",
                "Circle | [[0,0],[1,1]]",
                "Point | []"
            })
    void aFaultyFeatureIsLeftOutAndNamed(String type, String coordinates) throws IOException {
        Drawing drawing = DrawingFiles.read(file("{'features': [" + feature(type, coordinates, "}") + ","
                + feature("LineString", "[[0,0],[3,4]]", "}") + "], 'type': 'FeatureCollection'}"));
        assertThat(drawing.curves()).hasSize(1);
        assertThat(drawing.notes().get(0)).contains("features[0].geometry", "left out");
    }
}
