package org.plumbline.reduction;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.method.UnsolvableException;
import org.plumbline.model.book.Fault;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.snapshot.ClockInput;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.StationInput;

/**
 * Reduces one night, and again at little cost when the station's coordinates change. One thread at
 * a time.
 */
final class NightAdjustment {
  /** A night is adjusted anew when a held value moves its results by more than this: 2 µas. */
  private static final double SETTLED = 1e-11;

  private static final int MOST_ROUNDS = 40;
  private static final int MOST_DIAGNOSES = 5;

  private final NightInput night;
  private final StationInput station;
  private final Stars stars;
  private final List<Fault> faults = new ArrayList<>();
  private List<SetWork> sets = List.of();
  private NightSky sky;
  private Screening screening;
  private JointSolution joint;
  private NightResult result;

  /** The correction where no time set gives it; for a UTC clock, the longitude less its start. */
  private double heldTime;

  private double heldLatitude;

  /**
   * The reduction starts at the station's coordinates, and is screened against the expected ones.
   */
  NightAdjustment(
      NightInput night, StationInput station, StationInput expected, Stars stars, SkyData data) {
    this.night = night;
    this.station = station;
    this.stars = stars;
    if (night.faulty() || station == null || station.faulty()) {
      result =
          NightResult.unsolved(
              night, "A cell of its night, station or instrument is faulty.", List.of());
      return;
    }
    ClockInput clock = night.clock();
    double given = Double.isNaN(clock.correction()) ? 0 : clock.correction();
    heldTime = clock.kind() == ClockKind.UTC ? 0 : given * timeUnit();
    heldLatitude = station.latitude();
    screening =
        new Screening(
            Map.of(
                Budget.TIME,
                clock.kind() == ClockKind.UTC
                    ? Angles.signed(expected.longitude() - station.longitude())
                    : heldTime,
                Budget.LATITUDE,
                expected.latitude()),
            clock.kind() == ClockKind.UTC || !Double.isNaN(clock.correction()));
    try {
      solveTimeSets(given, data);
      double found = screening.consensus(Budget.TIME, sets) / timeUnit();
      if (clock.kind() != ClockKind.UTC && abs(found - given) > 60) {
        // The star places were computed for the wrong time.
        solveTimeSets(found, data);
      }
      if (clock.rate() != 0
          && !Double.isNaN(clock.rate())
          && clock.epoch() == null
          && (clock.kind() == ClockKind.UTC || !hasTime())) {
        throw new UnsolvableException(
            "The clock has a rate but no clock_epoch. Give the reading at which its correction holds.");
      }
      solveOtherSets();
      adjust();
    } catch (UnsolvableException e) {
      joint = null;
      result =
          NightResult.unsolved(
              night, e.getMessage(), List.of(Fault.error(night.source(), "", e.getMessage())));
    }
  }

  /** One second of the clock as sidereal angle. */
  double timeUnit() {
    return night.clock().kind().second();
  }

  private void solveTimeSets(double correction, SkyData data) {
    sky = new NightSky(night, station, correction, stars, data);
    sets = night.sets().stream().map(SetWork::new).toList();
    for (int i = 0; i < night.rows().size(); i++) {
      sets.get(night.rows().get(i).set()).add(i, night.rows().get(i));
    }
    double guess = night.clock().kind() == ClockKind.UTC ? 0 : correction * timeUnit();
    sets.stream()
        .filter(SetWork::determinesTime)
        .forEach(
            work ->
                solver()
                    .solveAlone(
                        work,
                        sky.missingUt1().map(cause -> "The longitude is refused. " + cause),
                        guess));
    screening.coarse(sets);
  }

  private void solveOtherSets() {
    boolean unknown =
        night.clock().kind() != ClockKind.UTC
            && Double.isNaN(night.clock().correction())
            && !hasTime();
    Optional<String> obstacle =
        unknown
            ? Optional.of(
                "The clock's correction is not known. Give the night's clock_correction_s (0 if the clock is right), or add a time set.")
            : Optional.empty();
    double time = screening.consensus(Budget.TIME, sets);
    sets.stream()
        .filter(work -> !work.determinesTime())
        .forEach(work -> solver().solveAlone(work, obstacle, time));
    screening.coarse(sets);
    if (!fits().isEmpty()) {
      sky.missingUt1()
          .ifPresent(
              cause ->
                  faults.add(
                      Fault.warning(
                          night.source(),
                          Fields.DUT1.name(),
                          "UT1 − UTC is taken as 0, which may move an azimuth by 0.3″ from the pole star, and a latitude or azimuth by up to 13″ from other stars. "
                              + cause)));
    }
  }

  private SetSolver solver() {
    return new SetSolver(night, sky, stars, heldLatitude);
  }

  boolean hasTime() {
    return sets.stream().anyMatch(work -> work.fit() != null && work.determinesTime());
  }

  List<SetFit> fits() {
    return sets.stream().map(SetWork::fit).filter(Objects::nonNull).toList();
  }

  /** The correction at a sidereal reading. */
  double time(double reading) {
    if (joint != null && joint.has(Budget.TIME)) {
      return joint.time(reading);
    }
    return heldTime
        + (solver().givenRate() == 0
            ? 0
            : solver().givenRate() * (reading - sky.siderealReading(sky.epoch())));
  }

