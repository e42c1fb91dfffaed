package org.example.meridian;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command in the Tools menu. */
public final class ShowTransits extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      HandlerUtil.getActiveWorkbenchWindowChecked(event)
          .getActivePage()
          .showView("org.example.meridian.transits");
      return null;
    } catch (PartInitException e) {
      throw new ExecutionException("The view cannot be shown", e);
    }
  }
}
