package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.internal.Measuring;
import org.plumbline.core.file.Home;
import org.plumbline.io.Input;
import org.plumbline.io.Outputs;
import org.plumbline.model.Campaign;
import org.plumbline.reduction.input.Progress;
import org.plumbline.ui.camera.FrameCanvas;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Toolbox;

/** A zenith camera's night in the workbench. */
class FrameViewTest extends WorkbenchFixture {
  @TempDir private Path folder;

  private Path simulate() throws IOException {
    Toolbox toolbox = Ui.call(() -> Ui.sessions().toolbox());
    Campaign campaign = Input.read(Home.installed("examples/zenith-camera"), List.of()).campaign();
    new Measuring(Ui.call(toolbox::extensions), toolbox.data(), Progress.NONE)
        .simulate(campaign, folder, 1, 1, new Outputs(List.of(), note -> {}));
    return folder;
  }

  private static String shown() {
    return Ui.tree(Dialogs.shell())
        .filter(Label.class::isInstance)
        .map(label -> ((Label) label).getText())
        .collect(Collectors.joining("\n"));
  }

  @Test
  void aBookIsMeasuredAsItOpensAndItsFramesAreShown() throws IOException {
    open(simulate());
    Ui.view("frame");
    FrameCanvas canvas =
        Ui.call(
            () ->
                Ui.tree(Dialogs.shell())
                    .filter(FrameCanvas.class::isInstance)
                    .map(FrameCanvas.class::cast)
                    .findFirst()
                    .orElseThrow());
    Ui.until("the frame", () -> canvas.hasPicture() && shown().contains("Set n1/1: "));
    double fitted = Ui.call(canvas::scale);
    Ui.run(canvas::setFocus);
    Keys.type("+");
    Ui.until("the zoom", () -> canvas.scale() > 1.2 * fitted);
    Session session = Ui.session();
    Ui.run(() -> session.focus(session.campaign().getNights().get(0).getSets().get(2)));
    Ui.until("the third set", () -> shown().contains("Set n1/3: "));
  }

  @Test
  void aFrameThatComesLaterIsMeasuredByOneEditThatCanBeUndone() throws IOException {
    Path file = simulate().resolve("frame06.fits");
    Path away = Files.move(file, folder.resolve("away"));
    open(folder);
    Ui.view("problems");
    Ui.assertHolds(Ui.lines("problems"), "frame-failed");
    int before = pointings(0).size();
    Files.move(away, file);
    Session session = Ui.session();
    Menus.bar("Campaign", "Measure Frames");
    Ui.until(
        "its rows", () -> session.campaign().getNights().get(0).getObservations().size() > before);
    Ui.settle();
    assertFalse(Ui.lines("problems").matches("(?s).*(frame-failed|set-incomplete).*"));
    Ui.run(session::undo);
    assertEquals(before, pointings(0).size());
  }
}
