package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.api.internal.Findings;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.Results;

/**
 * Stated errors against true ones where the noise does not follow the error model. The faultless
 * book comes from ERFA, and the noise is added here to its cells, so no method's condition takes
 * part in making it. docs/errors.md gives the printed figures.
 */
class RealisticNoiseTest {
  private static final int BOOKS = 300;
  private static final double LATITUDE = 46.877083;
  private static final double LONGITUDE = 7.465222;

  /**
   * How the observations fall short; angles are arcseconds, and each is drawn anew for each book.
   *
   * @param noise the pointings scatter up to this many times as much as the model says
   * @param set the tilt of each set has an error of up to this
   * @param night so has that of each night, for each method
   * @param slips the share of pointings that are 6″ to 15″ too large
   */
  private record Habit(
      int sets, int nights, double noise, double set, double night, double slips) {}

  static Stream<Arguments> habits() {
    return Stream.of(
        Arguments.of("four sets, 1 to 3 times the model's noise", new Habit(4, 1, 3, 0, 0.25, 0)),
        Arguments.of("0 to 0.8″ common to a set", new Habit(12, 1, 1, 0.8, 0.25, 0)),
        Arguments.of("one night, 0 to 0.3″ common to it", new Habit(12, 1, 1, 0, 0.3, 0)),
        Arguments.of("two nights, 0 to 0.3″ common to each", new Habit(12, 2, 1, 0, 0.3, 0)),
        Arguments.of("all of these, with twelve sets a night", new Habit(12, 2, 3, 0.8, 0.3, 0)),
        Arguments.of("3% slips of one sign, rejected", new Habit(12, 2, 1, 0, 0.3, 0.03)));
  }

  private static Campaign noisy(Campaign exact, Habit habit, Random random) {
    Campaign book = EcoreUtil.copy(exact);
    book.getNights().subList(habit.nights(), book.getNights().size()).clear();
    double noise = Math.pow(habit.noise(), random.nextDouble());
    double ofSet = habit.set() * random.nextDouble();
    double ofNight = habit.night() * random.nextDouble();
    Map<Object, Double> drawn = new HashMap<>();
    ToDoubleFunction<Object> common =
        key -> drawn.computeIfAbsent(key, any -> random.nextGaussian());
    for (Night night : book.getNights()) {
      night
          .getObservations()
          .removeIf(row -> Integer.parseInt(row.getSet().getName()) > habit.sets());
      for (Observation row : night.getObservations()) {
        String method = row.getSet().getMethod();
        double slip = random.nextDouble() < habit.slips() ? random.nextDouble(6, 15) : 0;
        double offset =
            0.15 * common.applyAsDouble(List.of(row.getStar(), method))
                + slip
                + noise * modelError(row) * random.nextGaussian();
        double tilt =
            ofSet * common.applyAsDouble(row.getSet())
                + ofNight * common.applyAsDouble(List.of(night, method));
        row.setOffsetArcsec(Print.decimal(Numbers.parse(row.getOffsetArcsec()) + offset, 3));
        row.setLevelArcsec(Print.decimal(Numbers.parse(row.getLevelArcsec()) + tilt, 3));
      }
    }
    return book;
  }

  /** Niethammer's errors with the default constants, in arcseconds. */
  private static double modelError(Observation row) {
    double declination = Numbers.parse(row.getStar().getDecDeg()) * DEGREE;
    if (declination > 85 * DEGREE) {
      return 15 * 3.0 / 60 / sqrt(2);
    }
    boolean meridian = row.getSet().getMethod().equals("doellen");
    double speed =
        meridian
            ? cos(declination)
            : sqrt(Math.pow(sin(LATITUDE * DEGREE), 2) - Math.pow(sin(declination), 2));
    return 15 * hypot(0.04 * speed, 2.6 / 60);
  }

  private static void assertCalibrated(String what, List<Double> ratios) {
    double rms = sqrt(ratios.stream().mapToDouble(ratio -> ratio * ratio).average().orElseThrow());
    double beyond =
        ratios.stream().filter(ratio -> abs(ratio) > 3).count() / (double) ratios.size();
    System.out.println(
        "Calibration, "
            + what
            + ": "
            + ratios.size()
            + " values, rms "
            + Print.decimal(rms, 2)
            + ", "
            + Print.decimal(100 * beyond, 1)
            + "% beyond 3 errors");
    assertTrue(rms > 0.8 && rms < 1.25 && beyond < 0.03, what);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("habits")
  void stationErrorsAreTrue(String what, Habit habit) throws IOException {
    Campaign exact = Books.campaign("calibration");
    var random = new Random(1);
    var ratios = new ArrayList<Double>();
    for (int i = 0; i < BOOKS; i++) {
      Campaign book = noisy(exact, habit, random);
      if (habit.slips() > 0) {
        Findings.reject(Books.reduce(book).decisions(), Books.editor(book));
      }
      Results results = Books.reduce(book);
      ratios.add(
          (Books.value(results, "station", "Hill", "latitude") - LATITUDE)
              / Books.sigma(results, "station", "Hill", "latitude"));
      ratios.add(
          (Books.value(results, "station", "Hill", "longitude") - LONGITUDE)
              / Books.sigma(results, "station", "Hill", "longitude"));
    }
    assertCalibrated(what, ratios);
  }

  @Test
  void linkErrorsAreTrueWhateverTheBookSaysOfItsDifferences() throws IOException {
    Campaign book = Books.campaign("grid-network");
    List<Long> truths =
        book.getDifferences().stream()
            .map(row -> Math.round(Numbers.parse(row.getDifferenceS())))
            .toList();
    var random = new Random(1);
    var ratios = new ArrayList<Double>();
    for (int i = 0; i < BOOKS; i++) {
      double sigma = 0.01 * Math.pow(4, random.nextDouble(-0.5, 1));
      int slipped = random.nextInt(2 * truths.size());
      for (int row = 0; row < truths.size(); row++) {
        book.getDifferences()
            .get(row)
            .setDifferenceS(
                Print.decimal(
                    truths.get(row) + sigma * random.nextGaussian() + (row == slipped ? 1 : 0), 4));
      }
      for (NetworkResult.Difference link : Books.reduce(book).network().links()) {
        Estimate found = link.estimates().get(0);
        ratios.add(Math.IEEEremainder(found.value() / SECOND, 168) * SECOND / found.sigma());
      }
    }
    assertCalibrated(
        "differences with 0.5 to 4 times their stated error, and a slip in every other book",
        ratios);
  }

  @Test
  void booksThatFollowTheModelAreRarelyWarnedOf() throws IOException {
    Campaign exact = Books.campaign("calibration");
    var random = new Random(2);
    long warned =
        Stream.generate(() -> noisy(exact, new Habit(12, 2, 1, 0, 0.2, 0), random))
            .limit(BOOKS)
            .filter(book -> Books.reduce(book).faults().stream().anyMatch(fault -> !fault.isNote()))
            .count();
    System.out.println(
        "Calibration, " + warned + " of " + BOOKS + " faultless books get a warning");
    assertTrue(warned <= 0.03 * BOOKS);
  }
}
