package org.plumbline.ui.commands;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.plumbline.ui.session.Sessions;

/** Menu entries for declared commands, whose number or words change. */
public abstract class CommandList extends CompoundContributionItem
    implements IWorkbenchContribution {
  /** Our commands' ids begin so. */
  public static final String OURS = "org.plumbline.command.";

  private IServiceLocator services;

  protected abstract Stream<IContributionItem> items(Sessions sessions);

  @Override
  public final void initialize(IServiceLocator locator) {
    services = locator;
  }

  @Override
  protected final IContributionItem[] getContributionItems() {
    return items(services.getService(Sessions.class)).toArray(IContributionItem[]::new);
  }

  /** An entry. The value and the icon may be null; an & in the label marks its key. */
  protected final IContributionItem item(
      String command, String value, String label, ImageDescriptor icon) {
    var item =
        new CommandContributionItemParameter(
            services, null, command, CommandContributionItem.STYLE_PUSH);
    item.parameters = value == null ? null : Map.of("value", value);
    item.label = label;
    item.icon = icon;
    return new CommandContributionItem(item);
  }

  /** A user's text within a label. */
  protected static String literal(String text) {
    return text.replace("&", "&&");
  }
}
