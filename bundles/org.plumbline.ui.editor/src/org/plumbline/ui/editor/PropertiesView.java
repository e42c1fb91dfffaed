package org.plumbline.ui.editor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.ViewPart;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.report.style.Style;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.navigator.RowLabels;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** Every cell of the row in focus, as a form. */
public final class PropertiesView extends ViewPart {
  private static final Field SET_NAME =
      new Field(
          "set",
          Field.Kind.TEXT,
          "",
          ModelPackage.Literals.NAMED__NAME,
          Fields.SET.description(),
          0,
          0,
          List.of());

  private FormToolkit toolkit;
  private ScrolledForm scrolled;
  private Composite body;
  private RowForm form;
  private List<Object> shown = List.of();

  @Override
  public void createPartControl(Composite parent) {
    toolkit = Palette.toolkit(parent);
    scrolled = toolkit.createScrolledForm(parent);
    scrolled.getBody().setLayout(new FillLayout());
    Sessions.listen(
        parent,
        change -> {
          if (change == Sessions.Change.RESULTS && form != null) {
            form.showFaults();
          } else if (change == Sessions.Change.FOCUS
              && Sessions.active().filter(Session::isTyping).isPresent()
              && form != null
              && form.shows(Sessions.active().get().focus())) {
            // A key was typed; reading the row anew would take it back.
            form.showFaults();
          } else if (scrolled.isVisible() || change == Sessions.Change.SESSIONS) {
            update();
          }
        });
    getSite()
        .getPage()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partVisible(IWorkbenchPartReference part) {
                if (!scrolled.isDisposed() && part.getPart(false) == PropertiesView.this) {
                  update();
                }
              }
            });
    update();
  }

  private void update() {
    Session session = Sessions.active().orElse(null);
    Row row = session != null && session.focus() instanceof Row own ? own : null;
    List<Field> fields =
        row == null
            ? List.of()
            : row instanceof ObservationSet
                ? List.of(SET_NAME, Fields.METHOD)
                : Stream.concat(
                        AddedFields.fields(Sessions.extensions().methods(), BookTable.of(row))
                            .stream(),
                        Cells.used(BookTable.of(row), List.of(row)).stream())
                    .filter(field -> field != Fields.OBSERVATION_NIGHT)
                    .collect(
                        Collectors.toMap(
                            Field::name,
                            field -> field,
                            (first, second) -> first,
                            LinkedHashMap::new))
                    .values()
                    .stream()
                    .toList();
    List<Object> wanted = Arrays.asList(session, fields);
    if (!wanted.equals(shown)) {
      shown = wanted;
      if (body != null) {
        body.dispose();
      }
      body = toolkit.createComposite(scrolled.getBody());
      form = row == null ? null : new RowForm(body, toolkit, session, fields, 1);
      scrolled.reflow(true);
    }
    setContentDescription(
        row == null
            ? "Select a station, night, set or pointing."
            : Style.capital(RowLabels.noun(row)) + " " + RowLabels.text(row));
    if (form != null) {
      form.setRow(row);
    }
  }

  @Override
  public void setFocus() {
    scrolled.setFocus();
  }
}
