package org.splinetracer.internal.imagej.widget;

import static org.splinetracer.internal.imagej.widget.Pictogram.EMPTY;

import java.awt.Color;

/** Every icon of our windows. What an action works on has the colour of text, and what it changes the accent colour. */
public final class Icons {
    private static final String ARCH = "M2.5 16.5C4 3 16 3 17.5 16.5";
    private static final String RING = "M2.5 10a7.5 7.5 0 0 1 15 0a7.5 7.5 0 0 1-15 0Z";
    private static final String BLOB = "M3 11C2 5 7 2 11 3.5S18 7 17 12S5 20 3 11Z";
    private static final Pictogram FAINT = EMPTY.in(Theme::disabledText);

    // Windows and commands.
    public static final Pictogram FOLDED = EMPTY.line("M7 4l6 6-6 6", 2);
    public static final Pictogram UNFOLDED = EMPTY.line("M4 7l6 6 6-6", 2);
    public static final Pictogram TRACE = FAINT.fill("M1 13h4v5H1ZM3 8h4v5H3ZM6 4h4v4H6Z")
            .accent()
            .line("M3 17C4 8 8 3 11 7S14 17 17.5 6.5")
            .node(17, 5);
    public static final Pictogram EXPORT =
            EMPTY.line("M3.5 11.5v5h13v-5").accent().line("M10 12.5V3M6.5 6.5L10 3l3.5 3.5");
    public static final Pictogram COPY =
            EMPTY.line("M4.5 13.5h-1v-10h10v1").accent().line("M7.5 7.5h9v9h-9Z");
    public static final Pictogram HELP = EMPTY.line(RING)
            .line("M7.7 8.2C7.7 5.2 12.3 5.2 12.3 8C12.3 9.6 10 9.6 10 11.2")
            .dot(10, 13.9, 1);
    public static final Pictogram WARNING =
            EMPTY.in(Theme::warning).line("M10 2.5L18.5 17h-17ZM10 8v3.5").dot(10, 14.2, 1);
    public static final Pictogram INFORMATION =
            EMPTY.in(Theme::secondaryText).line(RING).line("M10 9.5v4.5").dot(10, 6.5, 1);
    public static final Pictogram LEFT_OUT =
            EMPTY.in(Theme::secondaryText).line(RING).line("M6.5 10h7");
    public static final Pictogram PICK =
            EMPTY.line("M11 6l-7 7-1 4 4-1 7-7M9.5 4.5l6 6").line("M13 7l3-3", 3.5f);
    public static final Pictogram UNDO = EMPTY.line("M7 4L3.5 7.5L7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8");
    public static final Pictogram REDO = EMPTY.line("M13 4l3.5 3.5L13 11M16.5 7.5H8a4.25 4.25 0 0 0 0 8.5h4");

    // Tools.
    public static final Pictogram SELECT = EMPTY.line("M5 2.5v13l3.4-3 2.3 5 2.3-1-2.3-5H15.5Z");
    public static final Pictogram DRAW = EMPTY.line("M3 17L5.5 7.5L11 5l4 4-2.5 5.5ZM3 17l5.5-5.5")
            .dot(9.2, 10.8, 1.4)
            .accent()
            .line("M13.5 2.5l4 4", 2);
    public static final Pictogram FOLLOW = EMPTY.in(Theme::line)
            .line("M3 16C4 3 12 17 17 4", 5.5f)
            .accent()
            .line("M3 16C4 3 12 17 17 4")
            .node(3, 16)
            .node(17, 4);
    public static final Pictogram EDGE = FAINT.fill("M3 16C4 3 12 17 17 4h1.5v14.5H3Z")
            .accent()
            .line("M3 16C4 3 12 17 17 4")
            .node(3, 16)
            .node(17, 4);
    public static final Pictogram REDRAW = EMPTY.line("M4 13l.8-3.3L12 2.5l2.5 2.5-7.2 7.2Z")
            .accent()
            .line("M2.5 16.5C6 19 8 14 11 15.5S15.5 18 17.5 14.5");
    public static final Pictogram TRANSFORM = EMPTY.dashed("M4.5 4.5h11v11h-11Z")
            .accent()
            .corner(4.5, 4.5)
            .corner(15.5, 4.5)
            .corner(4.5, 15.5)
            .corner(15.5, 15.5);
    public static final Pictogram CROSSING = EMPTY.line("M3 3l4.5 4.5M17 17l-4.5-4.5M17 3l-4.5 4.5M3 17l4.5-4.5")
            .accent()
            .line("M5.5 10a4.5 4.5 0 0 1 9 0a4.5 4.5 0 0 1-9 0Z");
    public static final Pictogram CUT = EMPTY.line("M8 3.5C1 4 1 16 8 16.5M12 3.5C19 4 19 16 12 16.5")
            .accent()
            .line("M10 1.5v17");

