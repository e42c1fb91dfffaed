package org.plumbline.reduction.night;

import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Snooping;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.adjust.Vectors;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.set.Influence;

/**
 * The true errors of a night's estimates: from its pointings, sets and stars by the variances
 * found, from the blunders that stay in, and from all that it holds. The station's latitude and
 * longitude stay pending.
 */
final class NightErrors {
  private static final Source OWN_TIME = Source.of(Source.Kind.PENDING, "the night's time");
  private static final Source OWN_RATE = Source.of(Source.Kind.PENDING, "the night's rate");

  private final NightState state;
  private final JointSolution joint;
  private final Options options;
  private final HeldErrors held;
  private final double epoch;

  /** The indices of the unknowns that the night estimates; a "result" counts among these. */
  private final int[] estimated;

  private final Influence influence;
  private final Map<SetStatistics, Influence.OfSet> sets = new LinkedHashMap<>();
  private final List<Sensitivities> sensitivities;

  NightErrors(NightState state, Options options) {
    this.state = state;
    this.options = options;
    joint = state.joint();
    held = new HeldErrors(state, options);
    epoch = held.epoch();
    estimated =
        IntStream.range(0, joint.unknowns().size()).filter(joint.normals()::isSwept).toArray();
    influence = new Influence(estimated.length);
    sensitivities = Stream.generate(Sensitivities::new).limit(estimated.length).toList();
  }

  List<JointSolution.Unknown> unknowns() {
    return Arrays.stream(estimated).mapToObj(joint.unknowns()::get).toList();
  }

  private int result(String key) {
    return joint.has(key) ? Arrays.binarySearch(estimated, joint.index(key)) : -1;
  }

  void add(SetStatistics statistics) {
    double[][] covariances = new double[estimated.length][];
    Arrays.setAll(covariances, result -> statistics.covarianceWith(estimated[result]));
    Influence.OfSet own = influence.add(statistics.design(), covariances);
    sets.put(statistics, own);
    for (int result = 0; result < estimated.length; result++) {
      sensitivities
          .get(result)
          .add(
              statistics.fit(),
              own.sensitivities()[result],
              Double.isNaN(epoch) ? 0 : epoch,
              joint);
    }
  }

  /**
   * Of the variance of a set's goal, the part that comes from its readings and not from its stars.
   */
  double noiseShare(SetStatistics statistics, int goal) {
    int result = result(statistics.fit().problem().key(goal));
    Influence.OfSet own = sets.get(statistics);
    return result < 0 || own.noise()[result] == 0
        ? 1
        : own.noise()[result] / (own.noise()[result] + own.places()[result]);
  }

  Budget budget(int result) {
    return influence.budget(result, sensitivities.get(result).byName);
  }

  /** For each result. */
  List<Errors> errors(NightVariances variances, NightSuspects suspects) {
    List<Errors> noise = influence.noise(state.night().name());
    List<Errors> ofSets = ofSets(variances);
    var errors = new ArrayList<Errors>();
    for (int result = 0; result < estimated.length; result++) {
      var sum =
          new Errors.Builder(2 * influence.stars().size() + 20)
              .add(noise.get(result), sqrt(variances.pointingFactor()))
              .add(ofSets.get(result), 1);
      addStars(sum, result);
      addBlunders(sum, result, variances, suspects);
      addHeld(sum, sensitivities.get(result));
      errors.add(sum.build());
    }
    // Sets that hold the time take it from the time sets, so their errors pass on.
    substitute(errors, OWN_RATE, result(Estimate.CLOCK_RATE));
    substitute(errors, OWN_TIME, result(Budget.TIME));
    return errors;
  }

  private static void substitute(List<Errors> errors, Source pending, int result) {
    Errors actual = result < 0 ? Errors.NONE : errors.get(result).solveFor(pending);
    errors.replaceAll(own -> own.resolve(Map.of(pending, actual)));
  }

  private List<Errors> ofSets(NightVariances variances) {
    double[][] covariance = new double[estimated.length][estimated.length];
    sets.forEach(
        (statistics, own) -> {
          for (int goal : statistics.fit().goals()) {
            double error = variances.setError(statistics.fit(), goal);
            double[] shifts = new double[estimated.length];
            for (int result = 0; result < shifts.length; result++) {
              shifts[result] = own.sensitivities()[result][goal] * error;
            }
            for (int result = 0; result < shifts.length; result++) {
              Vectors.add(covariance[result], shifts[result], shifts);
            }
          }
        });
    return Errors.withCovariance(Source.Kind.SET, state.night().name(), covariance);
  }

  private void addStars(Errors.Builder sum, int result) {
    influence
        .stars()
        .forEach(
            (star, shifts) ->
                sum.add(new Source(Source.Kind.STAR, star, 0), shifts[result].east())
                    .add(new Source(Source.Kind.STAR, star, 1), shifts[result].north()));
  }

  /** Each of k rivals holds its blunder with a chance of 1 / k. */
  private void addBlunders(
      Errors.Builder sum, int result, NightVariances variances, NightSuspects suspects) {
    double[] unit = new double[joint.unknowns().size()];
    unit[estimated[result]] = 1;
    for (Snooping.Finding finding : variances.findings()) {
      for (Snooping.Finding candidate : finding.candidates()) {
        NightSuspects.Suspect suspect = suspects.get(candidate.index());
        double gain = joint.covariance(unit, suspect.statistics().toNight(suspect.load()));
        sum.add(
            new Source(Source.Kind.FLAGGED, state.night().name(), candidate.index()),
            gain * candidate.size() / sqrt(finding.candidates().size()));
      }
    }
  }

  private void addHeld(Errors.Builder sum, Sensitivities by) {
    sum.add(held.reading(), by.all.time)
        .add(held.rate(), by.all.rate)
        .add(held.latitudeShift(), by.all.latitude)
        .add(held.azimuthShift(), by.azimuth);
    sum.add(Sources.heldLatitude(state.night().station()), by.held.latitude);
    by.parameters.forEach(
        (name, parameter) -> sum.add(held.parameter(parameter), by.byName.get(name).common()));
    if (joint.has(Budget.TIME)) {
      sum.add(OWN_TIME, by.held.time).add(OWN_RATE, by.held.rate);
      sum.add(
          Sources.ofNight(state.night(), Budget.TIME),
          by.held.time * options.get(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND / cos(held.latitude()));
    } else {
      sum.add(
          Sources.heldLongitude(state.night().station()),
          state.night().clock().kind().time(0, by.held.time));
    }
  }

  /** Of the sidereal time at a reading, for the IERS pole, given the errors of the results. */
  ClockModel.Drift drift(List<Errors> errors) {
    Function<String, Errors> found = key -> result(key) < 0 ? Errors.NONE : errors.get(result(key));
    return new ClockModel.Drift(
        epoch + state.correction().at(epoch),
        found.apply(Budget.TIME).plus(held.reading(), 1).plus(held.longitudeShift(), -1),
        found.apply(Estimate.CLOCK_RATE).plus(held.rate(), 1),
        joint.has(Budget.TIME));
  }
}
