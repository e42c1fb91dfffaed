package org.plumbline.ui;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.plumbline.ui.session.Sessions;

/** Gives the window its size, bars and title, and keeps the keyboard's focus in it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private final Sessions sessions;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer, Sessions sessions) {
    super(configurer);
    this.sessions = sessions;
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(1500, screen.width), Math.min(950, screen.height)));
    configurer.setShowCoolBar(true);
    configurer.setShowProgressIndicator(true);
    configurer.setTitle("Plumbline");
    sessions.listen(null, change -> configurer.setTitle(title()));
  }

  private String title() {
    return sessions
            .active()
            .map(session -> (session.storage().isDirty() ? "*" : "") + session.title() + " – ")
            .orElse("")
        + "Plumbline";
  }

  @Override
  public void postWindowOpen() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    getWindowConfigurer()
        .getWindow()
        .getSelectionService()
        .addSelectionListener(sessions.selection());
    Runnable refocusLater = () -> shell.getDisplay().asyncExec(() -> refocus(shell));
    shell.addListener(SWT.Activate, event -> refocusLater.run());
    sessions.listen(shell, change -> refocusLater.run());
  }

  /** Keys reach no command while no control has the focus, as after a dialog that closed a cell. */
  private void refocus(Shell shell) {
    if (!shell.isDisposed() && shell.getDisplay().getActiveShell() == shell) {
      Control focus = shell.getDisplay().getFocusControl();
      if (focus == null || focus == shell) {
        Optional.ofNullable(getWindowConfigurer().getWindow().getActivePage())
            .map(IWorkbenchPage::getActivePart)
            .ifPresent(IWorkbenchPart::setFocus);
      }
    }
  }
}