    // The points by which a curve is edited.
    public static final Pictogram D_POINTS = EMPTY.line("M3 16.5C6 6 14 6 17 16.5")
            .accent()
            .thin("M3 16.5L5.5 4h9L17 16.5")
            .node(5.5, 4)
            .node(14.5, 4);
    public static final Pictogram THROUGH_POINTS = EMPTY.line("M3 15C4 2 16 2 17 15")
            .accent()
            .node(3, 15)
            .node(10, 5.2)
            .node(17, 15);
    public static final Pictogram BEZIER = EMPTY.line("M3 17C4 2 16 2 17 17")
            .accent()
            .thin("M2.5 5.5h15")
            .dot(2.5, 5.5, 1.6)
            .dot(17.5, 5.5, 1.6)
            .corner(10, 5.5);
    public static final Pictogram QUADRATIC =
            EMPTY.line("M3 17Q10 3 17 17").accent().thin("M3 17L10 3.5L17 17").node(10, 3.5);

    // Actions on points.
    public static final Pictogram CORNER =
            EMPTY.line("M2.5 16.5Q8 14 9.5 5.5Q12 14 17.5 16.5").accent().corner(9.5, 5.5);
    public static final Pictogram G1 = EMPTY.line("M3 17C3 11 4 6.5 7 6.5C13 6.5 16 10 17 17")
            .accent()
            .thin("M2 6.5h16")
            .dot(2, 6.5, 1.6)
            .dot(18, 6.5, 1.6)
            .node(7, 6.5);
    public static final Pictogram C1 = EMPTY.line("M3 17C4 3 16 3 17 17")
            .accent()
            .thin("M2 6.5h16M5.5 2.5v2M14.5 2.5v2")
            .dot(2, 6.5, 1.6)
            .dot(18, 6.5, 1.6)
            .node(10, 6.5);
    public static final Pictogram SMOOTH = EMPTY.line(ARCH).accent().node(10, 6.4);
    public static final Pictogram SPLIT = EMPTY.line("M1.5 14.5h5M13.5 14.5h5M10 2.5v6M7.5 6L10 8.5L12.5 6")
            .accent()
            .corner(6.5, 14.5)
            .corner(13.5, 14.5);
    public static final Pictogram JOIN = EMPTY.line(
                    "M1.5 14.5h17M2 6h5.5M5.5 3.5L8 6L5.5 8.5M18 6h-5.5M14.5 3.5L12 6l2.5 2.5")
            .accent()
            .node(10, 14.5);
    public static final Pictogram DELETE =
            EMPTY.line("M3.5 5.5h13M7.5 5.5V3h5v2.5M5 5.5L6 17h8l1-11.5").thin("M8.5 8.5v5.5M11.5 8.5v5.5");

