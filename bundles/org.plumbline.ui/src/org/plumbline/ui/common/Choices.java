package org.plumbline.ui.common;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.notation.Words;

/** Labelled controls, for a parent with two columns to spare. */
public final class Choices {
  private Choices() {}

  public static Combo combo(
      Composite parent, String label, List<String> items, int chosen, IntConsumer listener) {
    new Label(parent, SWT.NONE).setText(label);
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(chosen);
    combo.setData(Dialogs.ID, label.replace("&", ""));
    combo.addListener(SWT.Selection, event -> listener.accept(combo.getSelectionIndex()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    Palette.keepNative(combo);
    chooseByLetters(combo);
    return combo;
  }

  /** Replaces the items, and keeps the choice if it is still among them. */
  public static void setItems(Combo combo, List<String> items) {
    if (!List.of(combo.getItems()).equals(items)) {
      String chosen = combo.getText();
      combo.setItems(items.toArray(String[]::new));
      combo.select(Math.max(0, items.indexOf(chosen)));
    }
  }

  public static Text text(Composite parent, String label, String value, String tip) {
    new Label(parent, SWT.NONE).setText(label);
    var text = new Text(parent, SWT.BORDER);
    text.setText(value);
    text.setToolTipText(tip);
    text.setData(Dialogs.ID, label.replace("&", ""));
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
    return text;
  }

  /** Letters that are typed choose the first item that begins so, which GTK does not do itself. */
  private static void chooseByLetters(Combo combo) {
    var typed = new StringBuilder();
    combo.addListener(SWT.FocusIn, event -> typed.setLength(0));
    combo.addListener(
        SWT.KeyDown,
        event -> {
          if (Completion.writes(event.stateMask, event.character)
              && (event.character != ' ' || !typed.isEmpty())) {
            event.doit = false;
            if (!choose(combo, typed.append(event.character).toString())) {
              typed.setLength(0);
              choose(combo, typed.append(event.character).toString());
            }
          }
        });
  }

  private static boolean choose(Combo combo, String start) {
    for (int i = 0; i < combo.getItemCount(); i++) {
      if (Words.keyword(combo.getItem(i)).startsWith(Words.keyword(start))
          && !Words.keyword(start).isEmpty()) {
        combo.select(i);
        combo.notifyListeners(SWT.Selection, new Event());
        return true;
      }
    }
    return false;
  }
}
