package org.plumbline.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.tooltip.NatTableContentTooltip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.plumbline.core.fault.Fault;
import org.plumbline.model.Row;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;

/** A NatTable over a table of the campaign, for the keyboard first. It owns the cursor. */
public final class BookGrid extends NatTable {
  /** The part of a header, at its right, where a click lists the units. */
  private static final int UNIT_WIDTH = 34;

  private final TableModel model;
  private final GridLayers layers;
  private final OpenCell cell;
  private final TableCommands commands;
  private final TableClipboard clipboard;
  private boolean placing;

  /** The column in which a run of Tabs began, or −1. */
  private int runStart = -1;

  BookGrid(Composite parent, TableModel model, Consumer<String> status) {
    super(
        parent,
        DEFAULT_STYLE_OPTIONS,
        GridLayers.layer(() -> 0, () -> 0, (column, row) -> ""),
        false);
    this.model = model;
    layers = new GridLayers(this, model);
    cell = new OpenCell(this, model);
    commands = new TableCommands(this, model);
    clipboard = new TableClipboard(this, model, status);
    addConfiguration(new TableKeys(this));
    configure();
    TableLook.apply(getConfigRegistry());
    setBackground(Palette.paper());
    Clipboards.serve(this, clipboard);
    setData(Dialogs.ID, model.source().table().title());
    addListener(SWT.Resize, event -> layers.freeze());
    addListener(SWT.FocusIn, event -> ensureCursor());
    addListener(SWT.Traverse, this::followKey);
    addTooltips();
    followSelection(status);
  }

  GridLayers layers() {
    return layers;
  }

  OpenCell cell() {
    return cell;
  }

  TableCommands commands() {
    return commands;
  }

  TableClipboard clipboard() {
    return clipboard;
  }

  /** The cursor's column, or −1. */
  public int column() {
    return layers.selection().getSelectionAnchor().columnPosition;
  }

  /** The cursor's row, or −1. */
  public int row() {
    return layers.selection().getSelectionAnchor().rowPosition;
  }

  /** The rows on show, from the top. */
  public List<Row> rows() {
    return model.rows();
  }

  /** The book's column that each column's bare values go to. */
  public List<String> columnNames() {
    return model.columns().stream().map(column -> column.unit().name()).toList();
  }

  /** Without the empty row at the end. */
  int[] selectedRows() {
    return layers.selection().getSelectedRowPositions().stream()
        .flatMapToInt(
            range -> IntStream.range(range.start, Math.min(range.end, model.rows().size())))
        .sorted()
        .distinct()
        .toArray();
  }

  int topSelectedRow() {
    return layers.selection().getSelectedRowPositions().stream()
        .mapToInt(range -> range.start)
        .min()
        .orElse(0);
  }

  int[] selectedColumns() {
    return Arrays.stream(layers.selection().getSelectedColumnPositions())
        .filter(column -> column < model.columns().size())
        .sorted()
        .toArray();
  }

  @Override
  public boolean setFocus() {
    return cell.isOpen() ? cell.setFocus() : forceFocus();
  }

  /** Without a cursor the keys would do nothing. In the empty row they overwrite nothing. */
  private void ensureCursor() {
    if (row() < 0 && model.rowCount() > 0) {
      place(
          0,
          model.source().canAdd() && model.rows().size() < getRowCount() - 2
              ? model.rows().size()
              : 0);
    }
  }

  private void addTooltips() {
    new NatTableContentTooltip(
        this, GridRegion.BODY, GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER) {
      @Override
      protected String getText(Event event) {
        int x = getColumnPositionByX(event.x);
        int y = getRowPositionByY(event.y);
        int row = y == 0 ? -1 : getRowIndexByPosition(y);
        return x == 0
            ? model.rowFault(row).map(Fault::message).orElse(null)
            : tip(getColumnIndexByPosition(x), row, y == 0);
      }
    };
  }

  private void followSelection(Consumer<String> status) {
    layers
        .selection()
        .addLayerListener(
            event -> {
              if (event instanceof ISelectionEvent && column() >= 0) {
                status.accept(status());
                if (!placing) {
                  runStart = -1;
                  Optional.ofNullable(model.row(row())).ifPresent(model.session()::focus);
                }
              }
            });
  }

