package org.plumbline.ui.editor;

import java.util.List;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;

/**
 * Edits a cell as text, and completes names in place: the rest of the best name appears selected,
 * so typing goes on over it, Tab or Enter take it, and Ctrl+Space offers the next.
 */
final class CompletingEditor extends TextCellEditor {
  private final TableModel model;

  CompletingEditor(TableModel model) {
    super(true, true);
    this.model = model;
  }

  @Override
  protected Control activateCell(Composite parent, Object value) {
    Text text = (Text) super.activateCell(parent, value);
    Field field = model.fields().get(getColumnIndex());
    Session session = model.source().session();
    text.setData(Dialogs.ID, "cell");
    text.addListener(SWT.KeyUp, event -> session.typed());
    passTableKeys(text, parent);
    // A new mark, observer or wire may well begin like an old one, so only known things are
    // completed.
    if (field == Fields.OBSERVATION_MARK
        || field == Fields.OBSERVATION_WIRE
        || field == Fields.FACE
        || field == Fields.FROM_OBSERVER
        || field == Fields.TO_OBSERVER) {
      return text;
    }
    List<String> names = Suggestions.of(session.campaign(), field);
    if (value instanceof Character) {
      complete(text, names, 0);
    }
    completeWhileTyping(text, names);
    return text;
  }

  /** Tab opens the next cell for typing, and the table's own keys must work there too. */
  private void passTableKeys(Text text, Composite table) {
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && (event.keyCode == 'd' || event.keyCode == 'k')) {
            var passed = new Event();
            passed.stateMask = event.stateMask;
            passed.keyCode = event.keyCode;
            event.doit = false;
            text.getDisplay()
                .asyncExec(
                    () -> {
                      if (!text.isDisposed()
                          && commit(SelectionLayer.MoveDirectionEnum.NONE, true)) {
                        table.setFocus();
                        table.notifyListeners(SWT.KeyDown, passed);
                      }
                    });
          }
        });
  }

  private static void completeWhileTyping(Text text, List<String> names) {
    int[] offered = {0};
    text.addListener(
        SWT.KeyDown,
        event -> {
          boolean next = event.keyCode == ' ' && event.stateMask == SWT.MOD1;
          event.doit &= !next;
          if (next
              || event.character >= ' '
                  && event.character != SWT.DEL
                  && (event.stateMask & SWT.MOD1) == 0) {
            offered[0] = next ? offered[0] + 1 : 0;
            // Once the character is in the text.
            text.getDisplay().asyncExec(() -> complete(text, names, offered[0]));
          }
        });
  }

  private static void complete(Text text, List<String> names, int choice) {
    if (text.isDisposed() || text.getSelection().y != text.getCharCount()) {
      return;
    }
    String typed = text.getText().substring(0, text.getSelection().x);
    List<String> matches = Suggestions.matching(names, typed);
    if (!matches.isEmpty()) {
      text.setText(matches.get(choice % matches.size()));
      text.setSelection(typed.length(), text.getCharCount());
    }
  }
}