    // Actions on curves.
    public static final Pictogram OPEN_OR_CLOSE = EMPTY.line("M5 5.5a7 7 0 1 0 10 0")
            .accent()
            .dashed("M5 5.5Q10 1 15 5.5")
            .node(4.8, 5.8)
            .node(15.2, 5.8);
    public static final Pictogram SNAP = EMPTY.line("M3.5 3v7.5a6.5 6.5 0 0 0 13 0V3h-4v7.5a2.5 2.5 0 0 1-5 0V3Z")
            .accent()
            .fill("M2.75 2.25h5.5v4.5h-5.5ZM11.75 2.25h5.5v4.5h-5.5Z");
    public static final Pictogram SIMPLIFY = EMPTY.thin("M2 9l2-4.5 2.5 2 2-4 2.5 3 2.5-2.5 1.5 4 2-1 1 3")
            .accent()
            .line("M2 17C6 9 14 9 18 17");
    public static final Pictogram REVERSE =
            EMPTY.line("M3 6.5h13.5M13.5 3.5l3 3-3 3").accent().line("M17 13.5H3.5M6.5 10.5l-3 3 3 3");
    public static final Pictogram SELECT_ALL =
            EMPTY.dashed("M2.5 2.5h15v15h-15Z").accent().line("M5.5 13.5C7 4 9.5 6 10 10S13 16 14.5 6.5");
    public static final Pictogram STROKE_OR_FILL = EMPTY.line(RING).accent().fill("M10 4.5a5.5 5.5 0 0 1 0 11Z");
    public static final Pictogram HOLES = EMPTY.accent()
            .fill(RING + "M6.5 10a3.5 3.5 0 0 1 7 0a3.5 3.5 0 0 1-7 0Z")
            .in(Theme::text)
            .line(RING);
    public static final Pictogram MERGE =
            EMPTY.accent().dashed("M10 6v8").in(Theme::text).line("M10 6A5 5 0 1 0 10 14A5 5 0 1 0 10 6Z");
    public static final Pictogram COLOUR = EMPTY.accent()
            .fill("M4.5 12h11a5.5 5.5 0 0 1-11 0Z")
            .in(Theme::text)
            .line("M10 2.5C13 6.5 15.5 9 15.5 12a5.5 5.5 0 0 1-11 0C4.5 9 7 6.5 10 2.5Z");
    public static final Pictogram INK =
            EMPTY.fill("M2 15C4 8 7 2 10 3.5S9 13 11 13S15 9 18 6C16 12 13 17.5 9.5 17S8.5 7 7.5 7S4 12 2 15Z");
    public static final Pictogram PEN_WIDTH = EMPTY.fill("M3 4h14v1H3ZM3 8h14v2H3ZM3 13h14v4H3Z");
    public static final Pictogram LEVEL =
            EMPTY.line("M2.5 13L15 4").accent().line("M2.5 16.5h15M14.5 8Q16 10 16 13M14 11.5l2 2 2-2");

    // The order of the curves.
    public static final Pictogram EARLIER =
            EMPTY.line("M11.5 5h6M11.5 10h6M11.5 15h6").accent().line("M5.5 16V4M2.5 7l3-3 3 3");
    public static final Pictogram LATER =
            EMPTY.line("M11.5 5h6M11.5 10h6M11.5 15h6").accent().line("M5.5 4v12M2.5 13l3 3 3-3");
    public static final Pictogram ORDER = EMPTY.line("M9.5 5.5h8M9.5 14.5h8")
            .accent()
            .line("M3 3.8L4.8 2.5V8.5M2.7 13C3 10.8 6.5 11 6.2 13.3C6 14.7 3.5 16 2.7 17.5H6.5", 1.3f);
    public static final Pictogram REPLAY = EMPTY.line(RING).accent().fill("M8 6l6 4-6 4Z");

    // Views.
    public static final Pictogram D_POLYGON =
            FAINT.line("M3 16.5C6 6 14 6 17 16.5").accent().line("M3 16.5L5.5 4h9L17 16.5");
    public static final Pictogram BEZIER_POLYGON = FAINT.line("M3 17C4 2 16 2 17 17")
            .accent()
            .line("M2.5 17V11L6 5.5h8l3.5 5.5v6")
            .dot(10, 5.5, 2);
    public static final Pictogram COMB = EMPTY.accent()
            .thin("M5.2 14.5L2 13M7 11.7L3.5 7M10 10.5V3M13 11.7L16.5 7M14.8 14.5L18 13")
            .in(Theme::text)
            .line("M4.5 17.5C6 8 14 8 15.5 17.5");
    public static final Pictogram SEGMENTS =
            EMPTY.line("M2 15C5 1 9 4 10 10", 2.2f).accent().line("M10 10C11 16 15 19 18 5", 2.2f);
    public static final Pictogram DIRECTION =
            EMPTY.line("M2.5 16.5C4 8 9 7 14 7").accent().fill("M12 2.5L18.5 7L12 11.5Z");
    public static final Pictogram WIDTH =
            EMPTY.thin("M2 10h16").accent().line("M2 8C8 8 11 4 18 4M2 12C8 12 11 16 18 16");
    public static final Pictogram MISFIT = EMPTY.in(Theme::line)
            .line("M3 15.5h14", 4)
            .in(Theme::text)
            .line("M2 14C6 14 7 4 10 4S14 14 18 14")
            .in(Theme::error)
            .line("M10 7v8");

