package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Row;
import org.plumbline.model.Setting;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.TextOption;
import org.plumbline.ui.common.Completion;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Typing;

/** The campaign's name and settings, its observers and its marks. */
final class CampaignPage implements EditorPage {
  private final Session session;
  private final Map<Field, Text> settings = new LinkedHashMap<>();
  private final List<TablePanel> tables = new ArrayList<>();

  CampaignPage(Composite parent, IWorkbenchPartSite site, FormToolkit toolkit, Session session) {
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
      Field setting =
          Field.extra(option.title(), Field.Kind.NUMBER, "")
              .within(option.description(), option.least(), option.most());
      addSetting(toolkit, general, setting).setMessage(Print.exact(option.fallback()));
    }
    Stream.of(TextOption.values())
        .forEach(option -> addSetting(toolkit, general, AddedFields.field(option)));
    for (BookTable table : List.of(BookTable.OBSERVERS, BookTable.MARKS)) {
      Composite body = Palette.section(toolkit, form.getBody(), Words.capital(table.title()));
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 170).applyTo(body.getParent());
      body.setLayout(new FillLayout());
      tables.add(TablePanel.bare(body, site, new WholeTable(session, table)));
    }
    Composite defaults =
        Palette.section(toolkit, form.getBody(), "Defaults for nights and stations that give none");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(defaults.getParent());
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(12, 4).applyTo(defaults);
    Defaults.FIELDS.forEach(
        setting -> addSetting(toolkit, defaults, setting).setMessage(Defaults.plain(setting)));
  }

  private Text addSetting(FormToolkit toolkit, Composite parent, Field setting) {
    Text text =
        field(
            toolkit,
            parent,
            ColumnTitles.label(BookColumn.alone(setting)).replace("Ut1", "UT1"),
            Defaults.FIELDS.contains(setting) ? "default " + setting.name() : setting.name());
    IntStream.of(SWT.FocusOut, SWT.DefaultSelection)
        .forEach(type -> text.addListener(type, event -> commit(setting)));
    session.watch(
        text, Typing.of(() -> text.isFocusControl() && differs(setting), () -> commit(setting)));
    new Completion(
        text, () -> Suggestions.of(session, setting), () -> Suggestions.isEager(setting));
    settings.put(setting, text);
    return text;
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
        Typing.of(
            () ->
                !name.getText().strip().equals(Objects.toString(session.campaign().getName(), "")),
            () -> name.notifyListeners(SWT.DefaultSelection, null)));
    name.addDisposeListener(event -> bindings.dispose());
  }

  private Optional<Setting> row(Field setting) {
    return session.campaign().getSettings().stream()
        .filter(row -> Field.normalise(Cells.name(row)).equals(setting.name()))
        .findFirst();
  }

  private String stored(Field setting) {
    return row(setting).map(row -> Cells.text(row, Fields.VALUE)).orElse("");
  }

  private boolean differs(Field setting) {
    return !settings.get(setting).getText().strip().equals(stored(setting));
  }

  private void commit(Field setting) {
    String text = settings.get(setting).getText();
    if (settings.get(setting).isVisible() && differs(setting)) {
      session.edit(
          "Edit " + setting.name(),
          editor ->
              editor.set(
                  row(setting)
                      .map(Row.class::cast)
                      .orElseGet(() -> editor.named(BookTable.SETTINGS, setting.name())),
                  Fields.VALUE,
                  text));
    }
  }

  @Override
  public void refresh() {
    settings.forEach(
        (setting, text) -> {
          if (differs(setting)) {
            text.setText(stored(setting));
          }
          Optional<String> problem = setting.problem(stored(setting));
          text.setToolTipText(
              problem.map(message -> message + "\n\n").orElse("") + setting.description());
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
