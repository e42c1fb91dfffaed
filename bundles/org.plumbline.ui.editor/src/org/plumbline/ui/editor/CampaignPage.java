package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.databinding.EMFDataBindingContext;
import org.eclipse.emf.databinding.edit.EMFEditProperties;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Row;
import org.plumbline.model.Setting;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.Option;
import org.plumbline.report.style.Style;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.session.Session;

/** The campaign's name and settings, its observers and its marks. */
final class CampaignPage implements EditorPage {
  private final Session session;
  private final Map<Option, Text> settings = new EnumMap<>(Option.class);
  private final List<TablePanel> tables = new ArrayList<>();

  CampaignPage(Composite parent, FormToolkit toolkit, Session session) {
    this.session = session;
    ScrolledForm form = toolkit.createScrolledForm(parent);
    GridLayoutFactory.swtDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(10, 8)
        .spacing(16, 8)
        .applyTo(form.getBody());
    Composite general =
        Palette.section(
            toolkit, form.getBody(), "Campaign; a blank setting has the value shown in grey");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(general.getParent());
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(12, 4).applyTo(general);
    bindName(field(toolkit, general, "Name", "name"));
    for (Option option : Option.values()) {
      Text text =
          field(
              toolkit,
              general,
              RowForm.label(Field.extra(option.title(), Field.Kind.NUMBER, ""))
                  .replace("Ut1", "UT1"),
              option.title());
      text.setMessage(Print.exact(option.fallback()));
      IntStream.of(SWT.FocusOut, SWT.DefaultSelection)
          .forEach(type -> text.addListener(type, event -> commit(option)));
      session.watch(text, () -> text.isFocusControl() && differs(option), () -> commit(option));
      settings.put(option, text);
    }
    for (BookTable table : List.of(BookTable.OBSERVERS, BookTable.MARKS)) {
      Composite body = Palette.section(toolkit, form.getBody(), Style.capital(table.title()));
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 170).applyTo(body.getParent());
      body.setLayout(new FillLayout());
      tables.add(TablePanel.bare(body, new WholeTable(session, table)));
    }
  }

  private Text field(FormToolkit toolkit, Composite parent, String label, String id) {
    toolkit.createLabel(parent, label);
    Text text = toolkit.createText(parent, "", SWT.BORDER);
    text.setData(Dialogs.ID, id);
    text.addListener(SWT.KeyUp, event -> session.typed());
    GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(text);
    return text;
  }

  // EMF's data binding for editing domains has no type parameters.
  @SuppressWarnings("unchecked")
  private void bindName(Text name) {
    var bindings = new EMFDataBindingContext();
    bindings.bindValue(
        WidgetProperties.text(SWT.FocusOut, SWT.DefaultSelection).observe(name),
        EMFEditProperties.value(session.domain(), ModelPackage.Literals.CAMPAIGN__NAME)
            .observe(session.campaign()));
    session.watch(
        name,
        () -> !name.getText().strip().equals(Objects.toString(session.campaign().getName(), "")),
        () -> name.notifyListeners(SWT.DefaultSelection, null));
    name.addDisposeListener(event -> bindings.dispose());
  }

  private Optional<Setting> row(Option option) {
    return session.campaign().getSettings().stream()
        .filter(row -> Field.normalise(Cells.name(row)).equals(option.title()))
        .findFirst();
  }

  private String stored(Option option) {
    return row(option).map(row -> Cells.text(row, Fields.VALUE)).orElse("");
  }

  private boolean differs(Option option) {
    return !settings.get(option).getText().strip().equals(stored(option));
  }

  private void commit(Option option) {
    String text = settings.get(option).getText();
    if (settings.get(option).isVisible() && differs(option)) {
      session.edit(
          "Edit " + option.title(),
          editor ->
              editor.set(
                  row(option)
                      .map(Row.class::cast)
                      .orElseGet(() -> editor.named(BookTable.SETTINGS, option.title())),
                  Fields.VALUE,
                  text));
    }
  }

  @Override
  public void refresh() {
    settings.forEach(
        (option, text) -> {
          if (differs(option)) {
            text.setText(stored(option));
          }
          Optional<String> problem = AddedFields.field(option).problem(stored(option));
          text.setToolTipText(
              problem.map(message -> message + "\n\n").orElse("")
                  + AddedFields.field(option).description());
          text.setBackground(problem.isPresent() ? Palette.behind(Fault.Severity.ERROR) : null);
        });
    tables.forEach(TablePanel::refresh);
  }

  @Override
  public void showResults() {
    tables.forEach(TablePanel::showResults);
  }

  @Override
  public void show(EObject row, String column) {
    tables.forEach(table -> table.show(row, column));
  }
}
