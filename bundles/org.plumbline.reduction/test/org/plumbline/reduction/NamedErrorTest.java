package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plumbline.api.internal.Findings;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.reduction.GrossError.Group;
import org.plumbline.reduction.NoisyBook.Miss;
import org.plumbline.reduction.NoisyBook.Truth;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;

/**
 * Gross errors in simulated books that something else could be taken for. Each is left out alone.
 */
class NamedErrorTest {
  private static void add(Campaign book, Group group, int line, String column, double arcseconds) {
    group
        .around(GrossError.rows(book).get(line - 2))
        .forEach(row -> GrossError.add(Books.editor(book), row, column, arcseconds));
  }

  /** The results are nearly as good as without the errors, and no other cause is named. */
  private static void assertLeftOut(NoisyBook clean, Campaign book, String... entries) {
    Results results = Books.reduce(book);
    assertEquals(
        Set.of(entries),
        results.decisions().stream()
            .filter(Decision::isLeftOut)
            .map(one -> one.family() + " " + one.source().line())
            .collect(Collectors.toSet()));
    assertEquals(
        List.of(), results.nights().stream().flatMap(night -> night.readings().stream()).toList());
    for (Truth truth : clean.truths()) {
      Miss miss = truth.miss(results).orElseThrow();
      assertTrue(miss.isCovered(), miss::toString);
      assertTrue(
          miss.sigma() < 2 * truth.miss(Books.reduce(clean.open())).orElseThrow().sigma(),
          miss::toString);
    }
  }

  @Test
  void aDirectionThatIsHalfATurnOff() {
    for (int line = 14; line <= 17; line++) {
      Campaign book = NoisyBook.AZIMUTH.open();
      add(book, Group.POINTING, line, "direction_deg", 180 * 3600);
      assertLeftOut(NoisyBook.AZIMUTH, book, "POINTING " + line);
    }
  }

  @Test
  void aSetTenMinutesLateIsNoWrongLatitude() {
    Campaign book = NoisyBook.MERIDIAN.open();
    add(book, Group.SET, 33, "time", 600 * 15);
    assertLeftOut(NoisyBook.MERIDIAN, book, "SET 26");
  }

  @Test
  void twoErrorsAreNoLargerVarianceAndNoOtherScrewValue() {
    Campaign book = NoisyBook.TALCOTT.open();
    add(book, Group.STAR, 3, "micrometer_rev", -20);
    add(book, Group.POINTING, 30, "micrometer_rev", 40);
    assertLeftOut(NoisyBook.TALCOTT, book, "SET 2", "POINTING 30");
  }

  @Test
  void whereHalfOfTheSetsAreLateRejectionDoesNotPickOneHalf() {
    Campaign book = NoisyBook.MERIDIAN.open();
    List<Observation> rows = GrossError.rows(book);
    List<String> sets = rows.stream().map(row -> row.getSet().getName()).distinct().toList();
    List<String> four = sets.subList(0, 4);
    book.getNights()
        .get(0)
        .getObservations()
        .removeIf(row -> !four.contains(row.getSet().getName()));
    GrossError.rows(book).stream()
        .filter(row -> four.indexOf(row.getSet().getName()) > 1)
        .forEach(row -> Books.shift(row, 1));
    Findings.reject(Books.reduce(book).decisions(), Books.editor(book));
    Miss miss = Truth.LONGITUDE.miss(Books.reduce(book)).orElseThrow();
    assertTrue(miss.isCovered(), miss::toString);
  }

  @Test
  void aRowBesideAWrongSetDoesNotTakeItsStarWithIt() {
    Campaign book = NoisyBook.TALCOTT.open();
    add(book, Group.SET, 57, "level_arcsec", 50);
    add(book, Group.POINTING, 15, "time", -600 * 15);
    assertLeftOut(NoisyBook.TALCOTT, book, "SET 50", "POINTING 15");
  }
}
