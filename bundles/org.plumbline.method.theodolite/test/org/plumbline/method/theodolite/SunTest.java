package org.plumbline.method.theodolite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Limb;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.planning.Programme;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.Clocks;

class SunTest {
  private static Results with(String column, String text) throws IOException {
    Campaign book = Books.campaign("sun");
    BookEditor editor = Books.editor(book);
    Observation row = book.getNights().get(0).getObservations().get(0);
    editor.set(
        row,
        column.equals("limb") ? AddedFields.field(Limb.COLUMN) : Fields.OBSERVATION_STAR,
        text);
    return Books.reduce(book);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sun",
        "sun-south",
        "sun-mean-clock",
        "meridian-south",
        "meridian-transit",
        "zinger-pewzow-astrolabe",
        "altitudes-south"
      })
  void aCleanBookHasNoWarning(String name) throws IOException {
    assertEquals(
        List.of(),
        Books.messages(Books.reduce(Books.campaign(name)).faults(), Fault.Severity.WARNING));
  }

  @Test
  void aLimbThatSaysNothingGetsAWarning() throws IOException {
    assertEquals(
        List.of(Limb.COLUMN.name()),
        with("limb", "").decisions().stream().map(one -> one.slip().column()).toList());
    assertEquals(
        List.of(Limb.COLUMN.name()),
        with("limb", "Left").decisions().stream().map(one -> one.slip().column()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Moon", "the moon", "JUPITER", "Mond"})
  void otherBodiesAreRefusedAsSuch(String name) throws IOException {
    List<Fault> errors =
        with("star", name).faults().stream()
            .filter(fault -> fault.code() == FaultCode.BODY_REFUSED)
            .toList();
    assertEquals(1, errors.size());
    assertTrue(
        errors.get(0).message().endsWith("corrected for parallax and limb."),
        errors.get(0).message());
  }

  @Test
  void aDateThatIsNotTheLocalOneIsPointedOut() throws IOException {
    Books.assertSays(
        Books.reduce(Books.campaign("sun-south")).faults(),
        Fault.Severity.NOTE,
        "observed on 2003-01-15 by local time",
        "write 2003-01-13");
  }

  @Test
  void aPlannedDayOfAzimuthsReducesWithoutAFault() {
    for (int latitude : new int[] {-10, -41}) {
      Results results =
          Books.reduce(
              Books.simulate(
                  Books.programme(
                      "azimuth,zenith-latitude" + Books.BY_DAY, latitude, Clocks.UTC, 10),
                  1,
                  0));
      assertEquals(List.of(), Books.messages(results.faults(), Fault.Severity.ERROR));
    }
  }

  @Test
  void limbsThatContradictAreNamed() throws IOException {
    Campaign book = Books.campaign("sun");
    book.getNights()
        .get(0)
        .getObservations()
        .forEach(row -> Books.editor(book).set(row, AddedFields.field(Limb.COLUMN), ""));
    Results results = Books.reduce(book);
    Books.assertFault(results, Fault.Severity.ERROR, FaultCode.SET_SCATTERS, "set d1/");
    Books.assertFault(results, Fault.Severity.WARNING, FaultCode.METHOD_WARNS, "set d1/1");
  }

  @Test
  void aMethodForStarsRefusesTheSun() throws IOException {
    Campaign book = Books.campaign("meridian-transit");
    Books.editor(book)
        .set(book.getNights().get(0).getObservations().get(0), Fields.OBSERVATION_STAR, "Sun");
    Books.assertSays(Books.reduce(book).faults(), Fault.Severity.ERROR, "does not take the Sun");
  }

  @Test
  void aDayIsPlannedWhileTheSunIsHighAndWarnsOfTheFilter() {
    Programme day = Books.plan("azimuth,doellen" + Books.BY_DAY, 47, Clocks.UTC, 24);
    assertTrue(day.warnings().get(0).startsWith("Never sight the Sun without a solar filter"));
    assertTrue(day.warnings().get(1).contains("doellen does not take the Sun"));
    // On 10 October the Sun culminates at 11:17 UTC there, and is above 15° for 7 h 56 min.
    assertEquals(7.32, day.begin() / 3600, 0.1);
    assertEquals(15.25, day.end() / 3600, 0.1);
  }
}
