package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.session.Session;

/** What is typed or pasted lands in the cell that the user sees. */
class PlacementTest extends WorkbenchFixture {
  private static List<String> tail(List<String> lines, int count) {
    return lines.subList(lines.size() - count, lines.size());
  }

  private static Grid atTheLastRow(String column) {
    var grid = new Grid();
    grid.select(column, Ui.call(grid.control()::rows).size());
    return grid;
  }

  @Test
  void aPasteWithoutNamesLosesNoCellToTheResults() {
    Ui.follow("zurich-1927");
    Grid grid = atTheLastRow("set");
    Keys.paste("2\tdoellen\tVega\t1:02:03\t0.1\t0.2\t18:34:28\t38 42 54\tincluded\n");
    assertEquals(
        List.of("Vega|18:34:28|38 42 54|included"),
        tail(grid.lines("star", "ra", "dec", "diurnal_aberration"), 1));
    grid.select("dec", 0);
    Keys.paste("1\t\t3\n");
    Ui.assertHolds(Ui.press("OK"), "nothing is pasted");
    assertEquals("88 54 40.18", grid.text("dec", 0));
  }

  @Test
  void aRowOfANewSetStaysWhileAnotherSetIsChosen() {
    Ui.follow("doellen-unreversed");
    Ui.choose("Set", "1  doellen");
    int before = pointings(0).size();
    Grid grid = atTheLastRow("set");
    Keys.type("new\tdoe\tVega\t1:02:03\r\t\tDeneb\t1:03:04\r");
    assertEquals(
        List.of("new|doellen|Vega|1:02:03", "new|doellen|Deneb|1:03:04"),
        tail(grid.lines("set", "method", "star", "time"), 2));
    assertEquals(
        List.of("1:02:03", "1:03:04"),
        pointings(0).stream().skip(before).map(Observation::getTime).toList());
  }

  @Test
  void aPasteUnderAChosenSetKeepsItsOrder() {
    Ui.follow("doellen-unreversed");
    Ui.choose("Set", "1  doellen");
    atTheLastRow("set");
    Keys.paste("1\t\tVega\t1:00:01\n9\tdoellen\tVega\t1:00:02\n9\t\tVega\t1:00:03\n");
    assertEquals(
        List.of("1:00:01", "1:00:02", "1:00:03"),
        pointings(0).stream()
            .map(Observation::getTime)
            .filter(time -> time.startsWith("1:00"))
            .toList());
  }

  @Test
  void anotherPageLeavesTheSetAndTheCursorAlone() {
    Ui.follow("doellen-unreversed");
    Session session = Ui.session();
    ObservationSet second = session.campaign().getNights().get(0).getSets().get(1);
    Ui.run(() -> session.reveal(second, ""));
    Grid grid = atTheLastRow("time");
    String cursor = grid.cursor();
    Ui.page("Stations");
    Ui.page("Pointings");
    assertEquals("All sets", Ui.call(Ui.find(Combo.class, "Set")::getText));
    assertEquals(cursor, grid.cursor());
  }

  @Test
  void aPastedNightColumnSaysWhereTheRowsGo() {
    Ui.follow("alpine-profile");
    int first = pointings(0).size();
    atTheLastRow("set");
    Keys.paste(
        "night\tset\tstar\ttime\nvalley-2\t9\tVega\t1:00:01\nValley-1\t9\tVega\t1:00:02\nPeak-1\t1\tVega\t1:00:03\n");
    assertEquals(first + 1, pointings(0).size());
    assertEquals(
        List.of("1:00:02", "1:00:01", "1:00:03"),
        Stream.of(0, 1, 12)
            .map(night -> pointings(night).get(pointings(night).size() - 1).getTime())
            .toList());
    Ui.assertHolds(Ui.label("observations status"), "2 rows went to the end of Valley-2, Peak-1");
  }

  @Test
  void aBlockIsPastedAsCellsJustAfterEnterAndIntoAnOpenCell() {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("time", 1);
    Ui.run(() -> Clipboards.copy("1:00:01\t1\n1:00:02\t2\n"));
    Keys.burst().text("21:21:35\r").withControl('v').send();
    grid.select("time", 4);
    Keys.press(SWT.F2);
    Keys.control('v');
    assertEquals(
        List.of("21:21:35|0", "1:00:01|1", "1:00:02|2", "1:00:01|1", "1:00:02|2"),
        tail(grid.lines("time", "offset_s"), 5));
  }

