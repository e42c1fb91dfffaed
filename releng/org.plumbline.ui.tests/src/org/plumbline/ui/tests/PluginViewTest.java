package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.workbench.ActiveCampaign;

/** The example plug-in in the workbench. */
class PluginViewTest extends WorkbenchFixture {

  @Test
  void itsCommandViewAndChartAppearAndFollowTheCampaign() {
    open(EXAMPLES.resolve("meridian-plugin/book"));
    Ui.view("charts");
    Ui.choose("Chart", "Residuals by wires averaged");
    assertEquals("Residuals by wires averaged", Ui.call(Ui.find(Combo.class, "Chart")::getText));

    Menus.bar("View", "Transits");
    Ui.run(() -> Dialogs.page().hideView(Dialogs.page().findView("org.example.meridian.transits")));
    Menus.bar("Tools", "Meridian Transits");
    Table view =
        Ui.call(
            () ->
                (Table)
                    Ui.tree(Dialogs.shell())
                        .filter(
                            control ->
                                control instanceof Table table && table.getColumnCount() == 4)
                        .findFirst()
                        .orElseThrow());
    assertEquals(
        "tau Gem 9", Ui.call(() -> view.getItem(0).getText(1) + " " + view.getItem(0).getText(2)));
    ActiveCampaign campaign = PlatformUI.getWorkbench().getService(ActiveCampaign.class);
    Ui.run(
        () ->
            campaign.edit(
                "Wires",
                List.of(new ActiveCampaign.Cell("observations", 0, "wires_averaged", "7"))));
    Ui.settle();
    assertEquals("7", Ui.call(() -> view.getItem(0).getText(2)));
    Ui.run(() -> campaign.select("set", "n1/1"));
    assertEquals("n1/1", Ui.call(campaign::selection).set());
    Ui.run(() -> Dialogs.page().hideView(Dialogs.page().findView("org.example.meridian.transits")));
  }
}
