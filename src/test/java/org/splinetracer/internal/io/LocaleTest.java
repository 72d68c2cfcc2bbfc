package org.splinetracer.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.image.ScanReader;

/** German writes decimal commas, Turkish has no lower-case I, and Arabic has digits of its own. */
@Isolated
class LocaleTest {
    @TempDir
    Path folder;

    private List<Object> writtenAndRead() throws IOException {
        List<Object> results = new ArrayList<>();
        for (Format format : Format.values()) {
            Path file = folder.resolve("DRAWING." + format.extension().toUpperCase(Locale.ROOT));
            DrawingFiles.write(Drawings.everything(), file, Format.of(file), Settings.DEFAULTS);
            results.add(ByteBuffer.wrap(Files.readAllBytes(file)));
            if (DrawingFiles.hasCurveExtension(file)) {
                results.add(DrawingFiles.read(file));
            }
        }
        Path table = Files.writeString(folder.resolve("a.csv"), "POINT X (IN),POINT Y (IN)\n1.5,2\n");
        PointList list = PointFiles.read(table).get(0);
        results.addAll(List.of(list.points(), list.calibration(), ScanReader.hasImageExtension(Path.of("A.TIF"))));
        return results;
    }

    @ParameterizedTest
    @CsvSource({"de-DE, Europe/Berlin", "tr-TR, Asia/Tokyo", "ar-EG, America/Lima"})
    void filesAreTheSameInEveryLocaleAndTimeZone(String language, String zone) throws IOException {
        List<Object> usual = writtenAndRead();
        Locale locale = Locale.getDefault();
        TimeZone timeZone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            assertThat(writtenAndRead()).isEqualTo(usual);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(timeZone);
        }
    }
}
