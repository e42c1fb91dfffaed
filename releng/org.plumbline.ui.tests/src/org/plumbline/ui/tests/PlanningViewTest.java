package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class PlanningViewTest extends WorkbenchFixture {
  @Test
  void theLatestProgrammeBecomesAnEmptyNight() {
    Ui.follow("alpine-profile");
    Ui.view("planning");
    Ui.fill("Date", "2021-10-10");
    Ui.press("Plan");
    Ui.until("the plan", Ui.find(Button.class, "Add as Night")::isEnabled);
    Ui.fill("Start", "21:30");
    assertFalse(Ui.isEnabled("Add as Night"));
    Ui.press("Plan");
    Ui.press("Add as Night");
    Ui.settle();
    var grid = new Grid();
    assertEquals("time 0", grid.cursor());
    assertEquals("", grid.text("time", 0));
    assertTrue(grid.text("planned_time", 0).matches("21:[345].*"));
    assertEquals("alpha UMi", grid.text("star", 0));
    assertEquals("Valley 2021-10-10", Ui.session().campaign().getNights().get(12).getName());
  }

  @Test
  void planningWarnsAtOnceOfMissingEarthOrientation() {
    Ui.follow("alpine-profile");
    Ui.view("planning");
    Ui.fill("Date", "2090-10-10");
    Label warning = Ui.find(Label.class, "planning warning");
    Ui.assertHolds(Ui.call(warning::getText), "No Earth-orientation data cover 2090-10-10");
    Ui.fill("Date", "2021-10-10");
    assertTrue(Ui.call(() -> warning.isDisposed() || !warning.isVisible()));
  }
}
