package org.plumbline.ui.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.IContributionItem;
import org.plumbline.ui.commands.CampaignHandler;
import org.plumbline.ui.commands.CommandList;
import org.plumbline.ui.commands.WorkbenchHandler;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The context menu of the Problems view. */
public final class ProblemCommands {
  private ProblemCommands() {}

  private static Optional<ProblemsView> view() {
    return Optional.ofNullable(
        (ProblemsView) Dialogs.page().findView("org.plumbline.view.problems"));
  }

  private static Stream<QuickFix> fixes() {
    return view().stream().flatMap(view -> view.quickFixes().stream());
  }

  /** Goes to the selected fault's cell. */
  public static final class GoToCell extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      view().ifPresent(ProblemsView::goToCell);
    }
  }

  /** Makes the fix of that title. */
  public static final class Mend extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      fixes()
          .filter(fix -> fix.title().equals(value(event)))
          .findFirst()
          .ifPresent(
              fix ->
                  sessions.active().ifPresent(session -> fix.action().accept(sessions, session)));
    }
  }

  /** The fixes of the selected faults. */
  public static final class Fixes extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      return fixes()
          .map(
              fix ->
                  item(OURS + "quickFix", fix.title(), "Quick Fix: " + literal(fix.title()), null));
    }
  }
}
