package org.plumbline.ui.common;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.plumbline.core.fault.Fault;

/** A line above a part with a message and its answers. It takes no focus, so typing goes on. */
public final class Banner {
  /** A button. */
  public record Answer(String title, Runnable work) {}

  private final Composite area;
  private final String id;
  private String shown = "";

  /** The parent has a grid layout of one column. */
  public Banner(Composite parent, String id) {
    this.id = id;
    area = new Composite(parent, SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(area);
    Palette.keepNative(area);
    area.setBackground(Palette.behind(Fault.Severity.WARNING));
    area.setVisible(false);
  }

  /** The empty string hides it. */
  public void show(String message, Answer... answers) {
    if (message.equals(shown)) {
      return;
    }
    shown = message;
    Stream.of(area.getChildren()).forEach(Widget::dispose);
    GridLayoutFactory.swtDefaults().numColumns(1 + answers.length).margins(8, 3).applyTo(area);
    var label = new Label(area, SWT.WRAP);
    label.setText(message.replace("&", "&&"));
    label.setData(Dialogs.ID, id);
    Palette.onPaper(label);
    label.setBackground(area.getBackground());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    for (Answer answer : answers) {
      // The answer disposes of its own button, so the click must have ended.
      Buttons.push(area, answer.title(), () -> area.getDisplay().asyncExec(answer.work()));
    }
    area.setTabList(new Control[0]);
    area.setVisible(!message.isEmpty());
    ((GridData) area.getLayoutData()).exclude = message.isEmpty();
    area.getParent().layout(true, true);
  }

  public void hide() {
    show("");
  }
}
