package org.plumbline.io;

import static java.lang.Math.abs;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.internal.DataImport;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.NotationException;
import org.plumbline.fixtures.Books;
import org.plumbline.fixtures.Samples;
import org.plumbline.io.gsi.GsiFile;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.Fields;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.reduction.result.Results;

/**
 * Seeded damage to good input. A parser may refuse it with its own kind of message, and nothing
 * else.
 */
class FuzzTest {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "-",
          "−",
          ".",
          ",",
          ":",
          ";",
          "\"",
          "'",
          "\n",
          "\r",
          "\t",
          "0",
          "9",
          "60",
          "999999999999",
          "e",
          "E9",
          "s",
          "S",
          "h",
          "°",
          "″",
          "/",
          "T",
          "Z",
          "+",
          "*",
          "<",
          "&",
          "#",
          "\0",
          "٣",
          "\ud83d\ude00");

  private interface Parser {
    void parse(String text) throws IOException;
  }

  @TempDir private Path folder;

  private static void fuzz(List<String> seeds, int rounds, Parser parser) {
    var random = new Random(Long.getLong("fuzz.seed", 1));
    int refused = 0;
    int all = rounds * Integer.getInteger("fuzz.factor", 1);
    for (int round = 0; round < all; round++) {
      var text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            random.nextInt(20) == 0 ? text.length() : at + random.nextInt(3),
            PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        parser.parse(new String(text.toString().getBytes(UTF_8), UTF_8));
      } catch (NotationException | IOException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("Crashed on: " + text, e);
      }
    }
    assertTrue(refused > 0 && refused < all, "refused " + refused + " of " + all);
  }

  @Test
  void angles() {
    fuzz(
        List.of("47 22 38.5", "-47°22′38″5", "1h05m21.39s W", "1e2"),
        30_000,
        text -> assertTrue(abs(Fields.LONGITUDE.number(text)) <= 360, text));
  }

  @Test
  void timesAndDates() {
    fuzz(
        List.of("21:21:34.732", "2026-09-14T20:09:18.3+02:00", "2016-12-31T23:59:60Z"),
        30_000,
        text -> assertEquals(43200.5, ClockReading.parse(text).seconds(), 43200.5, text));
    fuzz(
        List.of("1927-08-30", "30 Aug 1927", "13/04/1927"),
        10_000,
        text -> assertEquals(5000, Dates.parse(text).getYear(), 5000, text));
  }

  @Test
  void instrumentFiles() {
    fuzz(
        List.of(Samples.GSI),
        10_000,
        text ->
            GsiFile.parse("f", text.lines().iterator())
                .forEach(reading -> assertFalse(abs(reading.zenith()) > 360, text)));
  }

  @Test
  void earthOrientationAndCatalogues() {
    var store = new DataFolder(folder.resolve("data"));
    fuzz(
        List.of(
            Samples.LEAPS,
            Samples.C04_14,
            Samples.C04_20,
            Samples.FINALS,
            Samples.C01,
            Samples.HIPPARCOS,
            Samples.BRIGHT),
        1500,
        text -> DataImport.add(store, Files.writeString(folder.resolve("file"), text)));
  }

  @Test
  void tablesAllTheWayToResults() throws IOException {
    Path source = Books.FIXTURES.resolve("frozen/version-1");
    for (RawTable table : BookFiles.read(source, List.of()).tables()) {
      Files.copy(Path.of(table.file()), folder.resolve(table.name() + ".csv"));
    }
    for (String table : List.of("stations", "nights", "observations", "signals", "differences")) {
      Path file = folder.resolve(table + ".csv");
      String good = Files.readString(file);
      fuzz(
          List.of(good),
          250,
          text -> {
            Files.writeString(file, text);
            Input input = Books.read(folder);
            use(input.campaign());
            if (input.faults().stream().anyMatch(Fault::isError)) {
              throw new IOException(input.faults().toString());
            }
          });
      Files.writeString(file, good);
    }
  }

  @Test
  void campaignFiles() throws IOException {
    fuzz(
        List.of(Files.readString(Books.FIXTURES.resolve("frozen/version-1.campaign"))),
        1500,
        text -> use(CampaignFile.load(Files.writeString(folder.resolve("x.campaign"), text))));
  }

  /** Whatever was read can be saved, and reduced to numbers or to messages. */
  private static void use(Campaign campaign) {
    CampaignFile.checksum(campaign);
    Results results = Books.reduce(campaign);
    results.faults().forEach(fault -> assertFalse(fault.toString().isEmpty()));
    results
        .lines()
        .forEach(line -> assertTrue(Double.isFinite(line.estimate().value()), line.toString()));
  }
}
