package org.plumbline.ui.help;

import java.util.Locale;
import org.eclipse.ui.IWorkbenchPart;

/** A part that knows its place in the manual. */
public interface HelpTopic {
  /** A heading of the workbench's page, as its anchor. */
  String helpAnchor();

  /** The manual's place for a part, which may be null; for a foreign one, the page's top. */
  static String place(IWorkbenchPart part) {
    if (part instanceof HelpTopic topic) {
      return "workbench.html#" + topic.helpAnchor();
    }
    // A view on the public API alone has a heading of its title.
    return "workbench.html"
        + (part == null
            ? ""
            : "#" + part.getTitle().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"));
  }
}
