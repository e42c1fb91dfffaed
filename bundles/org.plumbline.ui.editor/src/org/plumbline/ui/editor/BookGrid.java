package org.plumbline.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.event.VisualRefreshEvent;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.EditTraversalStrategy;
import org.eclipse.nebula.widgets.nattable.selection.ITraversalStrategy;
import org.eclipse.nebula.widgets.nattable.selection.MoveCellSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.tooltip.NatTableContentTooltip;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.plumbline.core.fault.Fault;
import org.plumbline.model.Row;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Actions;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;

/** A NatTable over a table of the campaign, for the keyboard first. Its header stays in view. */
public final class BookGrid extends NatTable {
  private static final int MEASURED_ROWS = 60;

  private final TableModel model;
  private final DataLayer body;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private final TableCommands commands;
  private final DataLayer rowHeader;
  private List<Field> laidOut = List.of();
  private int rowCount = -1;
  private boolean placing;

  BookGrid(Composite parent, TableModel model, Consumer<String> status) {
    super(
        parent,
        DEFAULT_STYLE_OPTIONS,
        new DataLayer(provider(() -> 0, () -> 0, (column, row) -> "")),
        false);
    this.model = model;
    body = new DataLayer(new BodyCells());
    body.setConfigLabelAccumulator(TableLook.labels(model));
    selection = new SelectionLayer(body, false);
    selection.addConfiguration(new DefaultSelectionBindings());
    selection.addConfiguration(new DefaultMoveSelectionConfiguration());
    viewport = new ViewportLayer(selection);
    configureTraversal();
    var titles =
        new DataLayer(
            provider(() -> model.fields().size(), () -> 1, (column, row) -> model.header(column)));
    rowHeader =
        new DataLayer(
            provider(
                () -> 1,
                model::rowCount,
                (column, row) -> model.row(row) == null ? "+" : String.valueOf(row + 1)));
    commands = new TableCommands(model, selection);
    setLayer(withHeaders(titles));
    addConfiguration(new TableKeys(commands, this::sortBy));
    configure();
    TableLook.apply(getConfigRegistry(), model);
    setBackground(Palette.paper());
    int height = extent("Ag").y + 7;
    Stream.of(body, titles, rowHeader).forEach(layer -> layer.setDefaultRowHeight(height));
    Actions.contextMenu(this, commands::fill);
    setData(Dialogs.ID, model.source().table().title());
    addTooltips();
    followSelection(status);
    model
        .source()
        .session()
        .watch(this, () -> getActiveCellEditor() != null, this::commitAndCloseActiveCellEditor);
  }

  private GridLayer withHeaders(DataLayer titles) {
    var columnHeader = new ColumnHeaderLayer(titles, viewport, selection, false);
    columnHeader.addConfiguration(new DefaultColumnResizeBindings());
    var numbers = new RowHeaderLayer(rowHeader, viewport, selection, false);
    var grid =
        new GridLayer(
            viewport,
            columnHeader,
            numbers,
            new CornerLayer(
                new DataLayer(provider(() -> 1, () -> 1, (column, row) -> "")),
                numbers,
                columnHeader),
            false);
    grid.addConfiguration(new DefaultEditConfiguration());
    return grid;
  }

  /** Tab passes over the results, and goes on in the next row. */
  private void configureTraversal() {
    viewport.registerCommandHandler(
        new MoveCellSelectionCommandHandler(
            selection,
            new EditTraversalStrategy(ITraversalStrategy.TABLE_TRAVERSAL_STRATEGY, this),
            ITraversalStrategy.AXIS_TRAVERSAL_STRATEGY));
  }

  private void addTooltips() {
    new NatTableContentTooltip(this, GridRegion.BODY, GridRegion.COLUMN_HEADER) {
      @Override
      protected String getText(Event event) {
        int row = getRowPositionByY(event.y);
        return tip(
            getColumnIndexByPosition(getColumnPositionByX(event.x)),
            row == 0 ? -1 : getRowIndexByPosition(row),
            row == 0);
      }
    };
  }

  private void followSelection(Consumer<String> status) {
    selection.addLayerListener(
        event -> {
          PositionCoordinate anchor = selection.getSelectionAnchor();
          if (event instanceof ISelectionEvent && anchor.columnPosition >= 0) {
            status.accept(
                Objects.toString(tip(anchor.columnPosition, anchor.rowPosition, true), ""));
            Optional.ofNullable(model.row(anchor.rowPosition))
                .filter(row -> !placing)
                .ifPresent(model.source().session()::focus);
          }
        });
  }

