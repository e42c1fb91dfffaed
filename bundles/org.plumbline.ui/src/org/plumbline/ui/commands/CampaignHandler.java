package org.plumbline.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** A handler that works on the active campaign, whichever part has the keyboard. */
public abstract class CampaignHandler extends WorkbenchHandler {
  protected abstract void run(Session session, ExecutionEvent event);

  @Override
  protected final void run(Sessions sessions, ExecutionEvent event) {
    sessions.active().ifPresent(session -> run(session, event));
  }
}
