package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.navigator.RowEdits;
import org.plumbline.ui.session.Session;

class EditingTest extends WorkbenchFixture {
  private static final String ZURICH = "clock correction|+3.98 s|±0.06 s";

  @Test
  void anEditGivesANewResultAndUndoTakesItBack() {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("time", 1);
    grid.type("21:21:35.732");
    Ui.assertHolds(Ui.lines("results"), "clock correction|+2.99 s");
    assertEquals("*zurich-1927 – Plumbline", Ui.call(() -> grid.control().getShell().getText()));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.assertHolds(Ui.lines("results"), ZURICH);
    assertFalse(Ui.call(Ui.session().storage()::isDirty));
  }

  @Test
  void resultsLookStaleUntilTheNewOnesCome() {
    Ui.follow("zurich-1927");
    Session session = Ui.session();
    Label state = Ui.find(Label.class, "results state");
    Ui.assertHolds(
        Ui.call(
            () -> {
              session.edit(
                  "Edit",
                  editor ->
                      editor.set(session.campaign().getStations().get(0), Fields.LATITUDE, "47"));
              return state.getText();
            }),
        "Out of date");
    Ui.settle();
    assertEquals("Up to date.", Ui.call(state::getText));
  }

  @Test
  void aFormEditIsUndone() {
    Ui.follow("zurich-1927");
    Ui.page("Instruments");
    Ui.fill("instrument", "Repsold");
    Ui.assertHolds(Ui.lines("navigator"), "Repsold");
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("Bamberg", Ui.call(Ui.find(Text.class, "instrument")::getText));
  }

  @Test
  void aWrongCellSaysWhyKeepsItsTextAndIsFoundFromProblems() {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("time", 0);
    grid.type("21:61:00");
    assertEquals("21:61:00", grid.text("time", 0));
    assertTrue(grid.isMarkedWrong("time", 0));
    Ui.page("Stations");
    Ui.view("problems");
    Ui.assertHolds(Ui.lines("problems"), "60 or more minutes");
    var problems = Ui.find(org.eclipse.swt.widgets.Table.class, "problems");
    Ui.run(
        () -> {
          problems.setSelection(0);
          problems.notifyListeners(SWT.DefaultSelection, new Event());
        });
    Ui.until("the cell", grid.control()::isVisible);
    grid.type("21:21:00");
    Ui.assertHolds(Ui.lines("results"), ZURICH);
  }

  @Test
  void aPasteIsOneEditThatAddsRows() {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("set", 0);
    grid.extendTo("diurnal_aberration", 1);
    Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
    Ui.run(
        () ->
            Clipboards.copy(
                Clipboards.text()
                    .replaceAll("(?m)^1\t", "2\t")
                    .replace("34.732", "34,832")
                    .replace("\n", "\r\n")));
    grid.select("set", 2);
    Ui.command(IWorkbenchCommandConstants.EDIT_PASTE);
    Ui.assertHolds(Ui.lines("results"), "2  doellen|+3.88 s");
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(2, Ui.session().campaign().getNights().get(0).getObservations().size());
    assertEquals(1, Ui.session().campaign().getNights().get(0).getSets().size());
  }

  @Test
  void anExcludedRowStaysWithItsReasonAndResidual() {
    Ui.follow("doellen-unreversed");
    var grid = new Grid();
    grid.select("time", 6);
    grid.type("10:00:10.69867");
    Ui.settle();
    assertEquals(14.3, Double.parseDouble(grid.text("residual ″", 6)), 0.1);
    grid.select("time", 6);
    Keys.control('k');
    Ui.dialog("Exclude");
    Keys.type("cloud\r");
    Observation row = pointings(0).get(6);
    Ui.until("the reason", () -> row.getExclude() != null);
    Ui.settle();
    assertEquals("cloud", grid.text("exclude", 6));
    assertEquals(14.3, Double.parseDouble(grid.text("residual ″", 6)), 0.1);
    Ui.assertHolds(Ui.lines("results"), "clock correction|+41.250");
  }

  @Test
  void fillDownReachesOnlyTheRowsThatPassTheFilter() {
    Ui.follow("doellen-unreversed");
    var grid = new Grid();
    Ui.fill("observations filter", "eta leo");
    grid.select("level_arcsec", 0);
    grid.type("7.5");
    grid.select("level_arcsec", 0);
    grid.extendTo("level_arcsec", 2);
    Keys.control('d');
    assertEquals(
        List.of("2.0", "7.5", "7.5", "7.5", "2.0"),
        Ui.session().campaign().getNights().get(0).getObservations().subList(3, 8).stream()
            .map(Observation::getLevelArcsec)
            .toList());
  }

  @Test
  void aRowThatLeavesTheFilterStaysUnderTheCursor() {
    Ui.follow("doellen-unreversed");
    List<Observation> rows = Ui.session().campaign().getNights().get(0).getObservations();
    String next = rows.get(5).getTime();
    var grid = new Grid();
    Ui.fill("observations filter", "eta leo");
    grid.select("star", 0);
    grid.type("alpha Lyn", "1:02:03");
    assertEquals(List.of("1:02:03", next), List.of(rows.get(4).getTime(), rows.get(5).getTime()));
  }

  @Test
  void aRowThatLeavesItsSetStaysUnderTheCursor() {
    Ui.follow("doellen-unreversed");
    var grid = new Grid();
    Ui.choose("Set", "1  doellen");
    grid.select("set", 0);
    grid.type("2", "", "", "1:02:03");
    assertEquals("1:02:03", pointings(0).get(0).getTime());
  }

  @Test
  void typingInThePropertiesOfASavedCampaignIsKept() {
    Ui.follow("zurich-1927");
    new Grid().select("time", 1);
    Ui.view("properties");
    Text time = Ui.find(Text.class, "time");
    Ui.run(
        () -> {
          time.setFocus();
          time.setText("21:21:3");
          time.notifyListeners(SWT.KeyUp, new Event());
        });
    assertEquals("21:21:3", Ui.call(time::getText));
    Ui.view("sheet");
  }

  @Test
  void deletingNamesWhatRefersToTheRow() {
    Ui.follow("longitude-signals");
    Session session = Ui.session();
    Ui.begin(() -> RowEdits.delete(session, List.of(session.campaign().getStations().get(0))));
    String question = Ui.press("Delete");
    Ui.assertHolds(question, "West-03, West-06");
    Ui.assertHolds(question, "Signals that go with it (16)");
    Ui.until("the deletion", () -> session.campaign().getNights().size() == 8);
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(24, session.campaign().getSignals().size());
  }
}
