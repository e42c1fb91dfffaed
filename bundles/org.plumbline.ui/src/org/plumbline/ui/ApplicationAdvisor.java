package org.plumbline.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.plumbline.ui.session.DiskWatch;
import org.plumbline.ui.session.Opening;
import org.plumbline.ui.session.Sessions;

/** Sets the window up, and opens what the user asked for. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
  private final Optional<Path> file;

  ApplicationAdvisor(Optional<Path> file) {
    this.file = file;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    file.ifPresent(Opening::prefetch);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.plumbline.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }

      /**
       * Keys reach no command while no control has the focus, as after a dialog that closed a cell.
       */
      @Override
      public void postWindowOpen() {
        Shell shell = configurer.getWindow().getShell();
        Runnable refocus =
            () ->
                shell
                    .getDisplay()
                    .asyncExec(
                        () -> {
                          if (!shell.isDisposed() && shell.getDisplay().getActiveShell() == shell) {
                            Control focus = shell.getDisplay().getFocusControl();
                            if (focus == null || focus == shell) {
                              Optional.ofNullable(configurer.getWindow().getActivePage())
                                  .map(IWorkbenchPage::getActivePart)
                                  .ifPresent(IWorkbenchPart::setFocus);
                            }
                          }
                        });
        shell.addListener(SWT.Activate, event -> refocus.run());
        Sessions.listen(shell, change -> refocus.run());
      }

      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
            new Point(Math.min(1500, screen.width), Math.min(950, screen.height)));
        configurer.setShowCoolBar(true);
        configurer.setShowProgressIndicator(true);
        configurer.setTitle("Plumbline");
        Sessions.listen(
            null,
            change ->
                configurer.setTitle(
                    Sessions.active()
                            .map(session -> (session.isDirty() ? "*" : "") + session.name() + " – ")
                            .orElse("")
                        + "Plumbline"));
      }
    };
  }

  @Override
  public void postStartup() {
    Display.getCurrent()
        .asyncExec(
            () -> {
              file.ifPresent(Opening::open);
              if (Sessions.all().isEmpty()) {
                WelcomePage.show();
              }
              Opening.offerRecovery();
              DiskWatch.start();
            });
  }
}
