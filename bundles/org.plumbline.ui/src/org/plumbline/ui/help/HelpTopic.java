package org.plumbline.ui.help;

import org.eclipse.ui.IWorkbenchPart;

/** A part that knows its place in the manual. */
public interface HelpTopic {
  /** A heading of the workbench's page, as its anchor. */
  String helpAnchor();

  /** The manual's place for a part, which may be null; for a foreign one, the page's top. */
  static String place(IWorkbenchPart part) {
    return "workbench.html" + (part instanceof HelpTopic topic ? "#" + topic.helpAnchor() : "");
  }
}
