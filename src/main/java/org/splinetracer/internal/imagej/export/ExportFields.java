package org.splinetracer.internal.imagej.export;

import static org.splinetracer.options.ExportOptions.ANIMATE;
import static org.splinetracer.options.ExportOptions.COLOUR;
import static org.splinetracer.options.ExportOptions.DPI;
import static org.splinetracer.options.ExportOptions.HEIGHT;
import static org.splinetracer.options.ExportOptions.INKSCAPE;
import static org.splinetracer.options.ExportOptions.LAYERS;
import static org.splinetracer.options.ExportOptions.ORDER;
import static org.splinetracer.options.ExportOptions.PAGE;
import static org.splinetracer.options.ExportOptions.PEN;
import static org.splinetracer.options.ExportOptions.PEN_WIDTH;
import static org.splinetracer.options.ExportOptions.ROTATE;
import static org.splinetracer.options.ExportOptions.SAMPLES;
import static org.splinetracer.options.ExportOptions.SPACING;
import static org.splinetracer.options.ExportOptions.TRUE_SIZE;
import static org.splinetracer.options.ExportOptions.UNCALIBRATED;
import static org.splinetracer.options.ExportOptions.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JComponent;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.field.ChoiceRow;
import org.splinetracer.internal.imagej.field.ColourRow;
import org.splinetracer.internal.imagej.field.FlagRow;
import org.splinetracer.internal.imagej.field.FoldingForm;
import org.splinetracer.internal.imagej.field.OptionRow;
import org.splinetracer.internal.imagej.field.SliderRow;
import org.splinetracer.internal.imagej.field.SliderScale;
import org.splinetracer.internal.imagej.field.TextRow;
import org.splinetracer.internal.io.Format;
import org.splinetracer.options.ExportOptions;

/** A row for each export option that the chosen format takes: the usual ones first, and the rest folded away. */
final class ExportFields {
    private static final Option<Boolean> LEVEL = Option.flag(
            "level", "Rotates the page until the writing's baseline is horizontal. In a macro, write rotate=level.");

    /** A bare number in these fields is in millimetres. */
    private static final List<Option<?>> LENGTHS = Arrays.asList(WIDTH, HEIGHT, PEN_WIDTH);

    private static final String MILLIMETRES = "mm";

    private static final List<Option<?>> RARE =
            Arrays.asList(PEN, ORDER, LAYERS, ANIMATE, INKSCAPE, UNCALIBRATED, TRUE_SIZE);

    private final CurveSource source;
    private final Runnable onChange;
    private final Map<Option<?>, OptionRow> rows = new LinkedHashMap<>();
    private final FoldingForm form;

    /** @param onToggle runs after the user has folded or unfolded the further options */
    ExportFields(CurveSource source, Settings shown, Runnable onChange, Runnable onToggle) {
        this.source = source;
        this.onChange = onChange;
        form = new FoldingForm(onToggle);
        add(new ChoiceRow(source.option(), source.choices()));
        add(new ChoiceRow(Export.FORMAT));
        add(new ColourRow());
        add(new SliderRow(WIDTH, SliderScale.logarithmic(10, 300)), "Width (mm):");
        add(new SliderRow(HEIGHT, SliderScale.logarithmic(3, 300)), "Height (mm):");
        add(new SliderRow(PEN_WIDTH, SliderScale.logarithmic(0.1, 3)), "Pen width (mm):");
        add(new SliderRow(ROTATE, SliderScale.linear(-50, 50)), "Rotate (°):");
        add(new FlagRow(LEVEL, "Level the writing"));
        add(new ChoiceRow(PAGE));
        add(new SliderRow(DPI, SliderScale.logarithmic(72, 1200)), "Picture (dpi):");
        add(new TextRow(SPACING));
        add(new TextRow(SAMPLES));
        Arrays.asList(PEN, ORDER, LAYERS).forEach(option -> add(new ChoiceRow(option)));
        add(new SliderRow(ANIMATE, SliderScale.logarithmic(0.5, 30)), "Animate (s):");
        add(new FlagRow(INKSCAPE, "Editable as Inkscape's BSplines"));
        add(new FlagRow(UNCALIBRATED, "In pixels, without the calibration"));
        add(new FlagRow(TRUE_SIZE, "True size, even if microscopic"));
        set(shown);
        exclude(WIDTH, HEIGHT);
        exclude(HEIGHT, WIDTH);
        exclude(ROTATE, LEVEL);
        exclude(LEVEL, ROTATE);
    }

