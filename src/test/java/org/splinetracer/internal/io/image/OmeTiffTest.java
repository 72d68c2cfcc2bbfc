package org.splinetracer.internal.io.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.Pictures;

class OmeTiffTest {
    @TempDir
    Path folder;

    private ScanReader open(byte[] file) throws IOException {
        return ScanReader.open(Files.write(folder.resolve("a.ome.tif"), file));
    }

    /** Four pages under a description. Page i has the value i. */
    private ScanReader described(String images) throws IOException {
        String xml =
                "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06' UUID='urn:uuid:a'>" + images + "</OME>";
        ByteBuffer tiff = ByteBuffer.allocate(412 + xml.length() + 1)
                .put(new byte[] {'M', 'M', 0, 42})
                .putInt(12)
                .putInt(0x00010203);
        for (int page = 0; page < 4; page++) {
            tiff.position(12 + 100 * page).putShort((short) 7);
            for (int[] tag : new int[][] {{256, 1}, {257, 1}, {258, 8}, {262, 1}, {273, 8 + page}, {279, 1}}) {
                tiff.putShort((short) tag[0]).putShort((short) 3).putInt(1).putInt(tag[1] << 16);
            }
            tiff.putShort((short) 270)
                    .putShort((short) 2)
                    .putInt(xml.length() + 1)
                    .putInt(412)
                    .putInt(page < 3 ? 112 + 100 * page : 0);
        }
        return open(tiff.put(412, xml.getBytes(StandardCharsets.US_ASCII)).array());
    }

    private static String image(String attributes, String runs) {
        return "<Image><Pixels DimensionOrder='XYZCT' " + attributes + ">" + runs + "</Pixels></Image>";
    }

    /** tifffile wrote it with z changing fastest and the channel slowest. Each plane's value spells its t, z and c. */
    @Test
    void planesTakeTheirPositionsAndSizeFromTheMetadata() throws IOException {
        try (ScanReader reader = open(Pictures.resource("ctz.ome.tif"))) {
            assertThat(List.of(reader.channels(), reader.slices(), reader.frames()))
                    .containsExactly(2, 2, 3);
            for (int i = 0; i < reader.count(); i++) {
                Scan plane = reader.read(i);
                Position at = plane.position();
                assertThat(plane.value(0, 0)).isEqualTo(100 * at.frame() + 10 * at.slice() + at.channel());
                assertThat(plane.calibration())
                        .isEqualTo(Calibration.of(0.5, 0.25, "µm")
                                .withPixelDepth(2)
                                .withFrameInterval(0.5));
            }
            assertThat(reader.notes()).isEmpty();
        }
    }

    @Test
    void eachPageMayBePlacedOnItsOwn() throws IOException {
        String runs = IntStream.range(0, 4)
                .mapToObj(t -> "<TiffData IFD='" + (3 - t) + "' FirstT='" + t + "'/>")
                .collect(Collectors.joining());
        try (ScanReader reader = described(image("SizeT='4'", runs))) {
            assertThat(reader.frames()).isEqualTo(4);
            assertThat(reader.read(0).value(0, 0)).isEqualTo(3);
        }
    }

    @Test
    void planesInOtherFilesAreNamedAndThoseThatAreLostAreMissing() throws IOException {
        String runs =
                "<TiffData PlaneCount='5'><UUID>urn:uuid:b</UUID></TiffData><TiffData FirstC='1' PlaneCount='5'><UUID>urn:uuid:a</UUID></TiffData>";
        try (ScanReader reader = described(image("SizeC='2' SizeZ='5'", runs))) {
            assertThat(List.of(reader.channels(), reader.slices())).containsExactly(1, 5);
            assertThat(reader.notes()).singleElement().asString().contains("in other files");
            assertThat(reader.missingPart().orElseThrow()).contains("plane 5 of 5 is missing");
        }
    }

    @Test
    void severalImagesArePagesEachWithItsOwnSize() throws IOException {
        try (ScanReader reader = described(image("SizeT='2' PhysicalSizeX='2'", "<TiffData/>")
                + image("SizeT='2' PhysicalSizeX='3'", "<TiffData IFD='2' PlaneCount='2'/>"))) {
            assertThat(reader.isStack()).isFalse();
            assertThat(reader.read(2).calibration()).isEqualTo(Calibration.of(3, 3, "µm"));
            assertThat(reader.notes()).singleElement().asString().contains("2 images");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Image>",
                "<BinaryOnly/>",
                "<Pixels DimensionOrder='XYZCT' SizeT='2000000000'><TiffData/></Pixels>",
                "<Pixels><TiffData/></Pixels>"
            })
    void metadataThatCannotBeUsedLeavePagesAndANote(String content) throws IOException {
        try (ScanReader reader = described(content)) {
            assertThat(reader.count()).isEqualTo(4);
            assertThat(reader.notes()).singleElement().asString().contains("axes and pixel size are not known");
        }
    }
}
