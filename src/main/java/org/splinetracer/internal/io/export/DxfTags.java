package org.splinetracer.internal.io.export;

import java.util.Locale;
import org.splinetracer.internal.io.text.Decimals;

/** The text of a DXF file: pairs of a group code and a value, and the handles that its objects know each other by. */
final class DxfTags {
    /** The handle of what owns nothing else. */
    static final String NO_OWNER = "0";

    private final StringBuilder text = new StringBuilder();
    private int handles;

    DxfTags add(int code, Object value) {
        text.append(code < 10 ? "  " : code < 100 ? " " : "").append(code).append("\r\n");
        text.append(value instanceof Double ? Decimals.plain((Double) value) : value)
                .append("\r\n");
        return this;
    }

    /** A point, whose y and z have the codes 10 and 20 above that of x. */
    DxfTags point(int code, double... point) {
        return add(code, point[0]).add(code + 10, point[1]).add(code + 20, point.length > 2 ? point[2] : 0);
    }

    /** A handle that nothing has yet. */
    String newHandle() {
        return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
    }

    /** Starts an object. A dimension style alone has another code for its handle. */
    DxfTags object(String type, String handle, String owner) {
        return add(0, type).add(type.equals("DIMSTYLE") ? 105 : 5, handle).add(330, owner);
    }

    /** Starts an entity. */
    DxfTags entity(String type, String owner, String layer) {
        return object(type, newHandle(), owner).subclass("AcDbEntity").add(8, layer);
    }

    DxfTags subclass(String name) {
        return add(100, name);
    }

    DxfTags section(String name) {
        return add(0, "SECTION").add(2, name);
    }

    DxfTags endSection() {
        return add(0, "ENDSEC");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
