package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.emf.databinding.EMFDataBindingContext;
import org.eclipse.emf.databinding.edit.EMFEditProperties;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Words;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.ui.common.Completion;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Typing;

/** The cells of one row as a form. Text fields are bound to the model by EMF data binding. */
final class RowForm {

  private record Entry(BookColumn column, Control control, ControlDecoration marker) {
    Field field() {
      return column.unit();
    }
  }

  private final Session session;
  private final Composite body;
  private final List<Entry> entries = new ArrayList<>();
  private final WritableValue<EObject> master = new WritableValue<>();
  private final EMFDataBindingContext bindings = new EMFDataBindingContext();
  private Row row;

  /** Lays the fields out in so many pairs of label and control. */
  RowForm(
      Composite body, FormToolkit toolkit, Session session, List<BookColumn> columns, int pairs) {
    this.session = session;
    this.body = body;
    GridLayoutFactory.swtDefaults().numColumns(2 * pairs).spacing(14, 4).applyTo(body);
    for (BookColumn column : columns) {
      Field field = column.unit();
      toolkit.createLabel(body, ColumnTitles.label(column)).setToolTipText(field.description());
      Control control =
          field.kind() == Field.Kind.REFERENCE
                  || field.kind() == Field.Kind.KEYWORD
                  || field == Fields.METHOD
              ? new Combo(body, SWT.DROP_DOWN)
              : toolkit.createText(body, "", SWT.BORDER);
      control.setToolTipText(field.description());
      control.setData(Dialogs.ID, field.name());
      GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(control);
      var entry = new Entry(column, control, new ControlDecoration(control, SWT.LEFT | SWT.CENTER));
      entries.add(entry);
      connect(entry);
    }
    session.watch(body, Typing.of(this::isTyping, this::commit));
    body.addDisposeListener(event -> bindings.dispose());
  }

  // EMF's data binding for editing domains has no type parameters.
  @SuppressWarnings("unchecked")
  private void connect(Entry entry) {
    if (entry.control() instanceof Text text
        && !entry.column().hasChoice()
        && entry.field().feature() instanceof EAttribute attribute) {
      bindings.bindValue(
          WidgetProperties.text(SWT.FocusOut, SWT.DefaultSelection).observe(text),
          EMFEditProperties.value(session.domain(), attribute).observeDetail(master));
    } else {
      IntStream.of(SWT.FocusOut, SWT.DefaultSelection, SWT.Selection)
          .forEach(type -> entry.control().addListener(type, event -> commit(entry)));
    }
    if (entry.control() instanceof Combo) {
      new Completion(
          entry.control(),
          () -> Suggestions.of(session, entry.field()),
          () -> Suggestions.isEager(entry.field()));
    }
    entry.control().addListener(SWT.KeyUp, event -> session.typed());
  }

  private static String shown(Entry entry) {
    return entry.control() instanceof Combo combo
        ? combo.getText()
        : ((Text) entry.control()).getText();
  }

  private String stored(BookColumn column) {
    return row == null
        ? ""
        : row instanceof ObservationSet
            ? Objects.toString(row.eGet(column.unit().feature()), "")
            : column.text(row);
  }

  private boolean differs(Entry entry) {
    return row != null
        && row.eContainer() != null
        && !Words.trim(shown(entry)).equals(stored(entry.column()));
  }

  private boolean isTyping() {
    return entries.stream().anyMatch(entry -> entry.control().isFocusControl() && differs(entry));
  }

  private void commit() {
    entries.stream().filter(entry -> entry.control().isFocusControl()).forEach(this::commit);
  }

  private void commit(Entry entry) {
    if (differs(entry)) {
      String text = shown(entry);
      session.edit(
          "Edit " + entry.field().name(),
          editor -> entry.column().write(new RowOperations(editor), row, text));
    }
  }

  /** Null disables the form. */
  void setRow(Row shown) {
    if (shown != row) {
      commit();
      row = shown;
      master.setValue(shown);
    }
    refresh();
  }

  void refresh() {
    for (Entry entry : entries) {
      entry.control().setEnabled(row != null);
      String text = stored(entry.column());
      if (entry.control() instanceof Combo combo) {
        List<String> items =
            entry.field() == Fields.OBSERVATION_STAR
                ? List.of()
                : Suggestions.of(session, entry.field());
        if (!List.of(combo.getItems()).equals(items)) {
          combo.setItems(items.toArray(String[]::new));
        }
        if (!combo.getText().equals(text)) {
          combo.setText(text);
        }
      } else if (!shown(entry).equals(text)) {
        ((Text) entry.control()).setText(text);
      }
    }
    showFaults();
  }

  void showFaults() {
    for (Entry entry : entries) {
      Optional<Fault> fault =
          entry.column().units().stream()
              .filter(any -> row != null)
              .flatMap(field -> session.fault(row, field).stream())
              .findFirst();
      fault.ifPresentOrElse(
          found -> {
            entry.marker().setImage(Icons.image(found.severity().word() + "-marker"));
            entry.marker().setDescriptionText(found.message());
            entry.marker().show();
          },
          entry.marker()::hide);
      entry
          .control()
          .setToolTipText(
              fault.map(found -> found.message() + "\n\n").orElse("")
                  + entry.field().description());
    }
  }

  void focus(String column) {
    entries.stream()
        .filter(entry -> entry.column().holds(column))
        .findFirst()
        .ifPresentOrElse(
            entry -> {
              entry.control().setFocus();
              if (entry.control() instanceof Text text) {
                text.selectAll();
              }
            },
            body::setFocus);
  }
}