    // The rest of ImageJ.
    public static final Pictogram TO_ROI = EMPTY.dashed(BLOB).accent().line("M6.5 10.5h7M11 8l2.5 2.5L11 13");
    public static final Pictogram TO_MANAGER =
            EMPTY.line("M2.5 3.5h15v13h-15Z").accent().thin("M5.5 7.5h9M5.5 10.5h9M5.5 13.5h5");

    // Kinds of images.
    public static final Pictogram AUTOMATIC = EMPTY.accent()
            .fill("M8 4Q9 10 15 11Q9 12 8 18Q7 12 1 11Q7 10 8 4Z")
            .in(Theme::text)
            .fill("M15.5 1.5Q16 4.5 19 5Q16 5.5 15.5 8.5Q15 5.5 12 5Q15 4.5 15.5 1.5Z");
    public static final Pictogram SIGNATURE = EMPTY.thin("M1.5 17.5h17")
            .accent()
            .line("M2 13C8 9 9 2 6.5 2.5S4 15 7 14.5C9 14 10 8.5 11 9.5S11 14 13 13S15 10 18.5 11", 1.3f);
    public static final Pictogram HANDWRITING = FAINT.thin("M1.5 8.5h17M1.5 17.5h17")
            .accent()
            .line("M2 7C5 6 6 1 4.5 2S5 9 7.5 5.5S9 9 11.5 5.5S13 8.5 17.5 5.5", 1.2f)
            .line("M2 15.5C4 11 4 18 6.5 15C10 11 8 9 7.7 12S10 17 13 14.5", 1.2f);
    public static final Pictogram LINE_DRAWING =
            EMPTY.line("M10 2l7 4v8l-7 4-7-4V6Z", 1.3f).accent().line("M3.5 6.3L10 10l6.5-3.7M10 10v7.5", 1.3f);
    public static final Pictogram LOGO = EMPTY.accent()
            .fill(
                    "M10 1.5L17.5 4C17.5 12 15 16 10 18.5C5 16 2.5 12 2.5 4ZM10 5l1.2 3h3.2l-2.5 2.1.9 3.2L10 11.5l-2.8 1.8.9-3.2L5.6 8h3.2Z");
    public static final Pictogram COLOUR_ART = EMPTY.in(() -> new Color(0xf2b21b))
            .dot(13, 7, 5.5)
            .in(() -> new Color(0xe5484d))
            .fill("M1.5 5h9v9h-9Z")
            .accent()
            .fill("M11.5 8.5L18 18.5H5Z");
    public static final Pictogram CELLS = EMPTY.line(
                    "M1.5 7a4.5 4 0 0 1 9 0a4.5 4 0 0 1-9 0ZM7 14.5a5 4 0 0 1 10 0a5 4 0 0 1-10 0ZM13 5.5a2.8 3 0 0 1 5.6 0a2.8 3 0 0 1-5.6 0Z",
                    1.2f)
            .accent()
            .dot(6, 7, 1.7)
            .dot(12, 14.5, 1.7)
            .dot(15.8, 5.5, 1.1);
    public static final Pictogram NETWORK = EMPTY.line(
                    "M2 18Q5 15 7 11.5Q7 6 3.5 2.5M7 11.5Q11 11 13.5 7.5L13 2M13.5 7.5Q16 8 18.5 7M7 11.5Q12 14 16 18",
                    1.3f)
            .accent()
            .dot(7, 11.5, 2.1)
            .dot(13.5, 7.5, 2.1);
    public static final Pictogram LABELS = EMPTY.fill("M2 2h8L8.5 8.5L2 10.5Z")
            .in(Theme::disabledText)
            .fill("M11.2 2H18v10.5L9.7 8.7Z")
            .accent()
            .fill("M2 11.7L9 9.7l9 4.1V18H2Z");

    private Icons() {}
}
