package org.plumbline.ui.common;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/**
 * Completes names in place: the rest of the best name appears selected, so typing goes on over it,
 * Tab or Enter take it, and Ctrl+Space offers the next. It acts within the key's own event, since
 * keys that are typed ahead would overtake anything later.
 */
public final class Completion {
  private static final int MOST = 40;

  private final Control control;
  private final Supplier<List<String>> names;
  private final BooleanSupplier eager;
  private String typed = "";
  private boolean showing;
  private int choice;

  /** The control is a Text or a Combo. Unless it is eager, it completes on Ctrl+Space alone. */
  public Completion(Control control, Supplier<List<String>> names, BooleanSupplier eager) {
    this.eager = eager;
    this.control = control;
    this.names = names;
    control.addListener(SWT.KeyDown, this::offerNext);
    control.addListener(SWT.Verify, this::complete);
  }

  /** Whether a key writes a character. Windows sends AltGr as Ctrl with Alt. */
  public static boolean writes(int modifiers, char character) {
    int held = modifiers & (SWT.MOD1 | SWT.MOD3);
    return character >= ' '
        && character != SWT.DEL
        && held != SWT.MOD1
        && (held != SWT.MOD3 || character > 127);
  }

  private String text() {
    return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
  }

  /** The text before a place, in the capitals that were typed and not those of an offer. */
  private String before(int place) {
    String shown = text().substring(0, place);
    return shown.equalsIgnoreCase(typed) ? typed : shown;
  }

  /** GTK may tell of one key twice, but it verifies each character once. */
  private void complete(Event event) {
    if (!showing
        && event.text.equals(String.valueOf(event.character))
        && event.end == text().length()
        && control.isFocusControl()
        && !names.get().isEmpty()) {
      typed = before(event.start) + event.text;
      choice = 0;
      event.doit = false;
      show(false);
    }
  }

  private void offerNext(Event event) {
    Point selected =
        control instanceof Combo combo ? combo.getSelection() : ((Text) control).getSelection();
    if (event.keyCode == ' ' && event.stateMask == SWT.MOD1 && selected.y == text().length()) {
      typed = before(selected.x);
      choice = selected.x < selected.y ? choice + 1 : 0;
      event.doit = false;
      show(true);
    }
  }

  /** Replaces the text by a first character. */
  public void begin(char first) {
    typed = String.valueOf(first);
    choice = 0;
    show(false);
  }

  private void show(boolean asked) {
    List<String> matches = matching(asked);
    String offer = matches.isEmpty() ? typed : matches.get(choice % matches.size());
    showing = true;
    if (control instanceof Combo combo) {
      combo.setText(offer);
      combo.setSelection(new Point(typed.length(), offer.length()));
    } else if (control instanceof Text text) {
      text.setText(offer);
      text.setSelection(typed.length(), offer.length());
    }
    showing = false;
  }

  /** Unasked, a whole name is left alone, and so is a number: a new N1 is not the old N10. */
  private List<String> matching(boolean asked) {
    List<String> all = names.get();
    if (!asked
        && (!eager.getAsBoolean()
            || typed.isBlank()
            || all.stream().anyMatch(typed::equalsIgnoreCase))) {
      return List.of();
    }
    return all.stream()
        .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length()))
        .filter(name -> asked || !Character.isDigit(typed.charAt(typed.length() - 1)))
        .limit(MOST)
        .toList();
  }
}
