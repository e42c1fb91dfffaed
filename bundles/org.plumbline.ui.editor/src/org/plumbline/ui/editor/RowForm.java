package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.report.style.Style;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.session.Session;

/** The cells of one row as a form. Text fields are bound to the model by EMF data binding. */
final class RowForm {
  private static final Map<String, String> LABELS =
      Map.of(
          "dut1",
          "UT1 − UTC",
          "xp",
          "Pole x",
          "yp",
          "Pole y",
          "a0",
          "a₀",
          "b0",
          "b₀",
          "b0_pole",
          "b₀′",
          "star_error",
          "m*",
          "ra",
          "Right ascension",
          "dec",
          "Declination",
          "utc_offset",
          "UTC offset");
  private static final Map<String, String> UNITS =
      Map.of(
          "_arcsec",
          "″",
          "_dms",
          "DDD.MMSS",
          "_deg",
          "°",
          "_pct",
          "%",
          "_s_per_h",
          "s/h",
          "_km_s",
          "km/s");

  private record Entry(Field field, Control control, ControlDecoration marker) {}

  private final Session session;
  private final Composite body;
  private final List<Entry> entries = new ArrayList<>();
  private final WritableValue<EObject> master = new WritableValue<>();
  private final EMFDataBindingContext bindings = new EMFDataBindingContext();
  private Row row;

  /** Lays the fields out in so many pairs of label and control. */
  RowForm(Composite body, FormToolkit toolkit, Session session, List<Field> fields, int pairs) {
    this.session = session;
    this.body = body;
    GridLayoutFactory.swtDefaults().numColumns(2 * pairs).spacing(14, 4).applyTo(body);
    for (Field field : fields) {
      toolkit.createLabel(body, label(field)).setToolTipText(field.description());
      Control control =
          field.kind() == Field.Kind.REFERENCE
                  || field.kind() == Field.Kind.KEYWORD
                  || field == Fields.METHOD
              ? new Combo(body, SWT.DROP_DOWN)
              : toolkit.createText(body, "", SWT.BORDER);
      control.setToolTipText(field.description());
      control.setData(Dialogs.ID, field.name());
      GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(control);
      var entry = new Entry(field, control, new ControlDecoration(control, SWT.LEFT | SWT.CENTER));
      entries.add(entry);
      connect(entry);
    }
    session.watch(body, this::isTyping, this::commit);
    body.addDisposeListener(event -> bindings.dispose());
  }

  /** "Clock correction (s)". */
  static String label(Field field) {
    String unit = field.name().substring(field.stem().length());
    return LABELS.getOrDefault(field.stem(), Style.capital(field.stem().replace('_', ' ')))
        + (unit.isEmpty()
            ? ""
            : " ("
                + UNITS.getOrDefault(
                    unit, field.unit().isEmpty() ? unit.substring(1) : field.notation())
                + ")");
  }

  // EMF's data binding for editing domains has no type parameters.
  @SuppressWarnings("unchecked")
  private void connect(Entry entry) {
    if (entry.control() instanceof Text text
        && entry.field().feature() instanceof EAttribute attribute) {
      bindings.bindValue(
          WidgetProperties.text(SWT.FocusOut, SWT.DefaultSelection).observe(text),
          EMFEditProperties.value(session.domain(), attribute).observeDetail(master));
    } else {
      IntStream.of(SWT.FocusOut, SWT.DefaultSelection, SWT.Selection)
          .forEach(type -> entry.control().addListener(type, event -> commit(entry)));
    }
    entry.control().addListener(SWT.KeyUp, event -> session.typed());
  }

  private static String shown(Entry entry) {
    return entry.control() instanceof Combo combo
        ? combo.getText()
        : ((Text) entry.control()).getText();
  }

  private String stored(Field field) {
    return row == null
        ? ""
        : row instanceof ObservationSet
            ? Objects.toString(row.eGet(field.feature()), "")
            : Cells.text(row, field);
  }

  private boolean differs(Entry entry) {
    return row != null
        && row.eContainer() != null
        && !Words.trim(shown(entry)).equals(stored(entry.field()));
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
          editor -> new RowOperations(editor).write(row, entry.field(), text));
    }
  }

  boolean shows(EObject other) {
    return other == row;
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
      String text = stored(entry.field());
      if (entry.control() instanceof Combo combo) {
        List<String> items =
            entry.field() == Fields.OBSERVATION_STAR
                ? List.of()
                : Suggestions.of(session.campaign(), entry.field());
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
      Optional<Fault> fault = row == null ? Optional.empty() : session.fault(row, entry.field());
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
        .filter(entry -> entry.field().name().equals(column))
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
