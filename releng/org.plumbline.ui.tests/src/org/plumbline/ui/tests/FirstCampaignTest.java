package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;

/** A new user's first steps, with the keyboard alone. */
class FirstCampaignTest extends WorkbenchFixture {
  private int actions;

  /** Each is one action: a value with its Tab or Enter, or a single key. */
  private void act(String... values) {
    Stream.of(values).forEach(Keys::type);
    actions += values.length;
  }

  @Test
  void zurichIsEnteredInAtMostFortyActions() {
    Keys.control('n');
    actions++;
    Ui.dialog("New Campaign");
    act(
        "Zurich\t",
        "47 22 38.5\t",
        "8 33 04\t",
        "30.08.1927\t",
        "sid\t",
        "d\t",
        "sec\t",
        " \t",
        " \r");
    var grid = new Grid();
    assertEquals(
        List.of(
            "set",
            "method",
            "star",
            "time",
            "offset_s",
            "level_s",
            "ra",
            "dec",
            "diurnal_aberration",
            "residual ″",
            "test"),
        grid.columns());
    act("Polaris\t", "21:21:00\t", "-0.826\t", "0.009\t", "1:36:05.92\t", "88 54 40.18\r");
    act("1 Peg\t", "21:21:34.732\t", "0\t", "0.009\t", "21:18:44.802\t", "19 29 41.70\t", "i\r");
    Ui.settle();
    Ui.assertHolds(Ui.lines("results"), "clock correction|+3.98 s");
    Ui.assertHolds(Ui.lines("sheet"), "x − m|+173.307 s");
    assertTrue(actions <= 40, actions + " actions");
    grid.paint();
  }

  @Test
  void aNameThatRefersToNothingCanBeCreated() {
    Ui.follow("zurich-1927");
    Ui.page("Nights");
    var nights = new Grid("nights");
    nights.select("instrument", 0);
    nights.type("Repsold");
    assertEquals("There is no instrument “Repsold” yet.", Ui.label("name banner"));
    Keys.control('1');
    assertEquals("Repsold", Ui.session().campaign().getNights().get(0).getInstrument().getName());
  }

  @Test
  void aTypedNightGoesOnAsTheOneBeforeAndAPastedOneDoesNot() {
    Ui.follow("zurich-1927");
    Ui.page("Nights");
    var nights = new Grid("nights");
    nights.select("night", 1);
    nights.type("second", "", "1927-08-31", "me");
    nights.select("night", 2);
    Keys.paste("third\tZürich\t1927-09-01\tutc\n");
    assertEquals(
        List.of("second|Zürich|mean|P. Engi", "third|Zürich|utc|"),
        nights.lines("night", "station", "clock", "observer").subList(1, 3));
  }

  @Test
  void addPutsTheCursorInTheNewRow() {
    Ui.follow("zurich-1927");
    Ui.view("results");
    Menus.bar("Campaign", "Add Station");
    Keys.type("Bern\t46 57 08\r");
    assertEquals(
        List.of("Zürich|47 22 38.5", "Bern|46 57 08"),
        new Grid("stations").lines("station", "latitude"));
    Ui.page("Instruments");
    Ui.press("Add");
    Keys.type("Repsold\t");
    assertEquals("Repsold", Ui.session().campaign().getInstruments().get(1).getName());
  }

  @Test
  void completionKeepsWhatWasTyped() {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("star", 2);
    Keys.type("Veg\rpolx\ralpha UMi\r1\r");
    assertEquals(List.of("Vega", "polx", "alpha UMi", "1"), grid.lines("star").subList(2, 6));
  }

  @Test
  void replaceAllIsOneEdit() {
    Ui.follow("doellen-unreversed");
    var grid = new Grid();
    List<String> before = grid.lines("star");
    grid.select("star", 0);
    Keys.control('f');
    Keys.type("ETA leo\r");
    assertEquals("star 4", grid.cursor());
    Keys.type("\tAlgieba\t ");
    Ui.until(
        "the replacement",
        () ->
            grid.control().rows().stream()
                .anyMatch(row -> Cells.text(row, Fields.OBSERVATION_STAR).equals("Algieba")));
    assertEquals(
        before.stream().map(star -> star.replace("eta Leo", "Algieba")).toList(),
        grid.lines("star"));
    Keys.control('z');
    assertEquals(before, grid.lines("star"));
  }
}