  private void adjust() {
    result = null;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<SetFit> fits = fits();
      double epoch =
          Double.isNaN(sky.epoch()) || night.clock().kind() == ClockKind.UTC
              ? fits.stream()
                  .filter(fit -> fit.use(SetProblem.TIME) == SetFit.Use.GOAL)
                  .mapToDouble(fit -> fit.problem().epoch())
                  .average()
                  .orElse(0)
              : sky.siderealReading(sky.epoch());
      joint =
          new JointSolution(
              fits, epoch, night.clock().kind() == ClockKind.UTC ? 0 : night.clock().rate());
      double change = 0;
      for (SetWork work : sets) {
        change = Math.max(change, work.fit() == null ? 0 : follow(work));
      }
      if (change < SETTLED) {
        return;
      }
    }
    sets.stream()
        .filter(work -> work.fit() != null)
        .forEach(
            work ->
                work.fail(
                    "The night's sets reach no common solution. Check the faces, wires and stars, or give the collimation and the wire distances."));
    joint = new JointSolution(List.of(), 0, 0);
  }

  /** Gives a set the night's values, and returns how far that moved its results. */
  private double follow(SetWork work) {
    SetFit fit = work.fit();
    double[] before = fit.state();
    for (int column = 0; column < before.length; column++) {
      if (fit.use(column) == SetFit.Use.SHARED) {
        String key = fit.problem().key(column);
        if (column >= SetProblem.PARAMETERS
            && fit.problem().parameter(column).role() == Parameter.Role.UNKNOWN
            && !joint.normals().isSwept(joint.index(key))) {
          work.fail(
              "The night's sets do not determine the "
                  + key.replace('_', ' ')
                  + ". Give its value, or add sets.");
          return 1;
        }
        fit.hold(column, joint.value(key));
      }
    }
    if (fit.use(SetProblem.TIME) == SetFit.Use.HELD) {
      fit.hold(SetProblem.TIME, time(fit.problem().epoch()));
      fit.hold(
          SetProblem.RATE,
          joint.has(Budget.TIME) ? joint.value(Estimate.CLOCK_RATE) : solver().givenRate());
    }
    if (fit.use(SetProblem.LATITUDE) == SetFit.Use.HELD) {
      fit.hold(SetProblem.LATITUDE, heldLatitude);
    }
    try {
      fit.solve();
    } catch (UnsolvableException e) {
      work.failPuzzling(e.getMessage());
      return 1;
    }
    return Arrays.stream(fit.goals())
        .mapToDouble(goal -> abs(fit.value(goal) - before[goal]))
        .max()
        .orElse(0);
  }

  /** The night's latitude or UTC longitude with its weight, for the station's iteration. */
  Optional<double[]> coordinate(String key) {
    if (joint == null
        || !joint.has(key)
        || key.equals(Budget.TIME) && night.clock().kind() != ClockKind.UTC) {
      return Optional.empty();
    }
    return Optional.of(
        new double[] {
          joint.value(key) + (key.equals(Budget.TIME) ? station.longitude() : 0),
          1 / joint.normals().covariance(joint.index(key), joint.index(key))
        });
  }

  /** Holds the station at these coordinates, and says whether the night had to be adjusted anew. */
  boolean hold(double latitude, double longitude, double tolerance) {
    if (joint == null) {
      return false;
    }
    double time =
        night.clock().kind() == ClockKind.UTC && !hasTime()
            ? Angles.signed(longitude - station.longitude())
            : heldTime;
    double effect = 0;
    for (SetFit fit : fits()) {
      for (int goal : fit.goals()) {
        effect =
            Math.max(
                effect,
                fit.use(SetProblem.LATITUDE) == SetFit.Use.HELD
                    ? abs(fit.solved().get(goal, SetProblem.LATITUDE) * (latitude - heldLatitude))
                    : 0);
        effect =
            Math.max(
                effect,
                fit.use(SetProblem.TIME) == SetFit.Use.HELD
                    ? abs(fit.solved().get(goal, SetProblem.TIME) * (time - heldTime))
                    : 0);
      }
    }
    if (effect > tolerance) {
      heldLatitude = latitude;
      heldTime = time;
      adjust();
    }
    return effect > tolerance;
  }

  /** Fails the sets that contradict the night, and says whether there were any. */
  boolean screen() {
    boolean any = false;
    while (result == null && screening.fine(sets, joint)) {
      any = true;
      adjust();
    }
    return any;
  }

  /** Kept until the night is adjusted anew. */
  NightResult result() {
    while (result == null) {
      Map<String, Double> consensus = new HashMap<>();
      Function<String, Double> middle =
          key -> consensus.computeIfAbsent(key, any -> screening.consensus(key, sets));
      var diagnosis =
          new Diagnosis(
              night,
              sky,
              stars,
              middle,
              (work, pointings) -> solver().fit(work, pointings, middle.apply(Budget.TIME)));
      sets.stream().filter(SetWork::isPuzzling).limit(MOST_DIAGNOSES).forEach(diagnosis::explain);
      result =
          new NightSummary(this, sky, joint, sets)
              .result(Stream.of(faults, screening.doubts(sets)).flatMap(List::stream).toList())
              .orElse(null);
      if (result == null) {
        adjust();
      }
    }
    return result;
  }

  NightInput night() {
    return night;
  }

  StationInput station() {
    return station;
  }
}
