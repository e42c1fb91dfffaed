package org.plumbline.geoid;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.reduction.testing.DataSnooping;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.TestLevels;

/**
 * What the tests make of a geoid's observations. Another reading of the book is not linear, so the
 * book is screened that way too, and the two are ranked by their posterior probabilities.
 *
 * @param screening of the book in its best reading
 * @param readings the other readings that may be the true one, best first
 * @param isSystematic whether the book as it is written is no rival to those
 */
record Explanation(GeoidScreening screening, List<Reading> readings, boolean isSystematic) {
  /** A reading with its outliers, and −2 ln of its posterior probability, up to a constant. */
  private record Trial(Reading reading, GeoidScreening screening, double cost) {}

  static Explanation of(
      List<Datum> data, Function<List<Datum>, GeoidScreening> screen, TestLevels levels) {
    GeoidScreening written = screen.apply(data);
    var likelihood = new Likelihood(data);
    List<Trial> trials =
        significant(data, written, likelihood, levels).stream()
            .map(one -> trial(one, data, screen.apply(one.apply(data)), likelihood))
            .sorted(Comparator.comparingDouble(Trial::cost))
            .toList();
    if (trials.isEmpty()) {
      return new Explanation(written, List.of(), false);
    }
    Trial best = trials.get(0);
    double cost = trial(Reading.AS_WRITTEN, data, written, likelihood).cost();
    boolean systematic = best.cost() + DataSnooping.AS_LIKELY < cost;
    return new Explanation(
        systematic ? best.screening() : written,
        trials.stream()
            .filter(any -> systematic || !written.outliers().isEmpty())
            .filter(one -> one.cost() < Math.min(cost, best.cost()) + DataSnooping.AS_LIKELY)
            .map(Trial::reading)
            .toList(),
        systematic);
  }

  /** The statistic is the drop in deviance, without the gross deflections that would hide it. */
  private static List<Reading> significant(
      List<Datum> data, GeoidScreening written, Likelihood likelihood, TestLevels levels) {
    Set<Integer> spoilt =
        written.outliers().stream()
            .filter(one -> one.isLeftOut() && !one.best().datum().isHeight())
            .map(one -> one.best().datum().station())
            .collect(Collectors.toSet());
    List<Datum> kept =
        data.stream().filter(one -> one.isHeight() || !spoilt.contains(one.station())).toList();
    if (kept.stream().noneMatch(one -> !one.isHeight() && likelihood.counts(one))) {
      return List.of();
    }
    double deviance = likelihood.deviance(kept);
    return Stream.of(Reading.values())
        .parallel()
        .filter(one -> one != Reading.AS_WRITTEN)
        .filter(
            one ->
                levels.isSignificant(
                    Math.max(0, deviance - likelihood.deviance(one.apply(kept))), 1, one.family()))
        .toList();
  }

  private static Trial trial(
      Reading reading, List<Datum> data, GeoidScreening screening, Likelihood likelihood) {
    long outliers =
        screening.outliers().stream().filter(one -> likelihood.counts(one.best().datum())).count();
    return new Trial(
        reading,
        screening,
        likelihood.deviance(Outlier.widened(reading.apply(data), screening.outliers()))
            + outliers * cost(Family.GEOID)
            + (reading == Reading.AS_WRITTEN ? 0 : cost(reading.family())));
  }

  private static double cost(Family family) {
    return -2 * Math.log(family.probability());
  }

  List<Outlier> outliers() {
    return screening.outliers();
  }

  /** The probability of each of the other readings, if the rivals are equally probable. */
  double share() {
    return 1.0 / (readings.size() + (isSystematic ? 0 : 1));
  }
}
