package org.plumbline.astro.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.internal.DataImport;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.place.StarMotion;
import org.plumbline.astro.time.OrientationSeries;
import org.plumbline.core.fault.Fault;
import org.plumbline.fixtures.Books;
import org.plumbline.fixtures.Samples;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.Results;

class DataTest {
  @TempDir private Path folder;

  private DataFolder store() {
    return new DataFolder(folder.resolve("data"));
  }

  private SkyData add(String... contents) throws IOException {
    for (String content : contents) {
      DataImport.add(store(), Files.writeString(folder.resolve("file.txt"), content));
    }
    return new SkyData(store());
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.C04_14, Samples.C04_20, Samples.FINALS})
  void interpolatesUpToALeapSecondKnownOrNot(String series) throws IOException {
    for (SkyData data : List.of(add(series), add(Samples.LEAPS))) {
      OrientationSeries.Entry entry = data.orientation(62501.5).orElseThrow().value();
      assertEquals(-0.6005, entry.ut1MinusUtc(), 1e-9);
      assertEquals(0.302, entry.y(), 1e-9);
      assertEquals(series.equals(Samples.FINALS), entry.predicted());
      assertEquals(Optional.empty(), data.orientation(62502.5));
    }
    assertEquals(86401, new SkyData(store()).timeScales().lengthOf(62501));
  }

  @Test
  void theOldSeriesGivesThePoleButNoUt1() throws IOException {
    OrientationSeries.Entry entry = add(Samples.C01).orientation(-90).orElseThrow().value();
    assertEquals(0.12, entry.x(), 1e-9);
    assertEquals(Double.NaN, entry.ut1MinusUtc());
  }

  @Test
  void utcHadARateBefore1972() {
    // IERS: TAI − UTC = 4.2131700 s + (MJD − 39126) · 0.002592 s from February 1968.
    assertEquals(
        4.21317 + (40000.5 - 39126) * 0.002592,
        Books.DATA.timeScales().taiMinusUtc(40000, 43200),
        1e-7);
  }

  @Test
  void aPredictionGivesAWarningWithItsSize() throws IOException {
    Campaign campaign = Books.campaign("total-station");
    Books.editor(campaign).set(campaign.getNights().get(0), Fields.DUT1, "");
    SkyData data =
        add(
            Samples.FINALS
                .replace("62501", "61273")
                .replace("62502", "61274")
                .replace("-0.6000000", " 0.0612000")
                .replace("0.3990000", "0.0612000"));
    Results results =
        Books.REDUCER.reduce(new SnapshotReader(Books.METHODS).read(campaign), data, Progress.NONE);
    Books.assertSays(
        results.faults(),
        Fault.Severity.WARNING,
        "UT1 − UTC is a prediction",
        "″ of longitude",
        "Measured values are published by 2026-08-");
    assertTrue(results.sources().contains("UT1 − UTC: IERS finals2000A, predicted"));
    assertEquals(7.465222, Books.value(results, "station", "Hill", "longitude"), 1e-6);
  }

  @Test
  void cataloguesKeepTheirEpochs() throws IOException {
    SkyData data = add(Samples.HIPPARCOS, Samples.BRIGHT);
    ToDoubleFunction<CatalogueStar> declination =
        star -> new Ephemeris().place(new StarMotion(star), 0).declination() / ARCSECOND;
    assertEquals(
        0.5,
        declination.applyAsDouble(data.catalogue().find("Polaris").orElseThrow())
            - declination.applyAsDouble(Books.DATA.catalogue().find("Polaris").orElseThrow()),
        0.005);
    assertEquals("Hipparcos-2", data.catalogue().find("hip 11767").orElseThrow().source());
    CatalogueStar listed = data.catalogue().find("HR7777").orElseThrow();
    assertEquals(listed, data.catalogue().find("gam2 Vul").orElseThrow());
    CatalogueStar own =
        add("star,ra_deg,dec_deg,pm_ra_mas,pm_dec_mas,parallax_mas,epoch\nMine,300,30 00 08.75,0,1000,10,2000\n")
            .catalogue()
            .find("mine")
            .orElseThrow();
    assertEquals(declination.applyAsDouble(own), declination.applyAsDouble(listed), 0.001);
  }

  @Test
  void aStarsTableGetsATitleThatCanFollowTheWordAdded() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("stars.csv"),
            "star,ra_deg,dec_deg,pm_ra_mas,pm_dec_mas,epoch\nMine,300,30,0,0,2000\n");
    assertEquals("Own stars", DataImport.add(store(), table).title());
  }

  @Test
  void anUpdateReplacesAFileOnlyOnceTheNewOneParses() throws IOException {
    var answer = new AtomicReference<>(Samples.FINALS);
    var release = new CountDownLatch(1);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/finals2000A.all",
        exchange -> {
          byte[] body =
              (answer.get().equals("cut") ? Samples.FINALS : answer.get()).getBytes(UTF_8);
          exchange.sendResponseHeaders(
              answer.get().equals("missing") ? 404 : 200,
              body.length + (answer.get().equals("cut") ? 9 : 0));
          try (OutputStream out = exchange.getResponseBody()) {
            if (!answer.get().equals("slow") || !release.await(30, TimeUnit.SECONDS)) {
              out.write(body);
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    server.start();
    try {
      DataUpdate.Source source =
          DataUpdate.sources()
              .get(1)
              .mirroredAt(List.of(URI.create("http://127.0.0.1:" + server.getAddress().getPort())));
      var update = new DataUpdate(store(), Duration.ofSeconds(2), Map.of());
      var received = new AtomicLong();
      update.fetch(source, (bytes, total) -> received.set(bytes));
      assertEquals(Samples.FINALS.length(), received.get());
      for (String bad :
          List.of(
              "<html>Sorry</html>",
              Samples.C01,
              Samples.FINALS.replace("0.102000", "0.1x2000"),
              "missing",
              "cut",
              "slow")) {
        answer.set(bad);
        assertThrows(IOException.class, () -> update.fetch(source, (bytes, total) -> {}), bad);
        assertEquals(0.102, new SkyData(store()).orientation(62502).orElseThrow().value().x());
      }
    } finally {
      release.countDown();
      server.stop(0);
    }
  }

  private static String finals(int first, int last, int lastMeasured, String x) {
    String row =
        Samples.FINALS.lines().filter(line -> line.contains("62501")).findFirst().orElseThrow();
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            day -> {
              String flag = day > lastMeasured ? "P" : "I";
              return row.substring(0, 7)
                  + day
                  + row.substring(12, 16)
                  + flag
                  + " "
                  + x
                  + row.substring(27, 57)
                  + flag
                  + row.substring(58)
                  + "\n";
            })
        .collect(Collectors.joining());
  }

  @Test
  void filesOfOneSeriesMergeByDateInEitherOrder() throws IOException {
    String all = finals(62000, 62200, 62100, " 0.100000");
    String daily = finals(62090, 62150, 62120, " 0.200000");
    for (List<String> order : List.of(List.of(all, daily), List.of(daily, all))) {
      Files.deleteIfExists(folder.resolve("data/finals2000A.txt"));
      SkyData data = add(order.toArray(String[]::new));
      assertEquals(
          List.of("0.1 false", "0.2 false", "0.2 false", "0.2 true", "0.1 true"),
          Stream.of(62000, 62095, 62110, 62140, 62200)
              .map(day -> data.orientation(day).orElseThrow().value())
              .map(entry -> entry.x() + " " + entry.predicted())
              .toList());
    }
    assertEquals(
        Optional.empty(), add(finals(62220, 62230, 62230, " 0.300000")).orientation(62210));
  }
}
