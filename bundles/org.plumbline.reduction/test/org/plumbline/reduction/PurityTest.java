package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.api.internal.Findings;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Sexagesimal;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.CampaignDomain;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.adjustment.NightCache;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.Results;

/** After any edits and undos, a reduction with a cache gives exactly what a fresh one gives. */
class PurityTest {
  /** A book as the workbench keeps it: with a command stack, one reader and one cache. */
  private static final class Workbench {
    private final Campaign campaign;
    private final CampaignDomain domain;
    private final SnapshotReader reader = new SnapshotReader(Books.METHODS);
    private final NightCache cache = new NightCache();
    private final List<String> history = new ArrayList<>();
    private Results results;

    Workbench(String book) throws IOException {
      campaign = Books.campaign(book);
      domain = new CampaignDomain(campaign);
      reduce();
    }

    void edit(String label, Consumer<BookEditor> edit) {
      domain.edit(label, edit);
      changed(label);
    }

    void undo() {
      domain.stack().undo();
      changed("undo");
    }

    private void changed(String label) {
      history.add(label);
      domain.affectedNights().forEach(reader::forget);
    }

    void reduce() {
      results = Books.REDUCER.reduce(reader.read(campaign), Books.DATA, cache, Progress.NONE);
    }

    void assertFresh() {
      reduce();
      Outcome.assertIdentical(Books.reduce(campaign), results, history.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"noisy-three-nights, 1, 20", "talcott-two-nights, 3, 15", "longitude-signals, 4, 4"})
  void randomEditsAndUndos(String book, long seed, int steps) throws IOException {
    var random = new Random(new Random(seed).nextLong());
    var bench = new Workbench(book);
    Results first = bench.results;
    for (int step = 0; step < steps; step++) {
      if (bench.domain.stack().canUndo() && random.nextInt(3) == 0) {
        bench.undo();
      } else {
        editAtRandom(bench, random);
      }
      bench.assertFresh();
    }
    while (bench.domain.stack().canUndo()) {
      bench.undo();
    }
    bench.reduce();
    assertEquals(first.table().toList(), bench.results.table().toList());
  }

  /** The second night has one set, which needs the screw value that the first night gives. */
  @Test
  void aNightRecoversWhenTheOneItDependsOnReturns() throws IOException {
    var bench = new Workbench("talcott-two-nights");
    Results first = bench.results;
    List<Observation> rows = bench.campaign.getNights().get(0).getObservations();
    bench.edit("exclude n1", editor -> rows.forEach(row -> exclude(editor, row)));
    bench.assertFresh();
    assertNotEquals(first.table().toList(), bench.results.table().toList());
    bench.undo();
    bench.assertFresh();
    Outcome.assertIdentical(first, bench.results, "after the undo");
  }

  /** Without this, the other tests would pass with a cache that keeps nothing. */
  @Test
  void anEditLeavesTheOtherNightsInTheCache() throws IOException {
    var bench = new Workbench("noisy-three-nights");
    Results first = bench.results;
    Observation row = GrossError.rows(bench.campaign).get(0);
    bench.edit("shift", editor -> GrossError.add(editor, row, "time", 0.1));
    bench.assertFresh();
    assertSame(first.nights().get(2).review(), bench.results.nights().get(2).review());
  }

  private static void editAtRandom(Workbench bench, Random random) {
    List<Observation> rows = GrossError.rows(bench.campaign);
    int chosen = random.nextInt(rows.size());
    Observation pointing = rows.get(chosen);
    Night night = (Night) pointing.eContainer();
    GrossError.Group group = GrossError.Group.values()[random.nextInt(4)];
    List<Observation> around = group.around(pointing);
    double size = Math.pow(10, 4 * random.nextDouble() - 1);
    String at = " at the " + group + " of row " + chosen + ", " + size;
    String column = random.nextBoolean() ? "time" : "level_arcsec";
    switch (random.nextInt(11)) {
      case 0, 1, 2 ->
          bench.edit(
              column + at,
              editor -> around.forEach(row -> GrossError.add(editor, row, column, size)));
      case 3, 4 ->
          bench.edit("exclude" + at, editor -> around.forEach(row -> exclude(editor, row)));
      case 5 -> bench.edit("exclude the night" + at, editor -> exclude(editor, night));
      case 6 -> bench.edit("reject", editor -> Findings.reject(bench.results.decisions(), editor));
      case 7 ->
          bench.edit(
              "latitude" + at, editor -> move(editor, night.getStation(), Fields.LATITUDE, size));
      case 8 ->
          bench.edit(
              "star's place" + at,
              editor -> move(editor, pointing.getStar(), Fields.STAR_DEC, size));
      case 9 ->
          bench.edit(
              "temperature" + at,
              editor -> editor.set(night, Fields.TEMPERATURE, Print.decimal(size % 20, 1)));
      default -> {
        String setting = random.nextBoolean() ? "level_error_arcsec" : "night_error_arcsec";
        bench.edit(
            setting + at,
            editor ->
                editor.set(
                    editor.named(BookTable.SETTINGS, setting),
                    Fields.VALUE,
                    Print.decimal(size % 1, 2)));
      }
    }
  }

  private static void exclude(BookEditor editor, Row row) {
    editor.set(row, BookTable.of(row).field(Fields.EXCLUDE.name()), "cloud");
  }

  private static void move(BookEditor editor, Row row, Field field, double arcseconds) {
    double degrees = Sexagesimal.degrees(Cells.text(row, field), "NS", false);
    editor.set(row, field, Print.decimal(degrees + arcseconds / 3600, 9));
  }
}
