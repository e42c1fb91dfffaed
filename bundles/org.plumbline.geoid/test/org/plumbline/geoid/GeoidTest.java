package org.plumbline.geoid;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.Drawing;
import org.plumbline.report.chart.NetworkMap;
import org.plumbline.report.chart.View;
import org.plumbline.report.format.DateLine;
import org.plumbline.report.geoid.GeoidFiles;
import org.plumbline.report.geoid.GridFiles;
import org.plumbline.report.geoid.Profile;

class GeoidTest {
  @TempDir private Path folder;

  private static Estimate height(Results results, int station) {
    return results.stations().get(station).find(Estimate.GEOID_HEIGHT).orElseThrow();
  }

  /** docs/geoid.md gives the printed figures. */
  @ParameterizedTest
  @CsvSource({
    "false,5,150",
    "false,20,80",
    "false,60,25",
    "true,5,150",
    "true,20,80",
    "true,60,25",
    "true,150,40"
  })
  void statedErrorsAreTrueOnSimulatedFields(boolean waves, int stations, int fields) {
    var squares = new DoubleSummaryStatistics();
    int flagged = 0;
    for (int seed = 0; seed < fields; seed++) {
      var field = new SimulatedField(seed, waves);
      Results results = Books.reduce(field.campaign(stations, 1));
      IntStream.range(1, stations)
          .forEach(
              i ->
                  squares.accept(
                      Math.pow(
                          (height(results, i).value() - field.truth(i))
                              / height(results, i).sigma(),
                          2)));
      flagged += Books.codes(results, Fault.Severity.WARNING).size();
    }
    System.out.println(
        "Geoid of "
            + (waves ? "waves" : "masses")
            + ", "
            + stations
            + " stations: rms "
            + Print.decimal(sqrt(squares.getAverage()), 2)
            + "; "
            + flagged
            + " flags in "
            + fields
            + " fields");
    assertEquals(1, sqrt(squares.getAverage()), 0.3);
    assertTrue(flagged <= 0.05 * fields + 1);
  }

  @Test
  void noisyHeightsWithoutAnErrorGetTheOneThatTheirFitShows() {
    var field = new SimulatedField(2, false);
    Campaign campaign = field.campaign(60, 1);
    var random = new Random(1);
    IntStream.range(0, 10)
        .forEach(
            i ->
                Books.editor(campaign)
                    .set(
                        campaign.getStations().get(i),
                        Fields.GEOID_HEIGHT,
                        Print.exact(field.truth(i) + 0.02 * random.nextGaussian())));
    Results results = Books.reduce(campaign);
    assertEquals(List.of(), Books.codes(results, Fault.Severity.WARNING));
    IntStream.range(0, 60)
        .forEach(
            i ->
                assertEquals(
                    field.truth(i), height(results, i).value(), 4 * height(results, i).sigma()));
  }

  @Test
  void theNormalCurvatureTiltsTheGeoidAndTheLengthCanBeFixed() throws IOException {
    Campaign campaign = Books.campaign("geoid");
    BookEditor editor = Books.editor(campaign);
    editor.set(editor.named(BookTable.SETTINGS, "geoid_length_km"), Fields.VALUE, "15");
    campaign.getStations().forEach(station -> editor.set(station, Fields.HEIGHT, "2000"));
    Results plain = Books.reduce(campaign);
    editor.set(editor.named(BookTable.SETTINGS, "normal_curvature"), Fields.VALUE, "Yes");
    Results reduced = Books.reduce(campaign);
    assertEquals(
        15_000, CampaignGeoid.in(reduced).orElseThrow().geoid().surface().kernel().length());
    // ξ is 0.34″ less, so the geoid rises by that northward.
    double north =
        (plain.stations().get(63).latitude() - plain.stations().get(0).latitude()) * 6_369_000;
    assertEquals(
        0.34 * ARCSECOND * north, height(reduced, 63).value() - height(plain, 63).value(), 0.001);
  }

  @Test
  void stationsAlongARoadGiveAProfileAndNoSurface() throws IOException {
    CampaignGeoid found =
        CampaignGeoid.in(Books.reduce(new SimulatedField(2, false).campaign(15, 0.01)))
            .orElseThrow();
    var files = new GeoidFiles(found, Double.NaN, Double.NaN);
    assertEquals(List.of(folder.resolve("profile.csv")), files.write(folder, Books.outputs()));
    assertThrows(Refusal.class, () -> files.write(folder.resolve("road.gtx"), Books.outputs()));
    List<Profile> line = Profile.of(found);
    assertEquals(line.get(0).spot().distance(line.get(14).spot()), line.get(14).distance(), 1500);
  }

