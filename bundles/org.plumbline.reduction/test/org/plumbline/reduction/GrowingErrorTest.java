package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.fixtures.Books;
import org.plumbline.reduction.NoisyBook.Miss;
import org.plumbline.reduction.NoisyBook.Truth;
import org.plumbline.reduction.result.Results;

/**
 * As a gross error grows from nothing to degrees, in a group that others check, every result stays
 * within four stated standard deviations of the truth.
 */
class GrowingErrorTest {
  static List<GrossError> places() {
    return GrossError.drawn(1);
  }

  @ParameterizedTest
  @EnumSource(NoisyBook.class)
  void withoutAGrossError(NoisyBook book) {
    Results results = Books.reduce(book.open());
    for (Truth truth : book.truths()) {
      Miss miss = truth.miss(results).orElseThrow();
      assertTrue(miss.isCovered(), truth + " " + miss);
    }
  }

  @ParameterizedTest
  @MethodSource("places")
  void theStatedErrorCoversTheTrueOne(GrossError place) {
    var failures = new ArrayList<String>();
    for (double size : place.sizes()) {
      Results results = Books.reduce(place.spoil(size));
      for (Truth truth : place.book().truths()) {
        Optional<Miss> miss = truth.miss(results);
        if (miss.filter(Miss::isCovered).isEmpty()) {
          failures.add(size + "″: " + truth + " " + miss.map(Miss::toString).orElse("is missing"));
        }
      }
    }
    assertEquals(List.of(), failures);
  }
}
