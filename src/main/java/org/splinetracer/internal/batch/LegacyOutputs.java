package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splinetracer.internal.io.text.FileAccess;

/**
 * Recognises the outputs of the first release, which kept no checksums. A file counts as such an output if it has the
 * stem of a recorded result, is not the source, and is not older than the source. It must also either be listed in the
 * record and have existed when the record was written, or begin as that release's outputs do. The second case covers
 * the formats of earlier runs, since a record lists only those of the last, and outputs whose dates changed when they
 * were copied.
 */
final class LegacyOutputs {
    /** FAT keeps times to two seconds, the coarsest of the file systems in use. */
    private static final long TIME_SLACK_MILLIS = 2000;

    private static final List<String> EXTENSIONS = Arrays.asList("json", "svg", "pdf", "dxf", "png", "csv", "zip");

    private static final Pattern OUTPUT_NAME = Pattern.compile(
            "spline-sheet/(.+)\\.jpg|\\.spline-tracer/(.+)\\.rows|(.+)\\.(?:" + String.join("|", EXTENSIONS) + ")",
            Pattern.DOTALL);

    /** How each kind of output begins. Another program that saves such a file again begins it differently. */
    private static final Pattern OUTPUT_START = Pattern.compile(
            String.join(
                    "|",
                    "\\{\n  \"format\": \"spline-tracer\"",
                    "<\\?xml [^>]*>\n<svg xmlns=[^>\n]* stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
                    "%PDF-1\\.4\n.{6}1 0 obj\n<< /Type /Catalog /Pages 2 0 R >>\n.*/Resources << >> /Contents 4 0 R ",
                    "  0\r\nSECTION\r\n  2\r\nHEADER\r\n  9\r\n\\$ACADVER\r\n  1\r\nAC1021\r\n  9\r\n\\$HANDSEED\r\n",
                    // A PNG in RGBA whose first chunk of pixels is only zlib's header, as in all but very large ones.
                    ".PNG.{8}IHDR.{8}\\x08\\x06.{7}(.{4}pHYs.{13})?\\x00{3}\\x02IDAT",
                    "curve,arc_length,x,y,[a-z_,]*,curvature,width,unit,name\n",
                    // A zip that is empty, or whose first entry is dated noon on 1 January 2000.
                    "PK\\x05\\x06|PK\\x03\\x04.{6}\\x00\\x60\\x21\\x28",
                    // A thumbnail, which was saved by ImageIO.
                    "\\xff\\xd8\\xff\\xe0\\x00\\x10JFIF\\x00\\x01\\x02\\x00\\x00\\x01\\x00\\x01"),
            Pattern.DOTALL);

    private static final Pattern TABLE_NAME =
            Pattern.compile("spline-(summary|measurements|sheet)(-\\d+-of-\\d+)?\\.(csv|html)");

    /** No record lists the summary, the measurements or the sheet, so they are known by their first lines. */
    private static final Pattern TABLE_START = Pattern.compile(
            "file,page,output,status,flag,curves,points,error,uncovered_percent,wrong_percent,seconds,message\n"
                    + "|file,curve,name,channel,slice,frame,unit,length,[a-z_,]*,fit_error,fit_rms_error\n"
                    + "|<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>Spline Tracer</title>\n");

    private final OutputFolder folder;

    LegacyOutputs(OutputFolder folder) {
        this.folder = folder;
    }

    /** The names of all the files that a result can have had. */
    static List<String> namesOf(ResultId id) {
        List<String> names = new ArrayList<>(Arrays.asList(OutputFolder.thumbnail(id), OutputFolder.measuredRows(id)));
        EXTENSIONS.forEach(extension -> names.add(id.stem() + "." + extension));
        return names;
    }

    /**
     * The origin of a file, if the first release wrote it.
     *
     * @throws org.splinetracer.base.SplineException if the file cannot be read
     */
    Optional<OutputOrigin> originOf(String name) {
        Path file = folder.resolve(name);
        Matcher output = OUTPUT_NAME.matcher(name);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        } else if (TABLE_NAME.matcher(name).matches()) {
            return begins(file, TABLE_START) ? Optional.of(OutputOrigin.ofWholeBatch(folder)) : Optional.empty();
        } else if (!output.matches()) {
            return Optional.empty();
        }
        List<OutputRecord> records = recordsOf(output.replaceFirst("$1$2$3"), file);
        Optional<OutputRecord> writer =
                records.stream().filter(record -> wrote(record, name)).findFirst();
        if (!writer.isPresent()) {
            writer = records.stream()
                    .filter(record -> modified(file) + TIME_SLACK_MILLIS >= modified(record.id.input.file))
                    .filter(record -> OutputFolder.isHidden(name) || begins(file, OUTPUT_START))
                    .findFirst();
        }
        return writer.map(record -> OutputOrigin.of(record.job, record.id, ""));
    }

    /** The legacy records of a stem, except those that have the file as their source. */
    private List<OutputRecord> recordsOf(String stem, Path file) {
        return Jobs.ALL.stream()
                .map(job -> OutputRecord.find(folder, stem, job))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .filter(record -> record.isLegacy() && !record.id.input.isAt(file))
                .collect(Collectors.toList());
    }

    /** Whether a record lists the file and the dates fit. The date of a source that changed later says nothing. */
    private boolean wrote(OutputRecord record, String name) {
        long recorded = modified(folder.record(record.id.stem(), record.job));
        long source = modified(record.id.input.file);
        long output = modified(folder.resolve(name));
        return record.lists(name) && output <= recorded + TIME_SLACK_MILLIS && (output >= source || source > recorded);
    }

    /** It is zero for a file that is gone. */
    private static long modified(Path file) {
        return Files.exists(file)
                ? FileAccess.read(file, () -> Files.getLastModifiedTime(file).toMillis())
                : 0;
    }

    private static boolean begins(Path file, Pattern start) {
        return start.matcher(FileAccess.read(file, () -> FileAccess.signature(file)))
                .lookingAt();
    }
}
