package org.plumbline.ui;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.plumbline.ui.common.Dialogs;

/** The layouts: the welcome page alone, and a campaign with its views. */
public final class Perspective implements IPerspectiveFactory {
  static final String START = "org.plumbline.ui.start";
  public static final String CAMPAIGN = "org.plumbline.ui.perspective";

  /** Navigator left, editor in the middle above the charts, results on the right. */
  @Override
  public void createInitialLayout(IPageLayout layout) {
    if (layout.getDescriptor().getId().equals(CAMPAIGN)) {
      String editor = layout.getEditorArea();
      folder(layout, "left", IPageLayout.LEFT, 0.15f, editor, "navigator");
      folder(layout, "right", IPageLayout.RIGHT, 0.665f, editor, "results");
      folder(layout, "sheet", IPageLayout.BOTTOM, 0.5f, "right", "sheet", "properties");
      IFolderLayout bottom =
          folder(
              layout,
              "bottom",
              IPageLayout.BOTTOM,
              0.58f,
              editor,
              "charts",
              "problems",
              "sky",
              "map",
              "analysis",
              "planning");
      bottom.addPlaceholder("org.plumbline.view.frame");
    }
  }

  private static IFolderLayout folder(
      IPageLayout layout, String id, int side, float share, String beside, String... views) {
    IFolderLayout folder = layout.createFolder(id, side, share, beside);
    Stream.of(views).forEach(view -> folder.addView("org.plumbline.view." + view));
    return folder;
  }

  public static void show(String id) {
    IWorkbenchPage page = Dialogs.page();
    if (page.getPerspective() == null || !page.getPerspective().getId().equals(id)) {
      page.setPerspective(
          PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
    }
  }
}
