package org.plumbline.ui.session;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.menus.IMenuService;

/** What every part of ours does with its site. */
public final class Parts {
  private Parts() {}

  /**
   * Injects the services, and has the part provide the row in focus. The views' own attribute
   * "inject" would not reach a view that a layout of an earlier release restores.
   */
  public static void connect(IWorkbenchPart part, IWorkbenchPartSite site) {
    ContextInjectionFactory.inject(part, site.getService(IEclipseContext.class));
    site.setSelectionProvider(site.getService(Sessions.class).selection());
  }

  /** Gives a control the context menu that is declared at "popup:ID". */
  public static void contextMenu(IWorkbenchPartSite site, Control control, String id) {
    var menu = new MenuManager(null, id);
    control.setMenu(menu.createContextMenu(control));
    IMenuService menus = site.getService(IMenuService.class);
    menus.populateContributionManager(menu, "popup:" + id);
    control.addDisposeListener(
        event -> {
          menus.releaseContributions(menu);
          menu.dispose();
        });
  }

  /** Turns on a context of key bindings while a control has the keyboard. */
  public static void whileFocused(IWorkbenchPartSite site, Control control, String context) {
    IContextService contexts = site.getService(IContextService.class);
    var active = new ArrayList<IContextActivation>();
    control.addListener(SWT.FocusIn, event -> active.add(contexts.activateContext(context)));
    IntStream.of(SWT.FocusOut, SWT.Dispose)
        .forEach(
            type ->
                control.addListener(
                    type,
                    event -> {
                      contexts.deactivateContexts(active);
                      active.clear();
                    }));
  }
}
