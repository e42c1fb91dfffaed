package org.plumbline.method.camera;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.api.internal.Measuring;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.fixtures.Books;
import org.plumbline.image.file.FitsWriter;
import org.plumbline.image.file.ImageFiles;
import org.plumbline.image.file.StarImage;
import org.plumbline.io.CsvTables;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;

/** From files to the station. */
class FrameTest extends CameraFixture {
  private static final BinaryOperator<String> AS_IT_IS = (table, text) -> text;

  @Test
  void imagesGiveTheStationAndTheirCampaignGivesItAgainWithoutThem() throws IOException {
    Path book = simulated(1, AS_IT_IS);
    Results results = reduce(book);
    assertQuiet(results);
    assertNear(results, 0.3);
    Path file = folder.resolve("kept.campaign");
    Books.save(MEASURING.read(book).campaign(), file);
    assertEquals(results.table().toList(), reduce(file).table().toList());
    assertQuiet(reduce(file));
  }

  @Test
  void aCloudedFrameAndOneOfAnotherFieldAreLeftOutWithTheirPartners() throws IOException {
    Path book = simulated(2, AS_IT_IS);
    Path elsewhere =
        simulated(3, (table, text) -> table.equals("frames") ? text.replace("T21:", "T23:") : text);
    Files.copy(
        elsewhere.resolve("frame03.fits"),
        book.resolve("frame03.fits"),
        StandardCopyOption.REPLACE_EXISTING);
    var random = new Random(1);
    float[] cloud = new float[768 * 512];
    IntStream.range(0, cloud.length)
        .forEach(i -> cloud[i] = (float) (3000 + i / 768 + 50 * random.nextGaussian()));
    FitsWriter.write(
        new StarImage(768, 512, cloud, 65_535, 1, Map.of()), book.resolve("frame02.fits"));
    Results results = reduce(book);
    assertEquals(List.of(), Books.codes(results, Fault.Severity.ERROR));
    Books.assertSays(
        results.faults(),
        Fault.Severity.WARNING,
        "frames.csv:3:4",
        "frame02.fits",
        "clouded",
        "[frame-left-out]");
    Books.assertSays(results.faults(), Fault.Severity.WARNING, "frame03.fits", "another field");
    Books.assertSays(
        results.faults(),
        Fault.Severity.WARNING,
        "frame01.fits has no partner",
        "[set-incomplete]");
    assertEquals(
        List.of("n1/3"), results.sets().filter(SetResult::isSolved).map(SetResult::id).toList());
    assertNear(results, 0.5);
  }

  @Test
  void aDamagedFileFailsAloneAndAWrongDateFailsAll() throws IOException {
    Path book = simulated(4, AS_IT_IS);
    Files.write(
        book.resolve("frame06.fits"),
        Arrays.copyOf(Files.readAllBytes(book.resolve("frame06.fits")), 9000));
    Results results = reduce(book);
    Books.assertSays(
        results.faults(),
        Fault.Severity.ERROR,
        "frames.csv:7:4",
        "frame06.fits",
        "cut off",
        "[frame-failed]");
    assertNear(results, 0.4);
    edit(book, "frames", text -> text.replace("09-06T", "09-07T"));
    Books.assertSays(reduce(book).faults(), Fault.Severity.ERROR, "Neither it nor any other frame");
  }

  @ParameterizedTest
  @CsvSource({
    "UTC, 0, utc, 0",
    "TAI, 37, utc, 0",
    "TT, 69.184, utc, 0",
    "GPS, 18, gps, 0",
    "'', 18, gps, 0",
    "UTC, 0, gps, 1"
  })
  void theHeadersTimeIsTheStartOnItsOwnScale(String scale, double ahead, String clock, int warnings)
      throws IOException {
    Path book = simulated(5, AS_IT_IS);
    double longitude = miss(reduce(book)).x();
    for (List<String> row :
        CsvTables.cells(Files.readString(book.resolve("frames.csv")), ',').subList(1, 7)) {
      var header =
          new HashMap<>(
              Map.of(
                  "EXPTIME",
                  "3",
                  "TIMESYS",
                  "'" + scale + "'",
                  "DATE-OBS",
                  "'"
                      + LocalDateTime.parse(row.get(4)).plusNanos(Math.round((ahead - 1.5) * 1e9))
                      + "'"));
      stamp(book.resolve(row.get(3)), header);
    }
    edit(book, "frames", text -> text.replaceAll("2021-[^,]*", ""));
    edit(book, "nights", text -> text.replace("utc", clock));
    Results results = reduce(book);
    assertEquals(longitude, miss(results).x(), 0.001);
    assertEquals(
        Collections.nCopies(warnings, FaultCode.FRAME_DOUBTFUL),
        Books.codes(results, Fault.Severity.WARNING));
  }

