package org.plumbline.ui;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The layout: navigator left, editor in the middle above the charts, results on the right. */
public final class Perspective implements IPerspectiveFactory {
  static final String VIEWS = "org.plumbline.view.";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    folder(layout, "left", IPageLayout.LEFT, 0.15f, editor, "navigator");
    folder(layout, "right", IPageLayout.RIGHT, 0.665f, editor, "results");
    folder(layout, "sheet", IPageLayout.BOTTOM, 0.5f, "right", "sheet", "properties");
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
  }

  private static void folder(
      IPageLayout layout, String id, int side, float share, String beside, String... views) {
    IFolderLayout folder = layout.createFolder(id, side, share, beside);
    Stream.of(views).forEach(view -> folder.addView(VIEWS + view));
  }
}
