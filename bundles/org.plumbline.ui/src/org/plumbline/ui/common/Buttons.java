package org.plumbline.ui.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Push buttons, and the lists that drop down from them. */
public final class Buttons {
  private Buttons() {}

  public static Button push(Composite parent, String text, Runnable work) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setData(Dialogs.ID, text.replace("&", ""));
    button.addListener(SWT.Selection, event -> work.run());
    Palette.keepNative(button);
    return button;
  }

  public static Button check(Composite parent, String text, boolean checked) {
    var button = new Button(parent, SWT.CHECK);
    button.setText(text);
    button.setSelection(checked);
    button.setData(Dialogs.ID, text.replace("&", ""));
    return button;
  }

  /** An empty list that opens at a point of a control once it is filled, and is gone afterwards. */
  public static Menu dropDown(Control control, int x, int y) {
    var menu = new Menu(control.getShell(), SWT.POP_UP);
    menu.setLocation(control.toDisplay(x, y));
    // The chosen entry is told after the list has closed.
    menu.addListener(SWT.Hide, event -> menu.getDisplay().timerExec(1000, menu::dispose));
    control.setData(Menu.class.getName(), menu);
    return menu;
  }

  /** Adds an entry of the style SWT.PUSH or SWT.CHECK to such a list. */
  public static MenuItem entry(Menu menu, int style, String text, Runnable work) {
    var item = new MenuItem(menu, style);
    item.setText(text.replace("&", "&&"));
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }
}
