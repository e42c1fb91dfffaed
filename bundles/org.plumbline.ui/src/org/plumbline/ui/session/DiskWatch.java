package org.plumbline.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.plumbline.model.Campaign;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.ui.common.Dialogs;

/** Notices when another program changes the file of an open campaign. */
public final class DiskWatch {
  private static final int INTERVAL_MILLISECONDS = 1500;

  private DiskWatch() {}

  public static void start() {
    Display.getCurrent()
        .timerExec(
            INTERVAL_MILLISECONDS,
            () -> {
              // Not while a dialog is up.
              if (PlatformUI.isWorkbenchRunning()
                  && !PlatformUI.getWorkbench().isClosing()
                  && Dialogs.shell() == Dialogs.page().getWorkbenchWindow().getShell()
                  && Dialogs.shell().isEnabled()) {
                Sessions.all().stream().filter(Session::isChangedOnDisk).forEach(DiskWatch::ask);
              }
              start();
            });
  }

  private static void ask(Session session) {
    session.commitInput();
    Path file = session.file().orElseThrow();
    if (!Files.exists(file)) {
      Dialogs.ask(
          "File Removed",
          file + " has been removed. The campaign is still open here; save it to keep it.",
          "OK");
      session.keepOverDisk();
    } else if (Dialogs.ask(
                "File Changed",
                file
                    + " was changed by another program."
                    + (session.isDirty() ? " Loading it discards your unsaved edits." : ""),
                "Load It",
                "Keep Mine")
            != 0
        || !Dialogs.attempt(
            "Load",
            () -> {
              Campaign fresh = Dialogs.busy("Opening " + file, monitor -> CampaignFile.load(file));
              session.discard();
              new Session(fresh, file, false, List.of()).open();
            })) {
      session.keepOverDisk();
    }
  }
}