  @Test
  void aQuantityHasOneColumnAndTakesATypedUnit() {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("offset_s", 0);
    Keys.control('u');
    Menus.dropDown(grid.control(), "Type in arcseconds");
    assertEquals(List.of("-0.826 s", "0 s"), grid.lines("offset_arcsec"));
    for (String typed : List.of("-12.39", "-0.826s")) {
      grid.select("offset_arcsec", 0);
      grid.type(typed);
      Ui.assertHolds(Ui.lines("results"), "clock correction|+3.98 s");
    }
    assertEquals("-0.826", pointings(0).get(0).getOffsetS());
    assertNull(pointings(0).get(0).getOffsetArcsec());
  }

  @Test
  void aCopiedNumberKeepsItsUnitInAnotherTable() {
    Ui.follow("zurich-1927");
    new Grid().select("offset_s", 0);
    Keys.control('c');
    open(EXAMPLES.resolve("alpine-profile"));
    new Grid().select("offset_arcsec", 0);
    Keys.control('v');
    assertEquals("-0.826", pointings(0).get(0).getOffsetS());
  }

  @Test
  void columnsStayWhereTheyAreAndTheFirstStayInView() {
    Ui.follow("zurich-1927");
    Grid grid = atTheLastRow("set");
    List<String> before = grid.columns().subList(0, 9);
    grid.type("2", "zenith-l");
    grid.select("diurnal_aberration", 1);
    Keys.press(SWT.DEL);
    assertEquals(before, grid.columns().subList(0, 9));
    grid.select("zenith_deg", 0);
    Keys.press(SWT.END);
    assertEquals(2, Ui.call(() -> grid.control().getColumnIndexByPosition(3)));
    assertTrue(Ui.call(() -> grid.control().getColumnIndexByPosition(4)) > 3);
  }

  @Test
  void theCursorGoesToARowInsertedIntoASortedTable() {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("star", 0);
    Keys.control('t');
    Keys.press(SWT.INSERT);
    grid.type("Vega");
    assertEquals(
        List.of("Vega", "Polaris", "1 Peg"),
        pointings(0).stream().map(row -> row.getStar().getName()).toList());
  }

  @Test
  void enterDeletesNothing() {
    Ui.follow("zurich-1927");
    Ui.page("Stations");
    new Grid("stations").select("station", 0);
    Keys.control(SWT.DEL);
    Shell question = Ui.dialog("Delete");
    Keys.type("\r");
    Ui.until("the answer", question::isDisposed);
    assertEquals(2, pointings(0).size());
  }

  @Test
  void aPastedRowCannotChangeTheMethodOfAnOldSet() {
    Ui.follow("zurich-1927");
    Grid grid = atTheLastRow("set");
    Keys.paste("1\tprime-vertical\tVega\t1:02:03\n");
    Ui.assertHolds(Ui.press("OK"), "has the method doellen");
    assertEquals(List.of("doellen", "doellen"), grid.lines("method"));
  }

  @Test
  void aPasteKnowsTheHeadersThatAnImportKnows() {
    Ui.follow("zurich-1927");
    atTheLastRow("set");
    Keys.paste("Stern\tUhrzeit\tAblage [s]\nVega\t1:02:03\t0.5\n");
    Grid grid = atTheLastRow("set");
    Keys.paste("star,time,offset_s\nDeneb,1:03:04,0.7\n");
    assertEquals(
        List.of("Vega|1:02:03|0.5", "Deneb|1:03:04|0.7"),
        tail(grid.lines("star", "time", "offset_s"), 2));
  }

  @Test
  void aNewNameMayBeginLikeAnOldOneAndTabSelectsAField() {
    Ui.follow("alpine-profile");
    Ui.page("Nights");
    var grid = new Grid("nights");
    grid.select("station", 0);
    Keys.type("Val\t");
    assertEquals("Val", grid.text("station", 0));
    Ui.view("planning");
    Ui.run(Ui.find(Text.class, "Start")::setFocus);
    Keys.type("\t2");
    assertEquals("2", Ui.call(Ui.find(Text.class, "Hours")::getText));
  }
}
