package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Words;
import org.plumbline.io.BookFiles;
import org.plumbline.io.BookImport;
import org.plumbline.io.Mapping;
import org.plumbline.io.MappingProposal;
import org.plumbline.io.RawTable;
import org.plumbline.io.ReadingOption;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Field;
import org.plumbline.model.snapshot.BookValidator;
import org.plumbline.reduction.input.Methods;
import org.plumbline.report.chart.Ink;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;

/** Shows each table as it will be read, cell by cell, and lets the user say what a column is. */
final class PreviewPage extends WizardPage {
  private static final int MOST_ROWS = 300;

  /** Longer tables are checked up to here; the rest is checked once it is imported. */
  private static final int MOST_CHECKED = 20_000;

  /** Reads the book's files. */
  @FunctionalInterface
  interface Source {
    BookFiles read(UnaryOperator<Mapping> chosen) throws IOException;
  }

  private final Methods methods;
  private final Source files;
  private final Supplier<Campaign> scratch;
  private final Map<String, List<Fault>> byLine = new HashMap<>();
  private BookFiles source;
  private Mapping kept = Mapping.NONE;
  private Mapping proposed = Mapping.NONE;
  private OptionControls options;
  private MappingControls controls;
  private Button keep;
  private Table grid;
  private Label detail;

  PreviewPage(Methods methods, Source files, Supplier<Campaign> scratch) {
    super("preview", "Check the names and cells", null);
    this.methods = methods;
    this.files = files;
    this.scratch = scratch;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    var area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(area);
    options = new OptionControls(area, this::setOption);
    controls = new MappingControls(area, methods, this::show, this::check);
    grid = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    grid.setHeaderVisible(true);
    grid.setLinesVisible(true);
    grid.setData(Dialogs.ID, "preview");
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(400, 120).applyTo(grid);
    detail = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(4, 1).hint(400, convertHeight(2)).applyTo(detail);
    grid.addListener(
        SWT.Selection,
        event -> detail.setText(String.valueOf(event.item.getData()).replace("&", "&&")));
    keep = new Button(area, SWT.CHECK);
    keep.setText("&Keep this mapping with the book, for the next import and for the command line");
    keep.setSelection(true);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(keep);
    setControl(area);
  }

