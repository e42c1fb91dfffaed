package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.DocumentCanvas;
import org.plumbline.ui.dialogs.PreferencePages;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.views.ChartCanvas;

class ViewsTest extends WorkbenchFixture {
  @Test
  void everyPageAndViewShowsForSeveralCampaigns() {
    Stream.of("alpine-profile", "total-station", "longitude-network-austria")
        .forEach(
            name -> {
              open(EXAMPLES.resolve(name));
              Stream.of(
                      "Campaign",
                      "Stations",
                      "Instruments",
                      "Nights",
                      "Pointings",
                      "Stars",
                      "Signals",
                      "Differences")
                  .forEach(Ui::page);
              for (String view :
                  List.of(
                      "properties",
                      "sheet",
                      "problems",
                      "sky",
                      "map",
                      "analysis",
                      "planning",
                      "charts")) {
                Ui.view(view);
                Ui.run(() -> Dialogs.shell().update());
              }
            });
    Ui.assertHolds(Ui.lines("results"), "Wien → Lemberg|+1849.75 s");
    Ui.fill("navigator filter", "ridge-2");
    assertEquals(
        "alpine-profile\nRidge\nRidge-2",
        Ui.lines("navigator").lines().limit(3).collect(Collectors.joining("\n")));
    Ui.fill("navigator filter", "");
  }

  @Test
  void aClickInAChartSelectsTheRow() {
    Ui.follow("alpine-profile");
    Ui.view("charts");
    Session session = Ui.session();
    Observation row = session.campaign().getNights().get(0).getObservations().get(1);
    ChartCanvas chart = Ui.find(ChartCanvas.class, "chart");
    Ui.until("the chart", () -> chart.placeOf(row).isPresent());
    Ui.run(
        () -> {
          var click = new Event();
          click.x = chart.placeOf(row).orElseThrow().x;
          click.y = chart.placeOf(row).orElseThrow().y;
          chart.notifyListeners(SWT.MouseDown, click);
        });
    new Grid().type("Vega");
    assertEquals("Vega", row.getStar().getName());
  }

  @Test
  void theQuickFixExcludesABlunderWithItsSlip() {
    Ui.follow("doellen-unreversed");
    var grid = new Grid();
    grid.select("time", 6);
    grid.type("10:00:10.69867");
    Ui.view("problems");
    Table problems = Ui.find(Table.class, "problems");
    Ui.until(
        "the flag",
        () ->
            problems.getItemCount() > 0
                && Stream.of(problems.getItems())
                    .anyMatch(item -> item.getText(1).contains("Flagged")));
    Ui.menu(problems, "Quick Fix: Exclude All");
    Ui.assertHolds(grid.text("exclude", 6), "clock reading 1 second too late");
  }

  @Test
  void problemsFollowTheSignificance() {
    Ui.follow("alpine-profile");
    Ui.view("problems");
    assertEquals(1, flags());
    Ui.page("Campaign");
    Ui.fill("significance", "0.05");
    Ui.settle();
    assertTrue(flags() > 40);
  }

  private static long flags() {
    return Ui.lines("problems").lines().filter(line -> line.endsWith("-flagged")).count();
  }

  @Test
  void aCommandOfEmfItselfMakesTheResultsStale() {
    Ui.follow("doellen-unreversed");
    Session session = Ui.session();
    Night night = session.campaign().getNights().get(0);
    assertTrue(
        Ui.call(
            () -> {
              session
                  .domain()
                  .stack()
                  .execute(
                      RemoveCommand.create(
                          session.domain(), List.copyOf(night.getObservations().subList(0, 4))));
              return session.live().isStale();
            }));
    Ui.settle();
    Ui.view("problems");
    Ui.assertHolds(Ui.lines("problems"), "one star only");
  }

  @Test
  void constantsAreEstimatedAndAdopted() {
    Ui.follow("alpine-profile");
    Ui.view("analysis");
    Ui.assertHolds(
        Ui.call(Ui.find(DocumentCanvas.class, "analysis")::text), "Error budget of the latitude");
    Ui.press("Analyse Campaign");
    Ui.press("Adopt Constants");
    String adopted = Ui.session().campaign().getInstruments().get(0).getB0S();
    assertNotEquals("2.6", adopted);
    assertEquals(2.6, Double.parseDouble(adopted), 0.5);
  }

  @Test
  void aProgrammeBecomesAnEmptyNight() {
    Ui.follow("alpine-profile");
    Ui.view("planning");
    Ui.fill("Date", "2021-10-10");
    Ui.press("Plan");
    Ui.press("Add as Night");
    Ui.settle();
    var grid = new Grid();
    assertEquals("", grid.text("time", 0));
    assertEquals("alpha UMi", grid.text("star", 0));
    assertEquals("Valley 2021-10-10", Ui.session().campaign().getNights().get(12).getName());
  }

  @Test
  void preferencesChangeTheAngleUnit() {
    Ui.follow("total-station");
    for (List<String> choice :
        List.of(
            List.of("Gon", "237.1742"), List.of("Degrees, minutes and seconds", "213°27′24.4″"))) {
      Ui.begin(() -> PreferencePages.open("display"));
      Ui.choose("Angles in results", choice.get(0));
      Ui.press("Apply and Close");
      Ui.assertHolds(Ui.lines("results"), choice.get(1));
    }
  }
}
