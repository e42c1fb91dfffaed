package org.plumbline.method.camera;

import static java.lang.Math.cos;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.internal.Measuring;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.fixtures.Books;
import org.plumbline.image.match.Point;
import org.plumbline.model.Campaign;
import org.plumbline.plugins.Extensions;
import org.plumbline.plugins.Offer;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.Results;

/**
 * The example zenith-camera, whose centroids come from frames that ERFA simulated, and books made
 * of it.
 */
abstract class CameraFixture {
  static final String EXAMPLE = "zenith-camera";
  static final double LATITUDE = 46.877083;
  static final double LONGITUDE = 7.465222;

  static final Extensions EXTENSIONS =
      new Extensions(
          new Offer.Source() {
            @Override
            public <S> List<Offer<S>> offers(Class<S> type) {
              return Stream.of(new ZenithCamera(), new FrameMeasurer(), new TiltmeterRule())
                  .filter(type::isInstance)
                  .map(service -> new Offer<S>("", "1.0.0", 0, () -> type.cast(service)))
                  .toList();
            }

            @Override
            public Reducer reducer() {
              return Books.REDUCER;
            }
          },
          List.of(),
          Map.of());

  static final Measuring MEASURING = new Measuring(EXTENSIONS, Books.DATA, Progress.NONE);

  @TempDir protected Path folder;

  static Results reduce(Path book) throws IOException {
    return new OpenBook(MEASURING.read(book), EXTENSIONS, Books.DATA).results(Progress.NONE);
  }

  /**
   * The example's sky as images, seen from the true station. The book's station is then moved by
   * 4′.
   */
  Path simulated(long seed, BinaryOperator<String> change) throws IOException {
    Path book = folder.resolve("book" + seed);
    Campaign campaign =
        Books.read(
                Books.copy(
                    EXAMPLE,
                    folder.resolve("source"),
                    (table, text) ->
                        change.apply(
                            table,
                            text.replace("46.88402744,7.45411089", LATITUDE + "," + LONGITUDE))))
            .campaign();
    MEASURING.simulate(campaign, book, seed, 1, Books.outputs());
    edit(book, "stations", text -> text.replace(LATITUDE + "," + LONGITUDE, "46.94,7.40"));
    return book;
  }

  static void edit(Path book, String table, UnaryOperator<String> change) throws IOException {
    Path file = book.resolve(table + ".csv");
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  /** Arcseconds on the sky. */
  static Point miss(Results results) {
    return new Point(
        (Books.value(results, "night", "n1", "longitude") - LONGITUDE)
            * 3600
            * cos(LATITUDE * DEGREE),
        (Books.value(results, "night", "n1", "latitude") - LATITUDE) * 3600);
  }

  static void assertNear(Results results, double arcseconds) {
    assertTrue(miss(results).squared() < arcseconds * arcseconds, miss(results)::toString);
  }

  static void assertQuiet(Results results) {
    assertEquals(List.of(), results.faults().stream().filter(fault -> !fault.isNote()).toList());
  }
}
