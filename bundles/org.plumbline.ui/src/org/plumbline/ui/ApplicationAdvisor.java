package org.plumbline.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.plumbline.ui.session.DiskWatch;
import org.plumbline.ui.session.Opening;
import org.plumbline.ui.session.Sessions;

/** Sets the workbench up, and opens what the user asked for. */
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
    return new WindowAdvisor(configurer);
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
