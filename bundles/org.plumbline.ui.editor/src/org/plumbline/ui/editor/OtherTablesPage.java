package org.plumbline.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.plumbline.method.Column;
import org.plumbline.method.OwnTable;
import org.plumbline.model.Attachment;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Field;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Typing;

/** The tables that are no standard ones, such as a plug-in's, each as CSV text. */
final class OtherTablesPage implements EditorPage {
  private final Session session;
  private final Combo choice;
  private final Text text;
  private String shown = "";

  OtherTablesPage(Composite parent, Session session) {
    this.session = session;
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    choice =
        Choices.combo(
            page,
            "Table",
            List.of(),
            0,
            index -> {
              session.commitInput();
              refresh();
            });
    text = new Text(page, SWT.MULTI | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    text.setData(Dialogs.ID, "table text");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(text);
    Typing typing = Typing.of(() -> !shown.isEmpty() && !typed().equals(stored()), this::store);
    text.addListener(SWT.FocusOut, event -> typing.finish());
    text.addListener(SWT.KeyUp, event -> session.typed());
    session.watch(text, typing);
  }

  private Stream<OwnTable> declared() {
    return PointingRows.methodsOf(session, session.campaign().getNights())
        .flatMap(method -> method.tables().stream());
  }

  private Optional<Attachment> kept() {
    return session.campaign().getAttachments().stream()
        .filter(table -> shown.equals(table.getName()))
        .findFirst();
  }

  /** A table that a method declares and the campaign lacks begins as its header. */
  private String stored() {
    return kept()
        .map(table -> Objects.toString(table.getText(), ""))
        .or(
            () ->
                declared()
                    .filter(table -> table.name().equals(shown))
                    .findFirst()
                    .map(
                        table ->
                            Stream.concat(
                                    Stream.of(table.key().name()),
                                    table.columns().stream().map(Column::name))
                                .collect(Collectors.joining(","))))
        .orElse("");
  }

  private String typed() {
    return BookEditor.storable(text.getText().replace("\r\n", "\n"));
  }

  private void store() {
    session.edit(
        "Edit " + shown,
        editor -> {
          Attachment table = kept().orElseGet(ModelFactory.eINSTANCE::createAttachment);
          if (table.eContainer() == null) {
            table.setName(shown);
            editor
                .changes()
                .add(editor.campaign(), ModelPackage.Literals.CAMPAIGN__ATTACHMENTS, -1, table);
          }
          editor.changes().set(table, ModelPackage.Literals.ATTACHMENT__TEXT, typed());
        });
  }

  @Override
  public void refresh() {
    List<String> own =
        session.campaign().getAttachments().stream()
            .map(table -> String.valueOf(table.getName()))
            .toList();
    List<String> names =
        Stream.concat(
                own.stream(),
                declared()
                    .map(OwnTable::name)
                    .filter(name -> own.stream().map(Field::normalise).noneMatch(name::equals)))
            .distinct()
            .toList();
    Choices.setItems(choice, names);
    shown = names.isEmpty() ? "" : choice.getText();
    text.setEditable(!names.isEmpty());
    String wanted =
        names.isEmpty() ? "The campaign has no tables beside the standard ones." : stored();
    if (!typed().equals(wanted)) {
      text.setText(wanted);
    }
  }

  @Override
  public void showResults() {
    // Problems lists the faults of these tables.
  }

  @Override
  public void show(EObject row, String column) {
    // They have no rows to select.
  }
}
