package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.roi.RoiFile;

/** The boxes of a form, each of which gives a result on every page. Without boxes, the whole page is traced. */
final class FormRegions {
    private static final String WHOLE_PAGE = "page";

    private static final String SIGNATURES = "signatures";

    static final Option<String> REGION = Option.text(
                    "region",
                    "signatures|X,Y,W,H|FILE",
                    FormRegions::checked,
                    "A box in pixels, or a .roi or RoiSet.zip of named boxes. Each box gives one result on every page. The value signatures finds the signatures of each page and removes the print from them.")
            .withDefault(WHOLE_PAGE);

    final List<Region> regions;

    private FormRegions(List<Region> regions) {
        this.regions = regions;
    }

    /**
     * The boxes that {@code settings} give.
     *
     * @throws SplineException if their file cannot be read
     */
    static FormRegions of(Settings settings) {
        String text = settings.get(REGION);
        if (isWord(text)) {
            return new FormRegions(Collections.emptyList());
        }
        if (isFile(text)) {
            return new FormRegions(RoiFile.regions(FileNames.typed(text)));
        }
        return new FormRegions(Collections.singletonList(Region.parse("", text)));
    }

    /** Whether the signatures of each page are to be looked for. */
    static boolean isSearch(Settings settings) {
        return settings.get(REGION).equals(SIGNATURES);
    }

    private static boolean isWord(String text) {
        return text.equals(WHOLE_PAGE) || text.equals(SIGNATURES);
    }

    /** Whether a value of {@link #REGION} names a file. */
    static boolean isFile(String text) {
        return !isWord(text) && !text.matches("[-+.,\\d\\s]*");
    }

    private static String checked(String text) {
        if (!isFile(text) && !isWord(text) && !Region.isRectangle(text)) {
            throw new IllegalArgumentException(
                    "signatures, four whole numbers X,Y,W,H with W and H above zero, or a ROI file");
        }
        return text;
    }

    /** What each result of a page adds to the page's stem: its box's name. */
    List<String> suffixes() {
        List<String> suffixes = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Region box : regions) {
            suffixes.add(UniqueStems.unused(box.name().isEmpty() ? "" : "-" + FileNames.sanitized(box.name()), taken));
        }
        return regions.isEmpty() ? Collections.singletonList("") : suffixes;
    }
}
