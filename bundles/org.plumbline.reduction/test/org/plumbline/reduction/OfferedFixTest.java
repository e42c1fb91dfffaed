package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.api.internal.Findings;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.CampaignDomain;
import org.plumbline.reduction.NoisyBook.Miss;
import org.plumbline.reduction.NoisyBook.Truth;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;

/**
 * A fix that is offered loses no result, and takes none further from the truth by more than the
 * standard deviation that it had.
 */
class OfferedFixTest {
  /** Ways to write a book for which a fault carries the remedy. */
  enum Habit {
    ZONE_TIME(NoisyBook.ZENITH_POSITION, FaultCode.CLOCK_DOUBTFUL, book -> delay(book, 3600)),
    GPS_TIME(NoisyBook.MERIDIAN, FaultCode.CLOCK_DOUBTFUL, Habit::gpsTime),
    FROM_FERRO(
        NoisyBook.MERIDIAN,
        FaultCode.SIGN_DOUBTFUL,
        book -> convert(book, BookTable.STATIONS, "longitude", east -> east + 17 + 40 / 60.0)),
    DIRECTIONS_IN_GON(
        NoisyBook.AZIMUTH,
        FaultCode.ANGLES_DOUBTFUL,
        book -> convert(book, BookTable.OBSERVATIONS, "direction_deg", angle -> angle / 0.9)),
    PACKED_ZENITH(
        NoisyBook.ZENITH_POSITION,
        FaultCode.ANGLES_DOUBTFUL,
        book -> convert(book, BookTable.OBSERVATIONS, "zenith_deg", Habit::packed)),
    ASCENSION_IN_HOURS(
        NoisyBook.AZIMUTH,
        FaultCode.PLACE_DOUBTFUL,
        book -> convert(book, BookTable.STARS, "ra_deg", angle -> angle / 15)),
    MILLIMETRES_OF_MERCURY(
        NoisyBook.ZENITH_POSITION,
        FaultCode.PRESSURE_DOUBTFUL,
        book -> convert(book, BookTable.NIGHTS, "pressure_hpa", pressure -> pressure / 1.33322)),
    FAHRENHEIT(
        NoisyBook.ZENITH_POSITION,
        FaultCode.TEMPERATURE_DOUBTFUL,
        book -> convert(book, BookTable.NIGHTS, "temperature_c", celsius -> 1.8 * celsius + 32)),
    NO_AS_A_REASON(
        NoisyBook.THREE_NIGHTS,
        FaultCode.EXCLUSION_DOUBTFUL,
        book -> Books.editor(book).set(GrossError.rows(book).get(7), Fields.EXCLUDE, "no"));

    private final NoisyBook book;
    private final FaultCode code;
    private final Consumer<Campaign> change;

    Habit(NoisyBook book, FaultCode code, Consumer<Campaign> change) {
      this.book = book;
      this.code = code;
      this.change = change;
    }

    private static void delay(Campaign book, double seconds) {
      GrossError.rows(book).forEach(row -> Books.shift(row, seconds));
    }

    /** Only a good longitude in the book can show 18 s. */
    private static void gpsTime(Campaign book) {
      delay(book, 18);
      Books.editor(book).set(book.getStations().get(0), Fields.LONGITUDE, "7.466");
    }

    private static double packed(double degrees) {
      double minutes = degrees % 1 * 60;
      return Math.floor(degrees) + Math.floor(minutes) / 100 + minutes % 1 * 60 / 10_000;
    }

    private static void convert(
        Campaign book, BookTable table, String column, DoubleUnaryOperator change) {
      BookEditor editor = Books.editor(book);
      for (Row row : table.rows(book)) {
        double value = Double.parseDouble(Cells.text(row, table.field(column)));
        editor.set(row, table.field(column), Print.decimal(change.applyAsDouble(value), 9));
      }
    }
  }

  static List<GrossError> places() {
    return GrossError.drawn(2);
  }

  @ParameterizedTest
  @MethodSource("places")
  void afterAGrossError(GrossError place) {
    var failures = new ArrayList<String>();
    for (double size : place.sizes()) {
      Campaign campaign = place.spoil(size);
      harm(place.book(), campaign, Books.reduce(campaign))
          .forEach(failure -> failures.add(size + "″: " + failure));
    }
    assertEquals(List.of(), failures);
  }

  /** Only the night's longitude is wrong, so its pairs for the latitude are as good as any. */
  @Test
  void afterAWrongClockInOneNight() {
    var place = new GrossError(NoisyBook.THREE_NIGHTS, "time", GrossError.Group.NIGHT, 2, 1);
    Campaign campaign = place.spoil(-2.8);
    assertEquals(List.of(), harm(place.book(), campaign, Books.reduce(campaign)));
  }

  @ParameterizedTest
  @EnumSource(Habit.class)
  void afterAHabitOfBooking(Habit habit) {
    Campaign campaign = habit.book.open();
    habit.change.accept(campaign);
    Results before = Books.reduce(campaign);
    assertEquals(List.of(), harm(habit.book, campaign, before));

    List<Fault> offers =
        before.faults().stream()
            .filter(fault -> fault.code() == habit.code && fault.fix() != null)
            .toList();
    assertFalse(offers.isEmpty(), () -> "No fix among " + before.faults());
    Findings.mend(offers.get(0).fix(), Books.editor(campaign));
    Results after = Books.reduce(campaign);
    for (Truth truth : habit.book.truths()) {
      Miss miss = truth.miss(after).orElseThrow();
      assertTrue(miss.isCovered(), truth + " " + miss);
    }
  }

  /** Tries each fix by itself, and also the rejection of all suspects at once. */
  private static List<String> harm(NoisyBook book, Campaign campaign, Results before) {
    var fixes = new ArrayList<Consumer<BookEditor>>();
    List<Decision> suspects =
        before.decisions().stream().filter(one -> !one.rowsToReject().isEmpty()).toList();
    suspects.forEach(one -> fixes.add(editor -> Findings.reject(List.of(one), editor)));
    if (suspects.size() > 1) {
      fixes.add(editor -> Findings.reject(suspects, editor));
    }
    before.faults().stream()
        .map(Fault::fix)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(fix -> fixes.add(editor -> Findings.mend(fix, editor)));
    var failures = new ArrayList<String>();
    for (int i = 0; i < fixes.size(); i++) {
      var domain = new CampaignDomain(campaign);
      domain.edit("Fix", fixes.get(i));
      Results after = Books.reduce(campaign);
      domain.stack().undo();
      for (Truth truth : book.truths()) {
        Optional<Miss> old = truth.miss(before);
        Optional<Miss> now = truth.miss(after);
        if (old.isPresent()
            && now.filter(
                    miss ->
                        miss.error()
                            <= old.get().error() + Math.max(old.get().sigma(), miss.sigma()))
                .isEmpty()) {
          String outcome = now.map(Miss::toString).orElse("nothing");
          failures.add("fix " + i + " takes " + truth + " from " + old.get() + " to " + outcome);
        }
      }
    }
    return failures;
  }
}
