package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.plumbline.ui.common.Dialogs;

/** Chooses from menus. */
final class Menus {
  private Menus() {}

  /** Chooses an entry of a control's context menu by how it begins. */
  static void context(Control control, String entry) {
    pick(Ui.call(control::getMenu), entry);
  }

  /** The same in the list that has dropped down from a control. */
  static void dropDown(Control control, String entry) {
    Menu menu = (Menu) Ui.call(() -> control.getData(Menu.class.getName()));
    Ui.run(() -> menu.setVisible(false));
    pick(menu, entry);
  }

  /** Chooses from the menu bar, such as "File", "Close". */
  static void bar(String title, String entry) {
    Ui.activate();
    pick(barMenu(title), entry);
  }

  private static Menu barMenu(String title) {
    return Ui.call(
        () -> item(Dialogs.page().getWorkbenchWindow().getShell().getMenuBar(), title).getMenu());
  }

  private static String text(MenuItem item) {
    return item.getText().replace("&", "").replaceFirst("\\t.*", "");
  }

  private static MenuItem item(Menu menu, String entry) {
    return Stream.of(menu.getItems())
        .filter(one -> text(one).startsWith(entry))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No entry " + entry));
  }

  private static void pick(Menu menu, String entry) {
    MenuItem item =
        Ui.call(
            () -> {
              menu.notifyListeners(SWT.Show, new Event());
              return item(menu, entry);
            });
    assertTrue(Ui.call(item::isEnabled), entry);
    Ui.begin(
        () -> {
          menu.notifyListeners(SWT.Hide, new Event());
          item.notifyListeners(SWT.Selection, new Event());
        });
    Ui.run(() -> {});
  }
}
