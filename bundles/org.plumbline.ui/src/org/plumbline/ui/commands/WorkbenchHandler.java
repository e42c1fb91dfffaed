package org.plumbline.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.plumbline.ui.session.Sessions;

/** A command's handler that needs the workbench's services. */
public abstract class WorkbenchHandler extends AbstractHandler {
  protected abstract void run(Sessions sessions, ExecutionEvent event);

  @Override
  public final Object execute(ExecutionEvent event) {
    run(HandlerUtil.getActiveWorkbenchWindow(event).getService(Sessions.class), event);
    return null;
  }

  /** The one parameter that some of our commands have. */
  protected static String value(ExecutionEvent event) {
    return event.getParameter("value");
  }
}
