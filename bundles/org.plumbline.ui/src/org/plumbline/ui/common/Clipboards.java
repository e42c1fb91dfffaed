package org.plumbline.ui.common;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** Text on the system's clipboard, and the controls that the clipboard commands work on. */
public final class Clipboards {
  /** What the commands do in a control. One that only shows something needs only to copy. */
  @FunctionalInterface
  public interface Target {
    void copy();

    default void cut() {
      copy();
    }

    default void paste() {
      Display.getCurrent().beep();
    }

    default void selectAll() {
      if (Display.getCurrent().getFocusControl() instanceof Table table) {
        table.selectAll();
        table.notifyListeners(SWT.Selection, new Event());
      } else if (Display.getCurrent().getFocusControl() instanceof Tree tree) {
        tree.selectAll();
      }
    }
  }

  private record Native(Runnable copying, Runnable cutting, Runnable pasting, Runnable selecting)
      implements Target {
    @Override
    public void copy() {
      copying.run();
    }

    @Override
    public void cut() {
      cutting.run();
    }

    @Override
    public void paste() {
      pasting.run();
    }

    @Override
    public void selectAll() {
      selecting.run();
    }
  }

  private Clipboards() {}

  public static void serve(Control control, Target target) {
    control.setData(Target.class.getName(), target);
  }

  /** A text field's own ways, but for pasting. */
  public static Target of(Text text, Runnable paste) {
    return new Native(text::copy, text::cut, paste, text::selectAll);
  }

  /** The control may be null. */
  public static Optional<Target> target(Control control) {
    if (control != null && control.getData(Target.class.getName()) instanceof Target own) {
      return Optional.of(own);
    } else if (control instanceof Combo combo) {
      return Optional.of(
          new Native(
              combo::copy,
              combo::cut,
              combo::paste,
              () -> combo.setSelection(new Point(0, combo.getText().length()))));
    }
    return control instanceof Text text ? Optional.of(of(text, text::paste)) : Optional.empty();
  }

  public static void copy(String text) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(
        new Object[] {text.isEmpty() ? "\n" : text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** The empty string if the clipboard holds no text. */
  public static String text() {
    var clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.toString(text, "");
  }
}
