package org.plumbline.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.event.VisualRefreshEvent;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;

/** NatTable's layers for a table: cells, selection, scrolling, frozen columns and headers. */
final class GridLayers {
  private static final int MEASURED_ROWS = 60;
  private static final int WIDEST_COLUMN = 260;

  private final NatTable table;
  private final TableModel model;
  private final DataLayer body;
  private final DataLayer numbers;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private final FreezeLayer frozen;
  private final CompositeFreezeLayer cells;

  /** By a column's key: the width that its text needed, and the one that it has. */
  private final Map<String, Integer> needed = new HashMap<>();

  private final Map<String, Integer> widths = new HashMap<>();
  private List<String> laidOut = List.of();

  GridLayers(NatTable table, TableModel model) {
    this.table = table;
    this.model = model;
    body = layer(() -> model.columns().size(), model::rowCount, model::text);
    body.setConfigLabelAccumulator(TableLook.labels(model));
    selection = new SelectionLayer(body, false);
    selection.addConfiguration(new DefaultSelectionBindings());
    selection.addConfiguration(new DefaultMoveSelectionConfiguration());
    viewport = new ViewportLayer(selection);
    frozen = new FreezeLayer(selection);
    cells = new CompositeFreezeLayer(frozen, viewport, selection, false);
    DataLayer titles =
        layer(() -> model.columns().size(), () -> 1, (column, row) -> model.header(column));
    numbers =
        layer(
            () -> 1,
            model::rowCount,
            (column, row) -> model.row(row) == null ? "+" : String.valueOf(row + 1));
    numbers.setConfigLabelAccumulator(
        (labels, column, row) ->
            model.rowFault(row).ifPresent(fault -> labels.addLabel(fault.severity().name())));
    int height = extent("Ag").y + 7;
    Stream.of(body, titles, numbers).forEach(layer -> layer.setDefaultRowHeight(height));
    var columnHeader = new ColumnHeaderLayer(titles, cells, selection, false);
    columnHeader.addConfiguration(new DefaultColumnResizeBindings());
    var rowHeader = new RowHeaderLayer(numbers, cells, selection, false);
    table.setLayer(
        new GridLayer(
            cells,
            columnHeader,
            rowHeader,
            new CornerLayer(layer(() -> 1, () -> 1, (column, row) -> ""), rowHeader, columnHeader),
            false));
  }

  static DataLayer layer(
      IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text) {
    return new DataLayer(
        new IDataProvider() {
          @Override
          public Object getDataValue(int column, int row) {
            return text.apply(column, row);
          }

          @Override
          public void setDataValue(int column, int row, Object value) {
            throw new UnsupportedOperationException("OpenCell writes the cells");
          }

          @Override
          public int getColumnCount() {
            return columns.getAsInt();
          }

          @Override
          public int getRowCount() {
            return rows.getAsInt();
          }
        });
  }

  SelectionLayer selection() {
    return selection;
  }

  /** The key of the column that stood at an index when the table was last laid out. */
  Optional<String> keyAt(int column) {
    return column >= 0 && column < laidOut.size()
        ? Optional.of(laidOut.get(column))
        : Optional.empty();
  }

  /** Follows the model. A column grows with its text, and shrinks only by the user's hand. */
  void layOut() {
    IntStream.range(0, laidOut.size())
        .forEach(i -> widths.put(laidOut.get(i), body.getConfiguredColumnWidthByPosition(i)));
    laidOut = model.columns().stream().map(BookColumn::key).toList();
    numbers.setDefaultColumnWidth(extent(String.valueOf(Math.max(100, model.rowCount()))).x + 12);
    for (int column = 0; column < laidOut.size(); column++) {
      String key = laidOut.get(column);
      int width = neededWidth(column);
      if (width > needed.getOrDefault(key, 0)) {
        needed.put(key, width);
        widths.merge(key, width, Math::max);
      }
      body.setColumnWidthByPosition(column, widths.get(key), false);
    }
    freeze();
  }

  /** The columns that tell which row it is stay in view, as far as they leave room for the rest. */
  void freeze() {
    int last = Math.max(0, model.indexOf(Fields.OBSERVATION_STAR.name()));
    last = model.source().table() == BookTable.OBSERVATIONS ? last : 0;
    while (last >= 0
        && (last + 1 >= laidOut.size()
            || body.getStartXOfColumnPosition(last + 1) > table.getSize().x / 2)) {
      last--;
    }
    frozen.setTopLeftPosition(last < 0 ? -1 : 0, -1);
    frozen.setBottomRightPosition(last, -1);
    viewport.setMinimumOriginX(frozen.getWidth());
    // A structural refresh would clear the selection.
    viewport.invalidateHorizontalStructure();
    viewport.invalidateVerticalStructure();
    body.fireLayerEvent(new VisualRefreshEvent(body));
    viewport.recalculateScrollBars();
  }

  private int neededWidth(int column) {
    String longest =
        IntStream.range(0, model.rows().size())
            .filter(
                row ->
                    row < MEASURED_ROWS
                        || row == model.rows().size() - 1
                        || row == selection.getSelectionAnchor().rowPosition)
            .mapToObj(row -> model.text(column, row))
            .reduce(
                usualText(model.columns().get(column)),
                (first, second) -> second.length() > first.length() ? second : first);
    return Math.min(
        WIDEST_COLUMN, Math.max(extent(longest).x, extent(model.header(column)).x) + 12);
  }

  private static String usualText(BookColumn column) {
    return switch (column.unit().kind()) {
      case CLOCK, HOURS, LATITUDE, LONGITUDE, DEGREES -> "00:00:00.000";
      case DATE -> "2000-00-00";
      case NUMBER -> "-0.000";
      default ->
          List.of(Fields.SET, Fields.FACE, Fields.OBSERVATION_WIRE).contains(column.unit())
              ? "00"
              : "alpha UMi";
    };
  }

  private Point extent(String text) {
    var graphics = new GC(table);
    graphics.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Point size = graphics.stringExtent(text);
    graphics.dispose();
    return size;
  }

  void scrollTo(int column, int row) {
    viewport.moveCellPositionIntoViewport(Math.max(column, frozen.getColumnCount()), row);
  }

  void scrollToTop() {
    selection.clear();
    viewport.setOriginY(0);
  }

  /** Empty if it is scrolled out of view. */
  Optional<Rectangle> cellBounds(int column, int row) {
    int x = 1 + cells.getColumnPositionByIndex(column);
    int y = 1 + cells.getRowPositionByIndex(row);
    return x > 0
            && y > 0
            && table.getColumnIndexByPosition(x) == column
            && table.getRowIndexByPosition(y) == row
        ? Optional.ofNullable(table.getBoundsByPosition(x, y))
        : Optional.empty();
  }

  Rectangle headerBounds(int column) {
    return Objects.requireNonNullElse(
        table.getBoundsByPosition(1 + cells.getColumnPositionByIndex(column), 0),
        new Rectangle(0, 0, 0, 0));
  }
}
