package org.plumbline.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.notation.Words;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Choices;

/** Finds and replaces text in the rows on show, whatever its capitals. */
final class FindBar {
  private record Place(int column, int row) {}

  private final Composite bar;
  private final BookGrid grid;
  private final TableModel model;
  private final Consumer<String> status;
  private final Text wanted;
  private final Text replacement;
  private final Button oneColumn;
  private final Button wholeCell;

  /** The parent has a grid layout of one column. */
  FindBar(Composite parent, BookGrid grid, TableModel model, Consumer<String> status) {
    this.grid = grid;
    this.model = model;
    this.status = status;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(5).margins(5, 2).spacing(6, 2).applyTo(bar);
    GridDataFactory.fillDefaults().exclude(true).applyTo(bar);
    bar.setVisible(false);
    wanted =
        Choices.text(bar, "Find", "", "Enter finds the next, and Escape goes back to the table");
    oneColumn = Buttons.check(bar, "In this column", false);
    Button next = Buttons.push(bar, "Next", this::next);
    Button close = Buttons.push(bar, "Close", this::close);
    replacement = Choices.text(bar, "Replace by", "", "Enter replaces one, and finds the next");
    wholeCell = Buttons.check(bar, "Whole cell", false);
    Button one = Buttons.push(bar, "Replace", this::replace);
    Button all = Buttons.push(bar, "Replace All", this::replaceAll);
    Stream.of(next, close, one, all).forEach(GridDataFactory.fillDefaults()::applyTo);
    bar.setTabList(
        new Control[] {wanted, replacement, all, one, next, oneColumn, wholeCell, close});
    wanted.addListener(SWT.DefaultSelection, event -> next());
    replacement.addListener(SWT.DefaultSelection, event -> replace());
    bar.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            close();
          }
        });
  }

  void open() {
    show(true);
    wanted.setFocus();
    wanted.selectAll();
  }

  private void close() {
    grid.setFocus();
    show(false);
  }

  private void show(boolean visible) {
    bar.setVisible(visible);
    ((GridData) bar.getLayoutData()).exclude = !visible;
    bar.getParent().layout(true, true);
  }

  private Pattern pattern() {
    String literal = Pattern.quote(wanted.getText());
    return Pattern.compile(
        wholeCell.getSelection() ? "\\A" + literal + "\\z" : literal,
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** Every cell that has the text, from the one behind the cursor round to the cursor's. */
  private Stream<Place> matches() {
    int width = model.columns().size();
    int count = wanted.getText().isEmpty() ? 0 : width * model.rows().size();
    int cursor = model.row(grid.row()) == null ? -1 : grid.row() * width + grid.column();
    Pattern pattern = pattern();
    return IntStream.rangeClosed(1, count)
        .map(step -> (cursor + step) % count)
        .mapToObj(at -> new Place(at % width, at / width))
        .filter(
            place ->
                model.isEditable(place.column())
                    && (!oneColumn.getSelection() || place.column() == grid.column()))
        .filter(place -> pattern.matcher(model.text(place.column(), place.row())).find());
  }

  private void next() {
    matches()
        .findFirst()
        .ifPresentOrElse(
            place -> grid.moveTo(place.column(), place.row()),
            () -> status.accept("No cell on show has “" + wanted.getText() + "”."));
  }

  private void replace() {
    write(matches().filter(new Place(grid.column(), grid.row())::equals).toList());
    next();
  }

  private void replaceAll() {
    List<Place> places = matches().toList();
    write(places);
    status.accept("Replaced in " + Words.count(places.size(), "cell") + ".");
  }

  /** All texts are read first, since the rows of a set share their method. */
  private void write(List<Place> places) {
    Pattern pattern = pattern();
    Map<Place, String> texts = new LinkedHashMap<>();
    places.forEach(
        place ->
            texts.put(
                place,
                pattern
                    .matcher(model.text(place.column(), place.row()))
                    .replaceAll(Matcher.quoteReplacement(replacement.getText()))));
    model
        .session()
        .edit(
            "Replace",
            editor -> {
              var operations = new RowOperations(editor);
              texts.forEach(
                  (place, text) ->
                      model
                          .columns()
                          .get(place.column())
                          .write(operations, model.row(place.row()), text));
            });
  }
}
