package org.plumbline.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.handlers.IHandlerService;
import org.plumbline.plugins.Extensions;
import org.plumbline.report.section.MethodHelp;
import org.plumbline.ui.common.Actions;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.DocumentCanvas;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.dialogs.Exports;
import org.plumbline.ui.dialogs.ImportWizard;
import org.plumbline.ui.dialogs.PreferencePages;
import org.plumbline.ui.navigator.RowActions;
import org.plumbline.ui.session.Opening;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The menu bar and the tool bar. */
final class Menus extends ActionBarAdvisor {
  private IWorkbenchWindow window;
  private Action create;
  private Action open;
  private Action importBook;
  private Action report;
  private Action undo;
  private Action redo;
  private final Map<ActionFactory, IAction> standard = new HashMap<>();

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow workbenchWindow) {
    window = workbenchWindow;
    Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.CLOSE, ActionFactory.QUIT)
        .forEach(
            factory -> {
              standard.put(factory, factory.create(window));
              register(standard.get(factory));
            });
    // The IDE's keys for these have no meaning here, and a split editor would close its campaign.
    Stream.of(
            "splitEditor", "newEditor", "switchToEditor", "nextPerspective", "previousPerspective")
        .forEach(name -> command(Actions.of("", "", () -> {}), "org.eclipse.ui.window." + name));
    create =
        command(
            Actions.of("&New Campaign", "new", Opening::create),
            IWorkbenchCommandConstants.FILE_NEW);
    open = Actions.of("&Open…", "open", Opening::choose);
    open.setAccelerator(SWT.MOD1 | 'O');
    importBook = Actions.of("&Import Field Book…", "import", () -> ImportWizard.open(null));
    report = onCampaign("&Report…", "report", Exports::report);
    undo =
        command(
            Actions.of("&Undo", "undo", () -> Sessions.active().ifPresent(Session::undo)),
            IWorkbenchCommandConstants.EDIT_UNDO);
    redo =
        command(
            Actions.of("&Redo", "redo", () -> Sessions.active().ifPresent(Session::redo)),
            IWorkbenchCommandConstants.EDIT_REDO);
    standard.get(ActionFactory.CLOSE).setText("C&lose");
    Sessions.listen(null, change -> showHistory());
    showHistory();
  }

  private void showHistory() {
    Optional<BasicCommandStack> stack = Sessions.active().map(session -> session.domain().stack());
    undo.setEnabled(
        stack.filter(BasicCommandStack::canUndo).isPresent()
            || Sessions.active().filter(Session::isTyping).isPresent());
    redo.setEnabled(stack.filter(BasicCommandStack::canRedo).isPresent());
    undo.setText(
        "&Undo "
            + stack.map(BasicCommandStack::getUndoCommand).map(last -> last.getLabel()).orElse(""));
    redo.setText(
        "&Redo "
            + stack.map(BasicCommandStack::getRedoCommand).map(next -> next.getLabel()).orElse(""));
  }

  /** Gives an action the keys of one of the platform's commands. */
  private Action command(Action action, String id) {
    action.setActionDefinitionId(id);
    window.getService(IHandlerService.class).activateHandler(id, new ActionHandler(action));
    return action;
  }

  /** The platform's own entries stay grey for a table, though their keys work in it. */
  private Action onFocus(String text, String id) {
    Action action =
        Actions.of(
            text,
            "",
            () -> {
              try {
                window.getService(IHandlerService.class).executeCommand(id, null);
              } catch (CommandException e) {
                window.getShell().getDisplay().beep();
              }
            });
    action.setActionDefinitionId(id);
    return action;
  }

  private static Action onCampaign(String text, String icon, Consumer<Session> work) {
    Action action = Actions.of(text, icon, () -> Sessions.active().ifPresent(work));
    action.setEnabled(false);
    Sessions.listen(null, change -> action.setEnabled(Sessions.active().isPresent()));
    return action;
  }

  private static MenuManager menu(String title, Object... items) {
    var menu = new MenuManager(title);
    for (Object item : items) {
      if (item instanceof IAction action) {
        menu.add(action);
      } else {
        menu.add((IContributionItem) item);
      }
    }
    return menu;
  }

  /** A menu that is filled each time it opens. */
  private static MenuManager changing(String title, Consumer<IMenuManager> filler) {
    var menu = new MenuManager(title);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> {
          filler.accept(manager);
          if (manager.isEmpty()) {
            Action none = Actions.of("(none)", "", () -> {});
            none.setEnabled(false);
            manager.add(none);
          }
        });
    return menu;
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(editMenu());
    bar.add(
        changing(
            "&Campaign",
            menu ->
                Sessions.active()
                    .ifPresent(session -> new RowActions(session, session.focus()).fill(menu))));
    bar.add(toolsMenu());

    bar.add(viewMenu());
    bar.add(helpMenu());
  }

  private MenuManager fileMenu() {
    return menu(
        "&File",
        create,
        open,
        changing("Open Recen&t", Menus::fillRecentFiles),
        standard.get(ActionFactory.CLOSE),
        new Separator(),
        standard.get(ActionFactory.SAVE),
        standard.get(ActionFactory.SAVE_AS),
        new Separator(),
        importBook,
        onCampaign("Export as &CSV Tables…", "", Exports::tables),
        onCampaign("Export as &Workbook…", "", Exports::workbook),
        report,
        new Separator(),
        standard.get(ActionFactory.QUIT));
  }

  private static void fillRecentFiles(IMenuManager menu) {
    Settings.recentFiles()
        .forEach(
            file ->
                menu.add(
                    Actions.of(
                        file.toString().replace("&", "&&") + "\t", "", () -> Opening.open(file))));
  }

  private MenuManager editMenu() {
    return menu(
        "&Edit",
        undo,
        redo,
        new Separator(),
        onFocus("Cu&t", IWorkbenchCommandConstants.EDIT_CUT),
        onFocus("&Copy", IWorkbenchCommandConstants.EDIT_COPY),
        onFocus("&Paste", IWorkbenchCommandConstants.EDIT_PASTE),
        onFocus("Select &All", IWorkbenchCommandConstants.EDIT_SELECT_ALL),
        new Separator(),
        Actions.of("Pre&ferences…", "", () -> PreferencePages.open("display")));
  }

  private MenuManager toolsMenu() {
    return menu(
        "&Tools",
        Actions.of("&Plan a Night", "planning", () -> show("planning")),
        Actions.of("&Error Analysis", "analysis", () -> show("analysis")),
        new Separator(),
        Actions.of("Star and Earth-Orientation &Data…", "", () -> PreferencePages.open("data")),
        Actions.of("Plug-&ins…", "", () -> PreferencePages.open("plugins")));
  }

  private MenuManager viewMenu() {
    MenuManager views = menu("&View");
    for (String id :
        List.of(
            "navigator",
            "results",
            "sheet",
            "properties",
            "charts",
            "problems",
            "sky",
            "map",
            "analysis",
            "planning")) {
      views.add(
          Actions.of(
              window.getWorkbench().getViewRegistry().find(Perspective.VIEWS + id).getLabel(),
              id,
              () -> show(id)));
    }
    views.add(new Separator());
    views.add(Actions.of("Reset &Layout", "", () -> window.getActivePage().resetPerspective()));
    return views;
  }

  private static MenuManager helpMenu() {
    return menu(
        "&Help",
        Actions.of("&Welcome", "plumbline", WelcomePage::show),
        changing("&Methods", Menus::fillMethods),
        Actions.of("M&anual", "", () -> Exports.launch(WelcomePage.installed("docs"))),
        new Separator(),
        Actions.of("A&bout Plumbline", "", Menus::showAbout));
  }

  private static void fillMethods(IMenuManager menu) {
    Sessions.extensions()
        .methods()
        .all()
        .forEach(
            method ->
                menu.add(
                    Actions.of(
                        method.title(), "", () -> DocumentCanvas.show(MethodHelp.of(method)))));
  }

  private static void showAbout() {
    MessageDialog.openInformation(
        Dialogs.shell(),
        "About Plumbline",
        "Plumbline "
            + Extensions.productVersion()
            + "\nGeodetic astronomy, from field book to report.\n\nEclipse Public License 2.0. Star data: ESA (Hipparcos) and SIMBAD. Earth orientation: IERS. NOTICE.md lists the libraries.");
  }

  private void show(String view) {
    Dialogs.attempt("Show View", () -> window.getActivePage().showView(Perspective.VIEWS + view));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    var tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    Stream.of(create, open, standard.get(ActionFactory.SAVE), importBook, report, undo, redo)
        .forEach(tools::add);
    bar.add(new ToolBarContributionItem(tools, "main"));
  }
}
