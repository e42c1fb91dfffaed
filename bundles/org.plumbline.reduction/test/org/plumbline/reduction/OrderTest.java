package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;

/** The order of nights and stations, and the number of threads, change no result. */
class OrderTest {
  /** As a share of a standard deviation. */
  private static final double ROUNDING = 1e-6;

  /** The last bits of an angle, in radians. */
  private static final double LAST_BITS = 1e-14;

  /** What is done to a book first. */
  enum Variant {
    AS_IT_IS,
    /** A gross error in a pointing and in a night, and a moderate one in a set. */
    SPOILT,
    WITHOUT_DATUM
  }

  /** A book to reduce. */
  record Case(String book, Variant variant) {
    Campaign open() throws IOException {
      Campaign campaign = Books.campaign(book);
      BookEditor editor = Books.editor(campaign);
      if (variant == Variant.SPOILT) {
        List<Observation> rows = GrossError.rows(campaign);
        GrossError.add(editor, rows.get(rows.size() / 2), "time", 150);
        GrossError.Group.SET
            .around(rows.get(0))
            .forEach(row -> GrossError.add(editor, row, "time", 4));
        GrossError.Group.NIGHT
            .around(rows.get(rows.size() - 1))
            .forEach(row -> GrossError.add(editor, row, "time", 45));
      } else if (variant == Variant.WITHOUT_DATUM) {
        campaign.getStations().forEach(row -> editor.set(row, Fields.LONGITUDE_FIXED, ""));
      }
      return campaign;
    }
  }

  static List<Case> cases() {
    return List.of(
        new Case("noisy-three-nights", Variant.SPOILT),
        new Case("talcott-two-nights", Variant.AS_IT_IS),
        new Case("alpine-profile", Variant.SPOILT),
        new Case("longitude-signals", Variant.SPOILT),
        new Case("longitude-signals", Variant.WITHOUT_DATUM),
        new Case("grid-network", Variant.WITHOUT_DATUM),
        new Case("geoid", Variant.AS_IT_IS));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theOrderChangesNothing(Case one) throws IOException {
    Campaign campaign = one.open();
    Results expected = Books.reduce(campaign);
    ECollections.reverse(campaign.getNights());
    ECollections.reverse(campaign.getStations());
    assertEquivalent(expected, Books.reduce(campaign));
    var random = new Random(1);
    shuffle(campaign.getNights(), random);
    shuffle(campaign.getStations(), random);
    assertEquivalent(expected, Books.reduce(campaign));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theThreadsChangeNothing(Case one) throws IOException {
    Campaign campaign = one.open();
    Outcome.assertIdentical(reduce(campaign, 1), reduce(campaign, 7), "7 threads");
  }

  /** A parallel stream runs in the pool of the task that starts it. */
  private static Results reduce(Campaign campaign, int threads) {
    var pool = new ForkJoinPool(threads);
    try {
      return CompletableFuture.supplyAsync(() -> Books.reduce(campaign), pool).join();
    } finally {
      pool.shutdown();
    }
  }

  private static <T> void shuffle(EList<T> rows, Random random) {
    var order = new ArrayList<>(rows);
    Collections.shuffle(order, random);
    ECollections.setEList(rows, order);
  }

  private static void assertEquivalent(Results expected, Results actual) {
    assertEquals(decisions(expected), decisions(actual));
    assertEquals(codes(expected), codes(actual));
    Map<String, double[]> found = numbers(actual);
    Map<String, double[]> wanted = numbers(expected);
    assertEquals(wanted.keySet(), found.keySet());
    wanted.forEach(
        (name, numbers) -> {
          double tolerance = LAST_BITS + (numbers[1] > 0 ? ROUNDING * numbers[1] : 0);
          assertArrayEquals(numbers, found.get(name), tolerance, name);
        });
  }

  /** Value and standard deviations. A link runs in the book's order, so it is turned by name. */
  private static Map<String, double[]> numbers(Results results) {
    Map<String, double[]> all = new TreeMap<>();
    for (Results.Line line : results.lines()) {
      Estimate estimate = line.estimate();
      String id = line.id();
      double value = estimate.value();
      String[] ends = id.split("/");
      if (line.scope().equals("link") && ends[0].compareTo(ends[1]) > 0) {
        id = ends[1] + "/" + ends[0];
        value *= estimate.quantity().contains("difference") ? -1 : 1;
      }
      all.put(
          line.scope() + " " + id + " " + estimate.key(),
          new double[] {value, estimate.sigma(), estimate.apriori()});
    }
    return all;
  }

  private static List<String> decisions(Results results) {
    return results.decisions().stream()
        .map(
            one ->
                one.family()
                    + " "
                    + one.action()
                    + " "
                    + Stream.concat(
                            Stream.of(one.source()),
                            one.rivals().stream().map(rival -> rival.subject().source()))
                        .map(row -> row.location(""))
                        .sorted()
                        .toList())
        .sorted()
        .toList();
  }

  private static List<FaultCode> codes(Results results) {
    return results.faults().stream()
        .filter(one -> !one.isNote())
        .map(Fault::code)
        .sorted()
        .toList();
  }
}