  /** A cell's fault; else its column's meaning, unit and sign, if that is asked for; else null. */
  private String tip(int column, int row, boolean describe) {
    if (column < 0 || column >= model.columns().size()) {
      return null;
    }
    return model
        .fault(column, row)
        .map(Fault::message)
        .orElse(describe ? model.columns().get(column).unit().description() : null);
  }

  String status() {
    return Objects.toString(tip(column(), row(), true), "");
  }

  void clickHeader(int x) {
    int column = getColumnIndexByPosition(getColumnPositionByX(x));
    if (column >= 0) {
      Rectangle header = layers.headerBounds(column);
      if (model.columns().get(column).hasChoice() && x > header.x + header.width - UNIT_WIDTH) {
        commands.offerUnits(column);
      } else {
        sortBy(column);
      }
    }
  }

  void sortBy(int column) {
    model.cycleSort(column);
    reload();
    if (row() >= 0) {
      layers.scrollTo(column, row());
    }
  }

  /** Reads the model anew. The cursor stays on its cell; if its row is gone, at its place. */
  void reload() {
    int row = row();
    int column = column();
    Optional<String> key = layers.keyAt(column);
    Row current = model.row(row);
    List<Row> before = model.rows();
    model.refresh();
    layers.layOut();
    int moved = current == null || model.row(row) == current ? -1 : model.rows().indexOf(current);
    // From the empty row it goes to the first row that was added there, or else stays the empty
    // one.
    boolean grown =
        model.rows().size() > before.size()
            && (before.isEmpty() || model.row(before.size() - 1) == before.get(before.size() - 1));
    int newRow = moved >= 0 ? moved : current == null && !grown ? model.rows().size() : row;
    int newColumn = key.map(model::indexOf).filter(index -> index >= 0).orElse(column);
    if (row >= 0
        && (newRow != row || newColumn != column || model.rows().size() != before.size())) {
      place(newColumn, newRow);
    }
    redraw();
  }

  /** Puts the cursor in a cell, or the nearest, without moving the campaign's focus. */
  void place(int column, int row) {
    placing = true;
    moveTo(column, row);
    placing = false;
  }

  /** Moves the cursor as the user does. */
  public void moveTo(int column, int row) {
    if (model.rowCount() == 0) {
      layers.selection().clear();
      return;
    }
    int x = Math.max(0, Math.min(column, model.columns().size() - 1));
    int y = Math.max(0, Math.min(row, model.rowCount() - 1));
    layers.selection().doCommand(new SelectCellCommand(layers.selection(), x, y, false, false));
    layers.scrollTo(x, y);
  }

  /**
   * To the next cell that can be typed in (1) or the one before (−1), on through the rows; like
   * Enter, it goes on where a run of Tabs began.
   */
  private void tab(int step) {
    int start = runStart < 0 ? column() : runStart;
    int width = model.columns().size();
    int at = Math.max(0, row() * width + column());
    do {
      at += step;
    } while (at >= 0 && !model.isEditable(at % width));
    boolean sameRow = at / width == row();
    if (at >= 0 && at / width < model.rowCount()) {
      moveTo(!sameRow && step > 0 && runStart >= 0 ? runStart : at % width, at / width);
    }
    runStart = sameRow ? start : -1;
  }

  /** To the next row (1) or the one before (−1); after Tabs, to the column where they began. */
  private void enter(int step) {
    moveTo(runStart >= 0 && step > 0 ? runStart : column(), row() + step);
  }

  /** Tab and Enter move the cursor, in the open cell too; with Ctrl they leave the table. */
  void followKey(Event event) {
    boolean tab =
        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
    int step = (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1;
    if ((tab || event.detail == SWT.TRAVERSE_RETURN) && (event.stateMask & SWT.MOD1) == 0) {
      cell.finish();
      if (tab) {
        tab(step);
      } else {
        enter(step);
      }
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
    }
  }
}