    private void add(OptionRow row) {
        rows.put(row.option, row);
        row.onChange(onChange);
    }

    private void add(OptionRow row, String caption) {
        row.caption.setText(caption);
        add(row);
    }

    private OptionRow row(Option<?> option) {
        return Objects.requireNonNull(rows.get(option));
    }

    private void set(Settings shown) {
        boolean level = ExportOptions.of(shown).isLevel();
        Settings values = level ? shown.without(ROTATE).with(LEVEL, true) : shown;
        rows.forEach((option, row) -> row.setText(
                LENGTHS.contains(option) ? values.text(option).replace(MILLIMETRES, "") : values.text(option)));
    }

    /** A value in one row empties another, which then shows what follows from it. */
    private void exclude(Option<?> given, Option<?> other) {
        row(given).onChange(() -> {
            if (!row(given).text().matches("|false")) {
                row(other).setText(Settings.DEFAULTS.text(other));
            }
            onChange.run();
        });
    }

    JComponent component() {
        return form;
    }

    Format format() {
        return Export.FORMAT.parse(row(Export.FORMAT).text());
    }

    /** Lays out the rows that apply, and says whether those have changed. */
    boolean arrange() {
        List<OptionRow> usual = new ArrayList<>();
        List<OptionRow> rare = new ArrayList<>();
        rows.forEach((option, row) -> {
            if (applies(option, format())) {
                (RARE.contains(option) ? rare : usual).add(row);
            }
        });
        row(Export.FORMAT).showAutomatic(purpose(format()));
        return form.arrange(usual, rare);
    }

    /** The formats that keep the curves exactly are offered no finishing, so that none is lost by an old setting. */
    private boolean applies(Option<?> option, Format format) {
        if (option.equals(source.option())) {
            return source.choices().size() > 1;
        } else if (Arrays.asList(COLOUR, WIDTH, HEIGHT, PEN_WIDTH, ROTATE, LEVEL)
                .contains(option)) {
            return format.hasPage();
        } else if (Arrays.asList(PEN, PAGE, DPI, TRUE_SIZE).contains(option)) {
            return format.isPicture();
        } else if (option.equals(ANIMATE) || option.equals(INKSCAPE)) {
            return format == Format.SVG;
        } else if (option.equals(LAYERS)) {
            return format == Format.SVG || format == Format.DXF;
        } else if (option.equals(ORDER)) {
            return format.hasPage() || format == Format.CSV;
        } else if (option.equals(SPACING) || option.equals(SAMPLES)) {
            return format == Format.CSV || (format == Format.TPS && option.equals(SAMPLES));
        }
        return option.equals(Export.FORMAT)
                || (format != Format.JSON && format != Format.ROI && format != Format.GEOJSON);
    }

    private static String purpose(Format format) {
        switch (format) {
            case SVG:
                return "for drawing programs";
            case PDF:
                return "for printing";
            case PNG:
                return "a transparent picture";
            case DXF:
                return "for CAD and cutters";
            case CSV:
                return "samples along each curve";
            case GEOJSON:
                return "for QuPath and napari";
            case TPS:
                return "for morphometrics";
            case INKML:
                return "for handwriting research";
            case LABELS:
                return "numbered shapes";
            default:
                return "exact, to open again";
        }
    }

    /**
     * The values of the options that apply. The folded ones that were changed are named in their heading.
     *
     * @throws org.splinetracer.base.SplineException if one is not valid
     */
    Settings read() {
        Settings settings = Settings.DEFAULTS;
        for (OptionRow row : rows.values()) {
            String text = row.text().trim();
            if (applies(row.option, format())) {
                boolean bare = LENGTHS.contains(row.option) && text.matches("[\\d.]+");
                settings = settings.withText(row.option, bare ? text + MILLIMETRES : text);
            }
        }
        form.showChanges(Settings.DEFAULTS, settings);
        return settings.get(LEVEL)
                ? ExportOptions.of(settings.without(LEVEL)).withLevelling().settings()
                : settings;
    }

    /** Shows the values that follow from the drawing, for the options that the user did not give. */
    void showAutomatic(Map<Option<?>, String> values) {
        for (Option<?> option : ExportOptions.DECLARED) {
            row(option).showAutomatic(values.getOrDefault(option, ""));
        }
    }
}
