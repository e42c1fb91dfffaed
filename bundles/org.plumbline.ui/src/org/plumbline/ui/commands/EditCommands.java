package org.plumbline.ui.commands;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.dialogs.PreferencePages;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The Edit menu, but for what works on a table. */
public final class EditCommands {
  private EditCommands() {}

  /** Takes back the last edit of the campaign. */
  public static final class Undo extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      session.undo();
    }
  }

  /** Makes it again. */
  public static final class Redo extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      session.redo();
    }
  }

  /** Undo and Redo, with the names of their edits. */
  public static final class History extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      Optional<BasicCommandStack> stack =
          sessions.active().map(session -> session.domain().stack());
      return Stream.of(
          item(
              IWorkbenchCommandConstants.EDIT_UNDO,
              null,
              "&Undo "
                  + literal(
                      stack
                          .map(BasicCommandStack::getUndoCommand)
                          .map(last -> last.getLabel())
                          .orElse("")),
              Icons.descriptor("undo")),
          item(
              IWorkbenchCommandConstants.EDIT_REDO,
              null,
              "&Redo "
                  + literal(
                      stack
                          .map(BasicCommandStack::getRedoCommand)
                          .map(next -> next.getLabel())
                          .orElse("")),
              Icons.descriptor("redo")));
    }
  }

  /** Cut, Copy, Paste and Select All, in the control that has the keyboard. */
  public static final class Transfer extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      Clipboards.target(Display.getCurrent().getFocusControl())
          .ifPresent(
              target -> {
                switch (event.getCommand().getId()) {
                  case IWorkbenchCommandConstants.EDIT_CUT -> target.cut();
                  case IWorkbenchCommandConstants.EDIT_COPY -> target.copy();
                  case IWorkbenchCommandConstants.EDIT_PASTE -> target.paste();
                  default -> target.selectAll();
                }
              });
    }
  }

  /** Opens the preferences at a page. */
  public static final class Preferences extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      PreferencePages.open(sessions, value(event));
    }
  }
}
