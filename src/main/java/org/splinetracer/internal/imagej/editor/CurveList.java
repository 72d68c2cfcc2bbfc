package org.splinetracer.internal.imagej.editor;

import static org.splinetracer.internal.edit.Pointer.COMMAND_KEY;

import java.awt.Component;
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
import javax.swing.table.TableColumn;
import org.splinetracer.curve.Affine;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Planar;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.widget.ReorderableTable;
import org.splinetracer.internal.imagej.widget.Theme;

/** The panel's table of the curves on the plane that is shown. Only the rows in view are ever measured. */
@SuppressWarnings("serial")
final class CurveList extends AbstractTableModel {
    private static final int NAME = 1;
    private static final int POINTS = 2;
    private static final int LENGTH = 3;

    /** The name takes the width that the other columns leave. */
    private static final int[] WIDTHS = {38, 0, 48, 84};

    private static final int ROW_HEIGHT = 22;
    private static final int VISIBLE_ROWS = 6;

    /** In pixels: finer than the digits that are shown. */
    private static final double ACCURACY = 0.01;

    private final EditorManager manager;
    private final ToolSettings settings;
    private final JTable table = new ReorderableTable(this, "No curves yet: trace or draw some.", this::drop);
    private final CurveSwatch swatch = new CurveSwatch();
    private final JLabel cell = new DefaultTableCellRenderer();
    private List<Integer> rows = Collections.emptyList();
    private List<Curve> curves = Collections.emptyList();
    private Calibration calibration = Calibration.PIXELS;
    private boolean updating;

    CurveList(EditorManager manager, ToolSettings settings) {
        this.manager = manager;
        this.settings = settings;
        cell.putClientProperty("html.disable", true);
    }

    JComponent component() {
        table.setFont(Theme.font());
        table.setRowHeight(Theme.scaled(ROW_HEIGHT));
        table.setShowGrid(false);
        table.setIntercellSpacing(new Dimension());
        for (int index = 0; index < WIDTHS.length; index++) {
            TableColumn column = table.getColumnModel().getColumn(index);
            column.setCellRenderer(this::cell);
            column.setHeaderRenderer(this::cell);
            if (index != NAME) {
                column.setMinWidth(Theme.scaled(WIDTHS[index]));
                column.setMaxWidth(Theme.scaled(WIDTHS[index]));
            }
        }
        table.getTableHeader().setReorderingAllowed(false);
        table.setToolTipText(Theme.tooltip(
                "The curves, in the order of writing",
                "Click to select, with Shift or " + COMMAND_KEY
                        + " for more. Drag to change the order. Double-click to rename."));
        table.setPreferredScrollableViewportSize(new Dimension(1, VISIBLE_ROWS * table.getRowHeight()));
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!updating && !event.getValueIsAdjusting()) {
                select();
            }
        });
        table.addMouseListener(new RowClicks());
        return new JScrollPane(table);
    }

    /** Renders a cell, or a heading if the row is negative. */
    private Component cell(JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
        cell.setText(String.valueOf(value));
        cell.setFont(table.getFont());
        cell.setIcon(row >= 0 && column == NAME ? swatch.of(curves.get(rows.get(row))) : null);
        cell.setHorizontalAlignment(column == NAME ? JLabel.LEFT : JLabel.RIGHT);
        cell.setBorder(Theme.padding(2, 3, 2));
        cell.setForeground(row >= 0 && column == NAME ? Theme.text() : Theme.secondaryText());
        cell.setBackground(row < 0 ? Theme.background() : selected ? Theme.selection() : table.getBackground());
        return cell;
    }

    /** Moves the selected curves before a row, or after the last. */
    private void drop(int row) {
        int index = row < rows.size() ? rows.get(row) : rows.get(row - 1) + 1;
        manager.edit(on -> on.editor.moveBefore(index));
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

    /** The caller holds the lock of the editor's document. */
    void show(ImageEditor on) {
        calibration = Scans.calibration(on.image);
        show(on.document.drawing().curves(), on.editor.shown(), on.editor.selection());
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

    /** A double click renames a curve, and a right click opens its menu. */
    private final class RowClicks extends MouseAdapter {
        @Override
        public void mousePressed(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            if (row >= 0 && (event.isPopupTrigger() || event.getButton() == MouseEvent.BUTTON3)) {
                if (!table.isRowSelected(row)) {
                    table.setRowSelectionInterval(row, row);
                }
                select();
                manager.showMenu(table, event.getPoint());
            }
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            if (event.getClickCount() == 2 && event.getButton() == MouseEvent.BUTTON1 && row >= 0) {
                rename(rows.get(row));
            }
        }
    }
}