  private int convertHeight(int lines) {
    initializeDialogUnits(grid);
    return convertHeightInCharsToPixels(lines);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      proposed = Mapping.NONE;
      read(
          own -> {
            kept = own;
            return own;
          });
    }
  }

  private void setOption(ReadingOption option, String value) {
    String table =
        option == ReadingOption.HEADER_ROW
            ? controls.shown().orElseThrow().name()
            : ReadingOption.EVERY_TABLE;
    // Names that were proposed for the old reading may be no names at all in the new one.
    var confirmed =
        new Mapping(
            controls.mapping().entries().stream()
                .filter(entry -> !proposed.entries().contains(entry))
                .toList());
    read(own -> confirmed.with(table, "", option.word(), value));
  }

  private void read(UnaryOperator<Mapping> chosen) {
    setPageComplete(false);
    var stated = new AtomicReference<>(Mapping.NONE);
    try {
      source = files.read(own -> stated.updateAndGet(any -> chosen.apply(own)));
      Mapping all =
          MappingProposal.of(source.unmapped(), stated.get(), MappingProposal.remembered());
      proposed =
          new Mapping(
              all.entries().stream()
                  .filter(entry -> !stated.get().entries().contains(entry))
                  .toList());
      controls.show(source.unmapped(), all);
      check();
    } catch (IOException e) {
      controls.show(List.of(), stated.get());
      show();
      setMessage(FileFault.of(e).getMessage(), ERROR);
    }
  }

  Mapping mapping() {
    return controls.mapping();
  }

  BookFiles book() {
    return source.mapped(controls.mapping());
  }

  /** The mapping, if it is new and is to be kept. */
  Optional<Mapping> toKeep() {
    return Optional.of(controls.mapping()).filter(mapping -> keep.getSelection() && isRemapped());
  }

  private boolean isRemapped() {
    return !controls.mapping().equals(kept);
  }

  private void check() {
    List<Fault> faults = tryImport();
    byLine.clear();
    faults.forEach(
        fault ->
            byLine
                .computeIfAbsent(
                    fault.location().replaceFirst("(:\\d+):\\d+$", "$1"), any -> new ArrayList<>())
                .add(fault));
    summarise(faults);
    keep.setEnabled(isRemapped());
    setPageComplete(
        controls.mapped().isPresent() && source.faults().stream().noneMatch(Fault::isError));
    show();
    Optional<Fault> first = faults.stream().min(Comparator.comparing(Fault::severity));
    detail.setText(first.map(fault -> fault.toString().replace("&", "&&")).orElse(""));
  }

  /** Imports into a scratch campaign, to find what the real import will. */
  private List<Fault> tryImport() {
    Campaign trial = scratch.get();
    BookFiles book = book();
    List<RawTable> heads =
        book.tables().stream()
            .map(
                table ->
                    new RawTable(
                        table.name(),
                        table.file(),
                        table.headerLine(),
                        table.header(),
                        table.rows().subList(0, Math.min(MOST_CHECKED, table.rows().size()))))
            .toList();
    var faults =
        new ArrayList<>(
            BookImport.into(
                new BookEditor(trial, Changes.DIRECT),
                new BookFiles(source.name(), heads, book.faults())));
    faults.addAll(BookValidator.faults(trial));
    faults.removeIf(fault -> fault.severity() == Fault.Severity.NOTE);
    return faults;
  }

  private void summarise(List<Fault> faults) {
    long proposals =
        controls.mapping().entries().stream()
            .filter(entry -> proposed.entries().contains(entry))
            .count();
    String legend =
        (proposals == 0
                ? ""
                : "Check the " + Words.count(proposals, "proposed name") + " in each table. ")
            + "Green: read. Yellow: doubtful or not read. Red: wrong.";
    if (faults.isEmpty()) {
      setMessage(legend, INFORMATION);
      return;
    }
    long errors = faults.stream().filter(Fault::isError).count();
    setMessage(
        Words.count(errors, "error")
            + ", "
            + Words.count(faults.size() - errors, "warning")
            + ". Wrong cells are imported as typed, for you to mend.\n"
            + legend,
        errors > 0 ? ERROR : WARNING);
  }

  private void show() {
    grid.removeAll();
    Stream.of(grid.getColumns()).forEach(Widget::dispose);
    options.show(controls.mapping(), controls.shown());
    controls.mapped().ifPresent(this::fill);
  }

  private void fill(RawTable table) {
    new TableColumn(grid, SWT.NONE).setText("Line");
    List<String> own = controls.shown().orElseThrow().header();
    for (int i = 0; i < own.size(); i++) {
      var column = new TableColumn(grid, SWT.NONE);
      String ours = table.header().get(i);
      column.setText(own.get(i).equals(ours) ? ours : own.get(i) + " → " + ours);
      column.addListener(SWT.Selection, event -> controls.chooseColumn(grid.indexOf(column) - 1));
    }
    Set<String> read = controls.known().stream().map(Field::name).collect(Collectors.toSet());
    IntStream.range(0, table.rows().size())
        .filter(
            i ->
                i < MOST_ROWS
                    || byLine.containsKey(
                        table.rows().get(i).file() + ":" + table.rows().get(i).number()))
        .limit(2 * MOST_ROWS)
        .forEach(i -> addRow(table, table.rows().get(i), read));
    Stream.of(grid.getColumns()).forEach(TableColumn::pack);
  }

  private void addRow(RawTable table, RawTable.Line line, Set<String> read) {
    List<Fault> faults = byLine.getOrDefault(line.file() + ":" + line.number(), List.of());
    var item = new TableItem(grid, SWT.NONE);
    item.setText(0, String.valueOf(line.number()));
    item.setForeground(Palette.of(Ink.TEXT));
    item.setData(faults.stream().map(Fault::text).collect(Collectors.joining("\n")));
    faults.stream()
        .map(Fault::severity)
        .min(Comparator.naturalOrder())
        .ifPresent(worst -> item.setBackground(0, Palette.behind(worst)));
    for (int column = 0; column < table.header().size(); column++) {
      String name = Field.normalise(table.header().get(column));
      String place = line.file() + ":" + line.number() + ":" + (column + 1);
      Optional<Fault.Severity> worst =
          faults.stream()
              .filter(fault -> fault.column().equals(name) || fault.place().equals(place))
              .map(Fault::severity)
              .min(Comparator.naturalOrder());
      item.setText(column + 1, line.cell(column));
      if (worst.isPresent() || !line.cell(column).isEmpty()) {
        item.setBackground(
            column + 1,
            worst
                .map(Palette::behind)
                .orElse(
                    read.contains(name) ? Palette.good() : Palette.behind(Fault.Severity.WARNING)));
      }
    }
  }
}
