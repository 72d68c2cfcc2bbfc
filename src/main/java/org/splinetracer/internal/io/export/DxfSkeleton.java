package org.splinetracer.internal.io.export;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.splinetracer.curve.Box;

/** The tables, blocks and dictionaries that a CAD program demands around the entities, though they draw nothing. */
final class DxfSkeleton {
    private static final List<String> SPACES = Arrays.asList("*Model_Space", "*Paper_Space");

    /** The colour that shows black on a white background and white on a black one. */
    private static final int FOREGROUND = 7;

    private final DxfTags tags;
    private final String[] spaces;
    private final String plotStyle;

    DxfSkeleton(DxfTags tags) {
        this.tags = tags;
        spaces = new String[] {tags.newHandle(), tags.newHandle()};
        plotStyle = tags.newHandle();
    }

    /** The owner of every entity. */
    String modelSpace() {
        return spaces[0];
    }

    /** Writes what stands between the header and the entities, with a view that opens on the whole drawing. */
    void before(Collection<String> layers, Box extent) {
        tags.section("CLASSES").endSection().section("TABLES");
        table("VPORT", "Viewport", Collections.singleton("*Active"), name -> view(extent));
        table("LTYPE", "Linetype", Arrays.asList("ByBlock", "ByLayer", "Continuous"), name -> tags.add(3, "")
                .add(72, 65)
                .add(73, 0)
                .add(40, 0));
        table("LAYER", "Layer", layers, name -> tags.add(62, FOREGROUND)
                .add(6, "Continuous")
                .add(390, plotStyle));
        table("STYLE", "TextStyle", Collections.singleton("Standard"), name -> tags.add(40, 0)
                .add(41, 1)
                .add(3, "txt"));
        table("VIEW", "View", Collections.emptyList(), name -> {});
        table("UCS", "UCS", Collections.emptyList(), name -> {});
        table("APPID", "RegApp", Collections.singleton("ACAD"), name -> {});
        table("DIMSTYLE", "DimStyle", Collections.singleton("Standard"), name -> {});
        table("BLOCK_RECORD", "Block", SPACES, name -> {});
        tags.endSection().section("BLOCKS");
        for (int i = 0; i < spaces.length; i++) {
            tags.entity("BLOCK", spaces[i], "0").subclass("AcDbBlockBegin").add(2, SPACES.get(i));
            tags.add(70, 0).point(10, 0, 0).add(3, SPACES.get(i)).add(1, "");
            tags.entity("ENDBLK", spaces[i], "0").subclass("AcDbBlockEnd");
        }
        tags.endSection();
    }

    private void table(String type, String kind, Collection<String> names, Consumer<String> details) {
        String table = tags.newHandle();
        tags.add(0, "TABLE").add(2, type).add(5, table).add(330, DxfTags.NO_OWNER);
        tags.subclass("AcDbSymbolTable").add(70, names.size());
        if (type.equals("DIMSTYLE")) {
            tags.subclass("AcDbDimStyleTable");
        }
        for (String name : names) {
            boolean space = SPACES.contains(name);
            tags.object(type, space ? spaces[SPACES.indexOf(name)] : tags.newHandle(), table);
            tags.subclass("AcDbSymbolTableRecord").subclass("AcDb" + kind + "TableRecord");
            tags.add(2, name).add(70, 0);
            details.accept(name);
        }
        tags.add(0, "ENDTAB");
    }

    private void view(Box extent) {
        double size = Math.hypot(extent.max(0) - extent.min(0), extent.max(1) - extent.min(1));
        tags.add(10, 0).add(20, 0).add(11, 1).add(21, 1);
        tags.add(12, (extent.min(0) + extent.max(0)) / 2).add(22, (extent.min(1) + extent.max(1)) / 2);
        tags.point(16, 0, 0, 1).point(17, 0, 0).add(40, size > 0 ? size : 1).add(41, 1);
    }

    /** Writes what follows the entities. */
    void after() {
        String root = tags.newHandle();
        String groups = tags.newHandle();
        String styles = tags.newHandle();
        tags.section("OBJECTS").object("DICTIONARY", root, DxfTags.NO_OWNER).subclass("AcDbDictionary");
        tags.add(3, "ACAD_GROUP").add(350, groups).add(3, "ACAD_PLOTSTYLENAME").add(350, styles);
        tags.object("DICTIONARY", groups, root).subclass("AcDbDictionary");
        tags.object("ACDBDICTIONARYWDFLT", styles, root).subclass("AcDbDictionary");
        tags.add(3, "Normal").add(350, plotStyle);
        tags.subclass("AcDbDictionaryWithDefault").add(340, plotStyle);
        tags.object("ACDBPLACEHOLDER", plotStyle, styles).endSection().add(0, "EOF");
    }
}