  @Test
  void headersInWholeSecondsAreDoubted() throws IOException {
    Path book = simulated(8, AS_IT_IS);
    for (List<String> row :
        CsvTables.cells(Files.readString(book.resolve("frames.csv")), ',').subList(1, 7)) {
      stamp(
          book.resolve(row.get(3)),
          Map.of("EXPTIME", "0.4", "DATE-OBS", "'" + row.get(4).substring(0, 19) + "'"));
    }
    edit(book, "frames", text -> text.replaceAll("2021-[^,]*", ""));
    Books.assertSays(reduce(book).faults(), Fault.Severity.WARNING, "No DATE-OBS has decimals");
  }

  private static void stamp(Path file, Map<String, String> header) throws IOException {
    StarImage image = ImageFiles.read(file);
    FitsWriter.write(
        new StarImage(image.width(), image.height(), image.pixels(), 0, 1, header), file);
  }

  @Test
  void centroidsFromElsewhereAreIdentified() throws IOException {
    Path book = Books.copy(EXAMPLE, folder, AS_IT_IS);
    List<List<String>> rows =
        CsvTables.cells(Files.readString(book.resolve("observations.csv")), ',');
    Files.delete(book.resolve("observations.csv"));
    Books.write(
        book,
        "centroids",
        CsvTables.text(
            rows.stream()
                .map(
                    row ->
                        Stream.of("file", "x_px", "y_px")
                            .map(name -> row.get(rows.get(0).indexOf(name)))
                            .toList()),
            ','));
    Results results = reduce(book);
    assertQuiet(results);
    assertNear(results, 0.05);
  }

  @Test
  void aChangeOfAMeasuredFramesRowIsNotSilent() throws IOException {
    Results results =
        reduce(
            Books.copy(
                EXAMPLE,
                folder,
                (table, text) ->
                    table.equals("frames") ? text.replaceFirst("T21:00:08", "T21:00:09") : text));
    Books.assertSays(results.faults(), Fault.Severity.WARNING, "frames.csv:2:5", "they hold");
  }

  @Test
  void aNightInOneSetIsSplitIntoPairs() throws IOException {
    String frames =
        "night,set,file,time,face,tilt_x_arcsec,tilt_y_arcsec\n"
            + IntStream.range(0, 27)
                .mapToObj(
                    i ->
                        "n1,all,f"
                            + i
                            + ".fits,22:"
                            + (10 + i)
                            + ":07,"
                            + (i % 4 < 2 ? "I" : "II")
                            + ",0,0\n")
                .collect(Collectors.joining());
    Results results = reduce(simulated(6, (table, text) -> table.equals("frames") ? frames : text));
    assertQuiet(results);
    assertEquals(13, results.sets().filter(SetResult::isSolved).count());
    assertNear(results, 0.12);
  }

  @Test
  void measuringCanBeCancelledAndASimulationSparesRealFrames() throws IOException {
    Path book = simulated(7, AS_IT_IS);
    assertThrows(
        CancellationException.class,
        () ->
            new Measuring(
                    EXTENSIONS,
                    Books.DATA,
                    (done, total) -> {
                      throw new CancellationException();
                    })
                .read(book));
    Files.writeString(book.resolve("frame04.fits"), "mine");
    assertThrows(
        IOException.class,
        () -> MEASURING.simulate(Books.campaign(EXAMPLE), book, 1, 1, Books.outputs()));
    assertEquals("mine", Files.readString(book.resolve("frame04.fits")));
  }
}
