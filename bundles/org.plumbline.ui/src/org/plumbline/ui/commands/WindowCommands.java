package org.plumbline.ui.commands;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.views.IViewDescriptor;
import org.plumbline.core.Version;
import org.plumbline.report.section.MethodHelp;
import org.plumbline.ui.Perspective;
import org.plumbline.ui.WelcomePage;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.DocumentCanvas;
import org.plumbline.ui.help.HelpTopic;
import org.plumbline.ui.help.LogWindow;
import org.plumbline.ui.help.Manual;
import org.plumbline.ui.session.Sessions;

/** The View and Help menus. */
public final class WindowCommands {
  private WindowCommands() {}

  /** Shows the view named. */
  public static final class ShowView extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      Perspective.show(Perspective.CAMPAIGN);
      Dialogs.attempt("Show View", () -> Dialogs.page().showView(value(event)));
    }
  }

  /** Every installed view but the platform's own. */
  public static final class Views extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
          .filter(view -> !view.getId().startsWith("org.eclipse."))
          .sorted(Comparator.comparing(IViewDescriptor::getLabel))
          .map(
              view ->
                  item(
                      OURS + "showView",
                      view.getId(),
                      literal(view.getLabel()),
                      view.getImageDescriptor()));
    }
  }

  /** Puts the views back in their places. */
  public static final class ResetLayout extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      Dialogs.page().resetPerspective();
    }
  }

  /** Shows the welcome page. */
  public static final class Welcome extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      WelcomePage.show();
    }
  }

  /** Opens the manual at the active part. */
  public static final class Help extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      Dialogs.attempt(
          "Manual",
          () -> Dialogs.launch(Manual.write(HelpTopic.place(HandlerUtil.getActivePart(event)))));
    }
  }

  /** Shows what the method named says of itself. */
  public static final class ExplainMethod extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      sessions
          .toolbox()
          .methods()
          .find(value(event))
          .map(MethodHelp::of)
          .ifPresent(DocumentCanvas::show);
    }
  }

  /** The installed methods. */
  public static final class MethodList extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      return sessions.toolbox().methods().all().stream()
          .map(method -> item(OURS + "explainMethod", method.id(), literal(method.title()), null));
    }
  }

  /** Shows the log. */
  public static final class ShowLog extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      Dialogs.attempt("Log", LogWindow::open);
    }
  }

  /** Tells the version and the sources. */
  public static final class About extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      MessageDialog.openInformation(
          Dialogs.shell(),
          "About Plumbline",
          "Plumbline "
              + Version.description()
              + "\nGeodetic astronomy, from field book to report.\n\nEclipse Public License 2.0. Star data: ESA (Hipparcos) and SIMBAD. Earth orientation: IERS. NOTICE.md lists the libraries.");
    }
  }

  /** Takes the keys of the IDE's commands that have no meaning here. */
  public static final class Ignore extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      // A split editor would close its campaign, and the layout follows the open campaigns.
    }
  }
}
