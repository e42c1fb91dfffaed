package org.plumbline.ui;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.plumbline.ui.dialogs.Opening;
import org.plumbline.ui.session.DiskWatch;
import org.plumbline.ui.session.Sessions;

/** Sets the workbench up, and opens what the user asked for. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
  private final Optional<Path> file;
  private Sessions sessions;
  private Opening opening;
  private final Queue<Path> clicked = new ArrayDeque<>();
  private boolean started;

  ApplicationAdvisor(Optional<Path> file) {
    this.file = file;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    TabSelection.install(Display.getCurrent());
    sessions = configurer.getWorkbench().getService(Sessions.class);

    opening = new Opening(sessions);
    file.ifPresent(opening::prefetch);
    // On macOS, a double click on a campaign comes as an event, also before there is a window.
    Display.getCurrent()
        .addListener(
            SWT.OpenDocument,
            event -> {
              clicked.add(Path.of(event.text));
              openClicked();
            });
  }

  /**
   * The platform opens the window itself. What this overrides only starts a thread with nothing to
   * do and sleeps until that wakes it, and on GTK the call that wakes it can be lost.
   */
  @Override
  public boolean openWindows() {
    return true;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return file.isPresent() ? Perspective.CAMPAIGN : Perspective.START;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer, sessions);
  }

  @Override
  public void postStartup() {
    Display.getCurrent()
        .asyncExec(
            () -> {
              sessions.listen(
                  null,
                  change -> {
                    if (change == Sessions.Change.SESSIONS) {
                      chooseLayout();
                    }
                  });
              DiskWatch.start(sessions);
              file.ifPresent(opening::open);
              started = true;
              openClicked();
              showStartIfEmpty();
              opening.offerRecovery();
            });
  }

  private void openClicked() {
    while (started && !clicked.isEmpty()) {
      opening.open(clicked.remove());
    }
  }

  private void chooseLayout() {
    if (sessions.all().isEmpty()) {
      // The last editor is still closing.
      Display.getCurrent().asyncExec(this::showStartIfEmpty);
    } else if (!PlatformUI.getWorkbench().isClosing()) {
      Perspective.show(Perspective.CAMPAIGN);
    }
  }

  private void showStartIfEmpty() {
    if (sessions.all().isEmpty()
        && PlatformUI.isWorkbenchRunning()
        && !PlatformUI.getWorkbench().isClosing()) {
      Perspective.show(Perspective.START);
      WelcomePage.show();
    }
  }

  @Override
  public void eventLoopException(Throwable exception) {
    super.eventLoopException(exception);
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      getWorkbenchConfigurer()
          .getWindowConfigurer(window)
          .getActionBarConfigurer()
          .getStatusLineManager()
          .setErrorMessage("Something failed unexpectedly. Help › Show Log has the details.");
    }
  }
}
