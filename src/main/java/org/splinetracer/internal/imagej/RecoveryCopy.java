package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.text.FileAccess;

/** Unsaved curves, with what is needed to find their image again. Immutable. */
public final class RecoveryCopy {
    private static final String CURVES = ".json";
    private static final String DESCRIPTION = ".properties";

    public final Drawing drawing;
    private final Properties about;

    private RecoveryCopy(Drawing drawing, Properties about) {
        this.drawing = drawing;
        this.about = about;
    }

    /** The present curves of a store. */
    public static RecoveryCopy of(OverlayStore store) {
        Properties about = new Properties();
        about.setProperty("title", store.image.getTitle());
        about.setProperty("planes", String.valueOf(store.layout().size()));
        about.setProperty("moved", String.valueOf(store.isMoved()));
        FileInfo file = store.image.getOriginalFileInfo();
        if (file != null && file.directory != null && file.fileName != null) {
            about.setProperty("file", new File(file.directory, file.fileName).getPath());
            about.setProperty("scan", String.valueOf(file.fileFormat == FileInfo.UNKNOWN));
        }
        return new RecoveryCopy(store.curves().drawing, about);
    }

    /** Reads the copy whose curves are in this spline file. */
    static RecoveryCopy read(Path curves) throws IOException {
        Properties about = new Properties();
        try (InputStream in = Files.newInputStream(descriptionOf(curves))) {
            about.load(in);
        }
        return new RecoveryCopy(DrawingFiles.read(curves), about);
    }

    /** Writes an ordinary spline file, and the description beside it. */
    void write(Path curves) {
        AtomicFile.write(descriptionOf(curves), out -> about.store(out, null));
        DrawingFiles.write(drawing, curves, Format.JSON, Settings.DEFAULTS);
    }

    static void delete(Path curves) throws IOException {
        Files.deleteIfExists(curves);
        Files.deleteIfExists(descriptionOf(curves));
    }

    private static Path descriptionOf(Path curves) {
        return curves.resolveSibling(FileAccess.name(curves).replace(CURVES, DESCRIPTION));
    }

    /** The title of the image. */
    public String title() {
        return about.getProperty("title", "");
    }

    /** Whether the curves belong on this image: it has their image's title and size, and neither has had its pixels moved. */
    public boolean fits(ImagePlus image) {
        return image.getTitle().equals(title())
                && image.getWidth() == drawing.width()
                && image.getHeight() == drawing.height()
                && String.valueOf(image.getStackSize()).equals(about.getProperty("planes"))
                && !is("moved")
                && !OverlayStore.find(image).filter(OverlayStore::isMoved).isPresent();
    }

    /** The image's file, if it is still there and the curves were made on its pixels as they are stored. */
    public Optional<Path> file() {
        return Optional.ofNullable(about.getProperty("file"))
                .map(File::new)
                .filter(file -> file.isFile() && !is("moved"))
                .map(File::toPath);
    }

    /** Whether the file was opened by Open Scan, which may turn it and so differs from ImageJ's own reader. */
    public boolean isScan() {
        return is("scan");
    }

    private boolean is(String key) {
        return Boolean.parseBoolean(about.getProperty(key));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecoveryCopy
                && about.equals(((RecoveryCopy) other).about)
                && drawing.equals(((RecoveryCopy) other).drawing);
    }

    @Override
    public int hashCode() {
        return about.hashCode();
    }
}
