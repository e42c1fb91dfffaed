package org.plumbline.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Station;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.DocumentCanvas;
import org.plumbline.ui.dialogs.PreferencePages;
import org.plumbline.ui.help.HelpTopic;
import org.plumbline.ui.help.Manual;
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
    var grid = new Grid();
    assertEquals(1, Ui.call(grid.control()::row));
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
                    .anyMatch(item -> item.getText(2).equals("pointing-flagged")));
    Ui.run(
        () -> {
          problems.setSelection(
              Stream.of(problems.getItems())
                  .filter(item -> item.getText(2).equals("pointing-flagged"))
                  .findFirst()
                  .orElseThrow());
        });
    Menus.context(problems, "Quick Fix: Exclude All");
    Ui.assertHolds(grid.text("exclude", 6), "1 second too late");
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
  void preferencesChangeTheAngleUnit() {
    Ui.follow("total-station");
    for (List<String> choice :
        List.of(
            List.of("Gon", "237.1742"), List.of("Degrees, minutes and seconds", "213°27′24.4″"))) {
      Ui.begin(() -> PreferencePages.open(Ui.sessions(), "display"));
      Ui.choose("Angles in results", choice.get(0));
      Ui.press("Apply and Close");
      Ui.assertHolds(Ui.lines("results"), choice.get(1));
    }
  }

  @Test
  void resultsScrollToTheTopOfWhatIsSelected() {
    Ui.follow("alpine-profile");
    Session session = Ui.session();
    Tree results = Ui.find(Tree.class, "results");
    for (Night night : session.campaign().getNights()) {
      Ui.run(() -> session.reveal(night, ""));
    }
    Ui.run(() -> session.reveal(session.campaign().getStations().get(1), ""));
    Ui.until("the station at the top", () -> results.getTopItem().getText().equals("Pass"));
  }

  @Test
  void theSelectionServiceHasTheRowInFocus() {
    Ui.follow("alpine-profile");
    new Grid().select("time", 3);
    Ui.view("results");
    assertEquals(
        new StructuredSelection(pointings(0).get(3)), Ui.call(Dialogs.page()::getSelection));
  }

  @Test
  void theViewMenuAndTheManualHaveEveryView() throws IOException {
    Ui.follow("zurich-1927");
    List<IViewDescriptor> views =
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .filter(view -> view.getId().startsWith("org.plumbline"))
            .toList();
    assertEquals(11, views.size());
    var places = new ArrayList<String>();
    Callable<String> place = () -> HelpTopic.place(Dialogs.page().getActivePart());
    for (IViewDescriptor view : views) {
      Menus.bar("View", view.getLabel());
      assertEquals(view.getId(), Ui.call(() -> Dialogs.page().getActivePart().getSite().getId()));
      places.add(Ui.call(place));
    }
    for (String page : List.of("Campaign", "Pointings")) {
      Ui.page(page);
      Keys.press(SWT.F12);
      places.add(Ui.call(place));
    }
    Path start = Manual.write(places.get(0));
    Ui.assertHolds(Files.readString(start), "url=docs/workbench.html#");
    String manual = Files.readString(start.resolveSibling("docs/workbench.html"));
    places.forEach(
        one -> Ui.assertHolds(manual, "id=\"" + one.substring(one.indexOf('#') + 1) + "\""));
    Ui.assertHolds(manual, "href=\"mistakes.html\"");
    assertEquals(13, Set.copyOf(places).size());
  }

  @Test
  void theWelcomePageStandsAloneAndTellsOfEveryExample() throws IOException {
    assertEquals(
        0,
        Ui.call(
            () ->
                Ui.tree(Dialogs.shell())
                    .filter(Tree.class::isInstance)
                    .filter(Control::isVisible)
                    .count()));
    try (Stream<Path> examples = Files.list(EXAMPLES)) {
      assertEquals(
          examples
              .filter(one -> Files.exists(one.resolve("ABOUT.txt")))
              .map(one -> one.getFileName().toString())
              .sorted()
              .toList(),
          Files.readAllLines(EXAMPLES.resolve("index.csv")).stream()
              .skip(1)
              .map(line -> line.split(",")[0])
              .sorted()
              .toList());
    }
  }

  @Test
  void theMapZoomsAndIsSavedAsItIsShown(@TempDir Path pictures) throws IOException {
    Ui.follow("geoid");
    Ui.view("map");
    ChartCanvas map = Ui.find(ChartCanvas.class, "map");
    Station station = Ui.session().campaign().getStations().get(18);
    Ui.until("the map", () -> map.placeOf(station).isPresent());
    Point whole = Ui.call(() -> map.placeOf(station).orElseThrow());
    Ui.run(map::setFocus);
    Keys.type("+");
    Ui.until(
        "the zoom",
        () -> map.placeOf(station).filter(at -> at.x < whole.x && at.y > whole.y).isPresent());
    Stream.of("map.svg", "map.png")
        .forEach(
            name -> Ui.run(() -> Dialogs.attempt("Save", () -> map.save(pictures.resolve(name)))));
    String svg = Files.readString(pictures.resolve("map.svg"));
    Stream.of("xmlns", "P19, ξ", " km<").forEach(part -> Ui.assertHolds(svg, part));
    assertEquals(
        Ui.call(map::getSize).x, new ImageData(pictures.resolve("map.png").toString()).width);
  }

  @Test
  void theQuickFixDownloadsTheEarthsOrientation() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream out = exchange.getResponseBody()) {
            // Simulated values, in the publishers' layouts.
            out.write(
                (exchange.getRequestURI().getPath().endsWith(".dat")
                        ? "    57754.0    1  1 2017       37\n"
                        : "26 821 61273.00 I  0.100000 0.000010  0.300000 0.000010  I 0.0612000 0.0000100\n26 822 61274.00 I  0.100000 0.000010  0.300000 0.000010  I 0.0612000 0.0000100\n")
                    .getBytes(UTF_8));
          }
        });
    server.start();
    System.setProperty("PLUMBLINE_MIRROR", "http://127.0.0.1:" + server.getAddress().getPort());
    try {
      Ui.follow("total-station");
      Session session = Ui.session();
      Ui.run(
          () ->
              session.edit(
                  "Clear",
                  editor -> editor.set(session.campaign().getNights().get(0), Fields.DUT1, "")));
      Ui.view("problems");
      Table problems = Ui.find(Table.class, "problems");
      BooleanSupplier refused =
          () -> problems.getItemCount() > 0 && problems.getItem(0).getText(2).equals("ut1-missing");
      Ui.until("the refusal", refused::getAsBoolean);
      Ui.run(() -> problems.setSelection(0));
      Menus.context(problems, "Quick Fix: Download");
      Ui.until("the longitude", () -> !refused.getAsBoolean());
    } finally {
      System.clearProperty("PLUMBLINE_MIRROR");
      server.stop(0);
    }
  }
}
