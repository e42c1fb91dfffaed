package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.planning.Scenario;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.Clocks;
import org.plumbline.reduction.stochastic.Source;

/** Parameters that belong to an instrument over several nights, on simulated books. */
class SharedParameterTest {
  private static final double FLEXURE = 2.5;

  private static Campaign exact(String method, double hours, int nights) {
    return Books.simulate(
        Books.programme(method, 47, Clocks.UTC, hours),
        new Scenario(1, Double.NaN, Double.NaN, 0, 0, 0, 0, 0, 0, nights, 1));
  }

  /** A tube that sags reads z − b sin z. */
  private static Campaign bent(Campaign book) {
    for (Row row : BookTable.OBSERVATIONS.rows(book)) {
      double reading = Numbers.parse(((Observation) row).getZenithDeg());
      ((Observation) row)
          .setZenithDeg(Print.decimal(reading - FLEXURE / 3600 * sin(reading * DEGREE), 9));
    }
    return book;
  }

  @ParameterizedTest
  @CsvSource({"1, night, S 2015-10-10", "3, instrument, (unnamed)"})
  void flexureIsFoundWhereTheGeometryAllows(int nights, String scope, String id) {
    Results results = Books.reduce(bent(exact("zenith-latitude", 3, nights)));
    assertEquals(FLEXURE, Books.value(results, scope, id, "flexure"), 0.01);
    assertEquals(47, Books.value(results, "station", "S", "latitude"), 0.003 / 3600);
    assertEquals(List.of(), Books.codes(results, Fault.Severity.WARNING));
  }

  @Test
  void aGivenFlexureIsApplied() {
    Campaign book = bent(exact("zenith-latitude", 1, 1));
    Night night = book.getNights().get(0);
    String star = night.getObservations().get(0).getStar().getName();
    night.getObservations().removeIf(row -> !row.getStar().getName().equals(star));
    Results held = Books.reduce(book);
    assertTrue(abs(Books.value(held, "station", "S", "latitude") - 47) > 0.5 / 3600);
    assertTrue(
        Books.find(held, "station", "S", "latitude")
            .orElseThrow()
            .errors()
            .shares()
            .containsKey(Source.Kind.CONSTANT));
    BookEditor editor = Books.editor(book);
    editor.setExtra(
        editor.named(BookTable.INSTRUMENTS, "T4"), "flexure_arcsec", String.valueOf(FLEXURE));
    editor.set(night, Fields.NIGHT_INSTRUMENT, "T4");
    assertEquals(47, Books.value(Books.reduce(book), "station", "S", "latitude"), 0.003 / 3600);
  }

  @Test
  void aNightOfOnePairTakesTheScrewFromTheOthers() throws IOException {
    Campaign book = Books.campaign("horrebow-talcott");
    Results alone = Books.reduce(book);
    var operations = new RowOperations(Books.editor(book));
    var second = (Night) operations.duplicate(book.getNights().get(0));
    List.copyOf(second.getSets()).stream().skip(1).forEach(operations::delete);
    Results results = Books.reduce(book);
    assertEquals(List.of(), Books.codes(results, Fault.Severity.ERROR));
    assertEquals(
        Books.value(alone, "night", "n1", "screw"),
        results.parameters().get(0).estimate().value() / ARCSECOND,
        0.001);
    assertEquals(
        Books.value(alone, "night", "n1", "latitude"),
        Books.value(results, "night", second.getName(), "latitude"),
        0.003 / 3600);
  }
}
