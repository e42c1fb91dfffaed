package org.plumbline.ui;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/**
 * Selects the text of a field that Tab enters, so that typing replaces it. GTK does not do so
 * itself.
 */
final class TabSelection implements Listener {
  private boolean tabbing;

  private TabSelection() {}

  static void install(Display display) {
    var listener = new TabSelection();
    IntStream.of(SWT.Traverse, SWT.FocusIn, SWT.KeyDown, SWT.MouseDown)
        .forEach(type -> display.addFilter(type, listener));
  }

  @Override
  public void handleEvent(Event event) {
    if (tabbing
        && event.type == SWT.FocusIn
        && event.widget instanceof Text text
        && (text.getStyle() & SWT.MULTI) == 0) {
      text.selectAll();
    }
    // A page may take the keyboard before it hands it to its first field.
    if (event.type != SWT.FocusIn) {
      tabbing =
          event.type == SWT.Traverse
              && (event.detail == SWT.TRAVERSE_TAB_NEXT
                  || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }
  }
}
