package org.splinetracer.internal.imagej.editor;

import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.splinetracer.curve.Affine;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Planar;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.imagej.Scans;

/** The panel's table of the curves on the plane that is shown. Only the rows in view are ever measured. */
@SuppressWarnings("serial")
final class CurveList extends AbstractTableModel {
    private static final int NAME = 1;
    private static final int POINTS = 2;
    private static final int LENGTH = 3;
    private static final int[] WIDTHS = {36, 130, 54, 84};
    private static final int VISIBLE_ROWS = 7;

    /** In pixels: finer than the digits that are shown. */
    private static final double ACCURACY = 0.01;

    private final EditorManager manager;
    private final ToolSettings settings;
    private final JTable table = new JTable(this);
    private List<Integer> rows = Collections.emptyList();
    private List<Curve> curves = Collections.emptyList();
    private Calibration calibration = Calibration.PIXELS;
    private boolean updating;

    CurveList(EditorManager manager, ToolSettings settings) {
        this.manager = manager;
        this.settings = settings;
    }

    JComponent component() {
        DefaultTableCellRenderer right = new DefaultTableCellRenderer();
        right.setHorizontalAlignment(JLabel.RIGHT);
        DefaultTableCellRenderer text = new DefaultTableCellRenderer();
        text.putClientProperty("html.disable", true);
        for (int column = 0; column < WIDTHS.length; column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(WIDTHS[column]);
            table.getColumnModel().getColumn(column).setCellRenderer(column == NAME ? text : right);
        }
        table.getTableHeader().setReorderingAllowed(false);
        table.setToolTipText("Click to select, with Shift or Ctrl for more; double-click to rename");
        table.setFillsViewportHeight(true);
        table.setPreferredScrollableViewportSize(
                new Dimension(Arrays.stream(WIDTHS).sum(), VISIBLE_ROWS * table.getRowHeight()));
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!updating && !event.getValueIsAdjusting()) {
                select();
            }
        });
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int row = table.rowAtPoint(event.getPoint());
                if (event.getClickCount() == 2 && row >= 0) {
                    rename(rows.get(row));
                }
            }
        });
        return new JScrollPane(table);
    }

    private void select() {
        Selection selection = Selection.of(
                Arrays.stream(table.getSelectedRows()).mapToObj(rows::get).collect(Collectors.toList()));
        manager.edit(on -> {
            on.editor.finish();
            on.document.select(selection);
            on.scrollToSelection();
        });
    }

    private void rename(int index) {
        String name = JOptionPane.showInputDialog(
                table, "Name of curve " + (index + 1) + ":", curves.get(index).name());
        if (name != null) {
            manager.edit(on -> on.editor.rename(index, name.trim()));
        }
    }

    void show(ImageEditor on) {
        synchronized (on.document) {
            calibration = Scans.calibration(on.image);
            show(on.document.drawing().curves(), on.editor.shown(), on.editor.selection());
        }
    }

    void clear() {
        show(Collections.emptyList(), Collections.emptyList(), Selection.NONE);
    }

    private void show(List<Curve> all, List<Integer> shown, Selection selection) {
        updating = true;
        boolean sameRows = rows.equals(shown);
        curves = all;
        rows = shown;
        if (!sameRows) {
            fireTableDataChanged();
        }
        int[] selected = selection.curves().stream()
                .mapToInt(index -> Collections.binarySearch(rows, index))
                .toArray();
        if (!Arrays.equals(selected, table.getSelectedRows())) {
            table.clearSelection();
            Arrays.stream(selected).forEach(row -> table.addRowSelectionInterval(row, row));
            Arrays.stream(selected).limit(1).forEach(row -> table.scrollRectToVisible(table.getCellRect(row, 0, true)));
        }
        table.repaint();
        updating = false;
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return WIDTHS.length;
    }

    @Override
    public String getColumnName(int column) {
        return Arrays.asList("#", "Name", "Points", "Length").get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
        Curve curve = curves.get(rows.get(row));
        switch (column) {
            case NAME:
                return curve.name().isEmpty() ? "(" + kind(curve) + ")" : curve.name();
            case POINTS:
                return settings.representation.editable(curve).points().size();
            case LENGTH:
                return length(curve);
            default:
                return rows.get(row) + 1;
        }
    }

    private static String kind(Curve curve) {
        return curve.holeOf().isPresent()
                ? "hole in " + (curve.holeOf().getAsInt() + 1)
                : curve.role().name().toLowerCase(Locale.ROOT);
    }

    private String length(Curve curve) {
        double length = Planar.projection(curve.spline())
                .transformed(Affine.scaling(calibration.pixelWidth(), calibration.pixelHeight()))
                .length(ACCURACY * calibration.pixelWidth());
        return String.format(Locale.ROOT, length < 1000 ? "%.3g %s" : "%.0f %s", length, calibration.unit());
    }
}