  @Test
  void aGridAcrossTheDateLineReadsBackAndServesAsAModel() throws IOException {
    Results results = Books.reduce(new SimulatedField(3, false).campaign(30, 1));
    new GeoidFiles(CampaignGeoid.in(results).orElseThrow(), Double.NaN, Double.NaN)
        .write(folder, Books.outputs());
    GeoidModel model =
        GridFiles.model(GridFiles.readGtx(folder.resolve("geoid.gtx"), -90, 90), folder);
    CampaignGeoid restored =
        CampaignGeoid.of(results.stations(), Options.DEFAULTS, model).orElseThrow();
    for (int i = 0; i < 30; i++) {
      Spot spot = CampaignGeoid.spot(results.stations().get(i)).orElseThrow();
      assertEquals(height(results, i).value(), model.of(Estimate.GEOID_HEIGHT, spot), 1e-4);
      assertEquals(
          results.stations().get(i).find(Estimate.ETA).orElseThrow().value(),
          model.of(Estimate.ETA, spot),
          0.6 * ARCSECOND);
      assertEquals(height(results, i).value(), restored.geoid().height(spot), 0.01);
    }
    assertThrows(Refusal.class, () -> model.height(0, 0));
    assertTrue(Files.readString(folder.resolve("contours.geojson")).contains("MultiLineString"));
    assertThrows(FileFault.class, () -> GridFiles.readGtx(folder.resolve("geoid.asc"), -90, 90));
  }

  @Test
  void theContoursOfABowlAreClosedCircles() {
    float[] values = new float[41 * 41];
    IntStream.range(0, values.length)
        .forEach(
            node -> values[node] = (float) hypot(Math.floorDiv(node, 41) - 20, node % 41 - 20));
    List<Contour> rings =
        Contour.of(new Grid(-20, -20, 1, 1, 41, 41, values), 4.5).stream()
            .filter(line -> line.height() < 20)
            .toList();
    assertEquals(List.of(4.5, 9.0, 13.5, 18.0), rings.stream().map(Contour::height).toList());
    for (Contour ring : rings) {
      double[] points = ring.points();
      assertEquals(
          List.of(points[0], points[1]),
          List.of(points[points.length - 2], points[points.length - 1]));
      IntStream.range(0, points.length / 2)
          .forEach(i -> assertEquals(ring.height(), hypot(points[2 * i], points[2 * i + 1]), 0.05));
    }
  }

  @Test
  void aLinkIsCutAtTheDateLine() {
    assertEquals(
        List.of(
            List.of(List.of(179.0, 10.0), List.of(180.0, 11.0)),
            List.of(List.of(-180.0, 11.0), List.of(-177.0, 14.0))),
        DateLine.geometry(179, 10, -177, 14).get("coordinates"));
  }

  @Test
  void aZoomedMapKeepsInItsFrameAndItsLabelsApart() {
    Chart map =
        NetworkMap.of(Books.reduce(new SimulatedField(4, true).campaign(60, 1))).orElseThrow();
    var counts = new ArrayList<Integer>();
    for (View view : List.of(View.WHOLE, View.WHOLE.zoomed(3, 0.4, 0.6))) {
      Drawing drawing = map.draw(600, 400, view);
      List<Drawing.Dot> dots =
          drawing.shapes().stream()
              .filter(Drawing.Dot.class::isInstance)
              .map(Drawing.Dot.class::cast)
              .toList();
      assertTrue(
          dots.stream()
              .allMatch(
                  dot ->
                      dot.x() > drawing.area().left()
                          && dot.x() < drawing.area().right()
                          && dot.y() < drawing.area().bottom()));
      counts.add(dots.size());
      List<Drawing.Text> labels =
          drawing.shapes().stream()
              .filter(Drawing.Text.class::isInstance)
              .map(Drawing.Text.class::cast)
              .filter(text -> text.text().matches("P\\d+"))
              .toList();
      ToDoubleFunction<Drawing.Text> middle =
          text -> text.x() + (0.5 - text.anchor()) * 6 * text.text().length();
      assertTrue(labels.size() > dots.size() / 2);
      labels.forEach(
          one ->
              assertTrue(
                  labels.stream()
                      .noneMatch(
                          other ->
                              other != one
                                  && abs(other.y() - one.y()) < 10
                                  && abs(middle.applyAsDouble(other) - middle.applyAsDouble(one))
                                      < 12)));
    }
    assertTrue(counts.get(0) == 60 && counts.get(1) < 40, counts.toString());
  }
}
