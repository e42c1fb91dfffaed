package org.plumbline.ui.common;

import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Makes menu entries. */
public final class Actions {
  private Actions() {}

  /** The icon's name may be empty. */
  public static Action of(String text, String icon, Runnable work) {
    Action action =
        new Action(text, icon.isEmpty() ? null : Icons.descriptor(icon)) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(text.replace("&", ""));
    return action;
  }

  public static Action when(boolean enabled, String text, Runnable work) {
    Action action = of(text, "", work);
    action.setEnabled(enabled);
    return action;
  }

  /** Gives a control a context menu that is filled each time it opens. */
  public static void contextMenu(Control control, IMenuListener filler) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    control.setMenu(menu.createContextMenu(control));
  }

  public static Button button(Composite parent, String text, Runnable work) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setData(Dialogs.ID, text.replace("&", ""));
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  public static void copy(String text) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(
        new Object[] {text.isEmpty() ? "\n" : text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** The empty string if the clipboard holds no text. */
  public static String clipboard() {
    var clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.toString(text, "");
  }
}
