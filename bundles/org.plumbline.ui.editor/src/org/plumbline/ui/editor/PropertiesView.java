package org.plumbline.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.plumbline.core.notation.Words;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.navigator.RowLabels;
import org.plumbline.ui.session.CampaignView;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** Every cell of the row in focus, as a form. */
public final class PropertiesView extends CampaignView {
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
  private Row shownRow;
  private List<Object> shown = List.of();

  @Override
  public void createPartControl(Composite parent) {
    toolkit = Palette.toolkit(parent);
    scrolled = toolkit.createScrolledForm(parent);
    scrolled.getBody().setLayout(new FillLayout());
    sessions()
        .listen(
            parent,
            change -> {
              if (change == Sessions.Change.RESULTS && form != null) {
                form.showFaults();
              } else if (change == Sessions.Change.SESSIONS
                  || change != Sessions.Change.STATE && scrolled.isVisible()) {
                update();
              }
            });
    onSelection(
        parent,
        () -> {
          if (scrolled.isVisible()
              && sessions().active().map(Session::focus).orElse(null) != shownRow) {
            update();
          }
        });
    onVisible(parent, this::update);
    update();
  }

  private static List<BookColumn> columns(Session session, Row row) {
    if (row instanceof ObservationSet) {
      return List.of(BookColumn.alone(SET_NAME), BookColumn.alone(Fields.METHOD));
    }
    BookTable table = BookTable.of(row);
    return BookColumn.of(
        table,
        Stream.concat(
                AddedFields.fields(session.toolbox().methods(), table).stream(),
                Cells.used(table, List.of(row)).stream())
            .filter(field -> field != Fields.OBSERVATION_NIGHT)
            .toList());
  }

  private void update() {
    Session session = sessions().active().orElse(null);
    Row row = session != null && session.focus() instanceof Row own ? own : null;
    shownRow = row;
    List<BookColumn> fields = row == null ? List.of() : columns(session, row);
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
            : Words.capital(RowLabels.noun(row)) + " " + RowLabels.text(row));
    if (form != null) {
      form.setRow(row);
    }
  }

  @Override
  public void setFocus() {
    scrolled.setFocus();
  }
}