  private static IDataProvider provider(
      IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text) {
    return new IDataProvider() {
      @Override
      public Object getDataValue(int column, int row) {
        return text.apply(column, row);
      }

      @Override
      public void setDataValue(int column, int row, Object value) {
        throw new UnsupportedOperationException("Headers cannot be edited");
      }

      @Override
      public int getColumnCount() {
        return columns.getAsInt();
      }

      @Override
      public int getRowCount() {
        return rows.getAsInt();
      }
    };
  }

  private final class BodyCells implements IDataProvider {
    @Override
    public Object getDataValue(int column, int row) {
      return model.text(column, row);
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      model.write(
          "Edit " + model.fields().get(column).name(),
          row,
          List.of(model.fields().get(column)),
          List.of(List.of(Objects.toString(value, ""))));
    }

    @Override
    public int getColumnCount() {
      return model.fields().size();
    }

    @Override
    public int getRowCount() {
      return model.rowCount();
    }
  }

  /** A cell's fault; else its column's meaning, unit and sign, if that is asked for; else null. */
  private String tip(int column, int row, boolean describe) {
    if (column < 0 || column >= model.fields().size()) {
      return null;
    }
    return model
        .fault(column, row)
        .map(Fault::message)
        .orElse(describe ? model.fields().get(column).description() : null);
  }

  String status() {
    return Objects.toString(
        tip(
            selection.getSelectionAnchor().columnPosition,
            selection.getSelectionAnchor().rowPosition,
            true),
        "");
  }

  private Point extent(String text) {
    var graphics = new GC(this);
    graphics.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Point size = graphics.stringExtent(text);
    graphics.dispose();
    return size;
  }

  private void sortBy(int position) {
    commitAndCloseActiveCellEditor();
    model.cycleSort(getColumnIndexByPosition(position));
    reload();
  }

  /** Reads the model anew; the selection stays on its cell. */
  void reload() {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    int row = anchor.rowPosition;
    int column = anchor.columnPosition;
    List<Row> before = model.rows();
    Row current = model.row(row);
    model.refresh();
    // The cursor goes with its row, unless a new one is inserted in its place.
    boolean shifted =
        current != null
            && model.row(row) != current
            && model.rows().contains(current)
            && !(model.rows().size() == before.size() + 1 && model.row(row + 1) == current);
    row = shifted ? model.rows().indexOf(current) : row;
    if (shifted || !model.fields().equals(laidOut) || model.rowCount() != rowCount) {
      int moved =
          column < 0 || column >= laidOut.size() ? -1 : model.fields().indexOf(laidOut.get(column));
      laidOut = model.fields();
      rowCount = model.rowCount();
      placing = true;
      fitColumns();
      // A structural refresh would close the editor that is committing just now.
      viewport.invalidateHorizontalStructure();
      viewport.invalidateVerticalStructure();
      body.fireLayerEvent(new VisualRefreshEvent(body));
      viewport.recalculateScrollBars();
      if (row >= 0 && rowCount > 0) {
        selection.selectCell(
            moved >= 0 ? moved : Math.min(column, laidOut.size() - 1),
            Math.min(row, rowCount - 1),
            false,
            false);
      }
      placing = false;
    }
    redraw();
  }

  private void fitColumns() {
    rowHeader.setDefaultColumnWidth(extent(String.valueOf(Math.max(100, model.rowCount()))).x + 12);
    for (int column = 0; column < laidOut.size(); column++) {
      int index = column;
      Field field = laidOut.get(column);
      String least =
          field.kind() == Field.Kind.CLOCK
                  || field.kind() == Field.Kind.HOURS
                  || field.kind() == Field.Kind.LATITUDE
              ? "00:00:00.00"
              : field == Fields.METHOD
                      || field == Fields.OBSERVATION_STAR
                      || field == Fields.EXCLUDE
                  ? "alpha UMi"
                  : TableModel.isResult(field) ? "-100.0" : "-0.0";
      String longest =
          IntStream.range(0, Math.min(MEASURED_ROWS, model.rows().size()))
              .mapToObj(row -> model.text(index, row))
              .reduce(least, (first, second) -> second.length() > first.length() ? second : first);
      body.setColumnWidthByPosition(
          column,
          Math.min(260, Math.max(extent(longest).x, extent(model.header(column)).x) + 14),
          false);
    }
  }

  void scrollToTop() {
    selection.clear();
    viewport.setOriginY(0);
  }

  /** Selects a cell and scrolls to it, without moving the campaign's focus. */
  void select(int column, int row) {
    placing = true;
    viewport.doCommand(new SelectCellCommand(selection, column, row, false, false));
    viewport.moveCellPositionIntoViewport(column, row);
    placing = false;
  }

  /** The platform's clipboard commands call methods of these four names on the control in focus. */
  public void copy() {
    commands.copy();
  }

  public void cut() {
    commands.copy();
    commands.clear();
  }

  public void paste() {
    commands.paste();
  }

  public void selectAll() {
    selection.selectAll();
  }
}
