package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.plugins.PluginFolder;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.workbench.ActiveCampaign;

/** The example plug-in, built from the packaged product, in the running workbench. */
class PluginViewTest extends WorkbenchFixture {
  private static final Path PRODUCT =
      EXAMPLES.resolveSibling(
          "releng/org.plumbline.product/target/products/plumbline/linux/gtk/x86_64/plumbline");

  private void run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log.txt");
    int code =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertEquals(0, code, Files.readString(log));
  }

  @BeforeEach
  void install() throws IOException, InterruptedException {
    Path source = folder.resolve("source");
    run("cp", "-R", PRODUCT.resolve("examples/meridian-plugin").toString(), source.toString());
    run(
        "mvn",
        "-B",
        "-q",
        "-f",
        source.toString(),
        "package",
        "-DskipTests",
        "-Dplumbline=" + PRODUCT);
    PluginFolder.install(source.resolve("target/meridian-1.0.0.jar"));
    Ui.run(Ui.sessions()::reload);
    open(source.resolve("book"));
  }

  @Test
  void itsCommandViewAndChartAppearAndFollowTheCampaign() {
    Ui.view("charts");
    Ui.choose("Chart", "Residuals by wires averaged");
    assertEquals("Residuals by wires averaged", Ui.call(Ui.find(Combo.class, "Chart")::getText));
    Ui.until(
        "the view",
        () ->
            PlatformUI.getWorkbench().getViewRegistry().find("org.example.meridian.transits")
                != null);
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

  @AfterEach
  void remove() throws IOException {
    PluginFolder.remove("org.example.meridian");
    Ui.run(Ui.sessions()::reload);
  }
}
