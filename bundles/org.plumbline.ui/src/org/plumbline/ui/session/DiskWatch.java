package org.plumbline.ui.session;

import org.eclipse.swt.widgets.Display;

/** Looks now and then whether another program has changed the file of an open campaign. */
public final class DiskWatch {
  private static final int INTERVAL_MILLISECONDS = 1500;

  private DiskWatch() {}

  public static void start(Sessions sessions) {
    Display.getCurrent()
        .timerExec(
            INTERVAL_MILLISECONDS,
            () -> {
              start(sessions);
              sessions.all().forEach(session -> session.storage().checkDisk());
            });
  }
}
