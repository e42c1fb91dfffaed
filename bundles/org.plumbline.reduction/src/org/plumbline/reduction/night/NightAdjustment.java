package org.plumbline.reduction.night;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.clock.NightSky;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.set.Diagnosis;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetSolver;
import org.plumbline.reduction.set.SetWork;

/**
 * Reduces one night, and again at little cost when the station's coordinates change. One thread at
 * a time.
 */
public final class NightAdjustment {
  /** A night's value of a coordinate, for the station's iteration. */
  public record Coordinate(double value, double variance) {}

  /** A night is adjusted anew when a held value moves its results by more than this: 2 µas. */
  private static final double SETTLED = 1e-11;

  /** Unknown wires take some five rounds, and each set that fails another. */
  private static final int MOST_ROUNDS = 40;

  /** The Moon's place settles by a factor of 25 in a round, from a clock that is an hour off. */
  private static final int MOST_PLACINGS = 6;

  private final NightInput night;
  private final StationInput station;
  private final Setup setup;
  private final List<Fault> faults = new ArrayList<>();
  private List<SetWork> sets = List.of();
  private NightSky sky;
  private Screening screening;
  private JointSolution joint;
  private NightResult result;
  private HeldParameters shared = HeldParameters.NONE;
  private StationInput expected;

  /** The time where no time set gives it. */
  private double heldTime;

  private double heldLatitude;

  private NightAdjustment(NightInput night, StationInput station, Setup setup) {
    this.night = night;
    this.station = station;
    this.setup = setup;
  }

  /**
   * The reduction starts at the station's coordinates, and is screened against the expected ones.
   */
  public static NightAdjustment solve(
      NightInput night, StationInput station, StationInput expected, Setup setup) {
    var adjustment = new NightAdjustment(night, station, setup);
    if (night.faulty() || station == null || station.faulty()) {
      adjustment.result =
          NightResult.unsolved(
              night, "A cell of its night, station or instrument is faulty.", List.of());
      return adjustment;
    }
    try {
      adjustment.start(expected);
    } catch (Refusal e) {
      adjustment.joint = null;
      adjustment.result =
          NightResult.unsolved(night, e.getMessage(), List.of(e.fault().at(night.source())));
    }
    return adjustment;
  }

  private void start(StationInput ofBook) {
    expected = ofBook;
    ClockInput clock = night.clock();
    double given = clock.correctionOrZero();
    heldTime = clock.kind().time(given, 0);
    heldLatitude = station.latitude();
    screening =
        new Screening(
            Map.of(Budget.TIME, timeAt(expected.longitude()), Budget.LATITUDE, expected.latitude()),
            clock.isKnown());
    solveTimeSets(given);
    if (!clock.kind().isUniversal()) {
      ClockSearch.better(sets, solver(), heldTime)
          .ifPresent(time -> solveTimeSets(clock.kind().correction(time, given)));
    }
    settlePlaces(given);
    Obstacles.requireEpoch(clock, hasTime());
    solveOtherSets();
    adjust();
  }

  private void settlePlaces(double given) {
    screening.coarse(sets);
    double used = given;
    for (int round = 0; round < MOST_PLACINGS; round++) {
      double found = night.clock().kind().correction(screening.consensus(Budget.TIME, sets), given);
      if (!(abs(found - used) > sky.placesHold())) {
        return;
      }
      used = found;
      solveTimeSets(found);
      screening.coarse(sets);
    }
  }

  /** The time that the book's clock gives, were the station at this longitude. */
  private double timeAt(double longitude) {
    return night
        .clock()
        .kind()
        .time(night.clock().correctionOrZero(), Angles.signed(longitude - station.longitude()));
  }

  private void solveTimeSets(double correction) {
    sky = NightSky.of(night, station, correction, setup.stars());
    sets = night.sets().stream().map(SetWork::new).toList();
    for (int i = 0; i < night.rows().size(); i++) {
      sets.get(night.rows().get(i).set()).add(i, night.rows().get(i));
    }
    Optional<Fault> obstacle = Obstacles.toLongitude(sky);
    double guess = night.clock().kind().time(correction, 0);
    sets.stream()
        .filter(SetWork::determinesTime)
        .forEach(work -> solver().solveAlone(work, obstacle, guess));
  }

  private void solveOtherSets() {
    Optional<Fault> obstacle =
        night.clock().isKnown() || hasTime()
            ? Optional.empty()
            : Optional.of(Obstacles.CLOCK_UNKNOWN);
    double time = screening.consensus(Budget.TIME, sets);
    sets.stream()
        .filter(work -> !work.determinesTime())
        .forEach(work -> solver().solveAlone(work, obstacle, time));
    screening.coarse(sets);
    if (!fits().isEmpty()) {
      Obstacles.assumedUt1(night, sky).ifPresent(faults::add);
    }
  }

  private SetSolver solver() {
    return new SetSolver(night, sky, heldLatitude);
  }

  private boolean hasTime() {
    return sets.stream().anyMatch(work -> work.fit() != null && work.determinesTime());
  }

  private List<SetFit> fits() {
    var fits = new ArrayList<SetFit>(sets.size());
    for (SetWork work : sets) {
      if (work.fit() != null) {
        fits.add(work.fit());
      }
    }
    return fits;
  }

  /** As the time sets determine it, or else as it is held. */
  private Correction correction() {
    if (joint.has(Budget.TIME)) {
      return new Correction(
          joint.value(Budget.TIME), joint.value(Estimate.CLOCK_RATE), joint.epoch());
    }
    return new Correction(heldTime, night.clock().startingRate(), sky.siderealReading(sky.epoch()));
  }

  private void adjust() {
    result = null;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<SetFit> fits = fits();
      boolean atEpoch = !Double.isNaN(sky.epoch()) && !night.clock().kind().isUniversal();
      double epoch =
          atEpoch
              ? sky.siderealReading(sky.epoch())
              : JointSolution.timeEpochs(fits).average().orElse(0);
      joint = JointSolution.solve(fits, epoch, night.clock().openRate(), shared.byKey());
      if (new Following(joint, correction(), heldLatitude).apply(sets) < SETTLED) {
        return;
      }
    }
    sets.stream()
        .filter(work -> work.fit() != null)
        .forEach(work -> work.fail(Obstacles.NO_SOLUTION));
    joint = JointSolution.solve(List.of(), 0, 0, Map.of());
  }

  /** Empty unless the night determines it. */
  public Optional<Coordinate> latitude() {
    return coordinate(Budget.LATITUDE, 0);
  }

  public Optional<Coordinate> longitude() {
    return joint != null && night.clock().kind().isUniversal()
        ? coordinate(Budget.TIME, station.longitude())
        : Optional.empty();
  }

  private Optional<Coordinate> coordinate(String key, double origin) {
    if (joint == null || !joint.has(key)) {
      return Optional.empty();
    }
    return Optional.of(
        new Coordinate(
            origin + joint.value(key),
            joint.normals().covariance(joint.index(key), joint.index(key))));
  }

  /** Holds the station at these coordinates, and says whether the night had to be adjusted anew. */
  public boolean hold(double latitude, double longitude, double tolerance) {
    if (joint == null) {
      return false;
    }
    double time = hasTime() ? heldTime : timeAt(longitude);
    boolean moves =
        fits().stream()
            .anyMatch(
                fit ->
                    abs(latitude - heldLatitude) * fit.sensitivity(SetProblem.LATITUDE) > tolerance
                        || abs(time - heldTime) * fit.sensitivity(SetProblem.TIME) > tolerance);
    if (moves) {
      heldLatitude = latitude;
      heldTime = time;
      adjust();
    }
    return moves;
  }

  /** Fails the sets that contradict the night, and says whether there were any. */
  public boolean screen() {
    boolean any = false;
    while (result == null && (failWhatLacksParameters() || screening.fine(sets, joint))) {
      any = true;
      adjust();
    }
    return any;
  }

  private boolean failWhatLacksParameters() {
    int before = fits().size();
    sets.stream()
        .filter(work -> work.fit() != null)
        .forEach(work -> Obstacles.lack(work.fit(), joint).ifPresent(work::fail));
    return fits().size() < before;
  }

  public Evidence evidence() {
    return joint == null ? Evidence.NONE : Evidence.of(joint, fits());
  }

  /** Whether it holds just those of the parameters that it has, at whatever values. */
  public boolean holdsAll(List<SharedParameter> parameters) {
    return HeldParameters.of(parameters, night, joint).hasKeysOf(shared);
  }

  /** Holds what several nights settle together, and says whether the night was adjusted anew. */
  public boolean hold(List<SharedParameter> parameters, double tolerance) {
    HeldParameters own = HeldParameters.of(parameters, night, joint);
    boolean changes = own.differsFrom(shared, tolerance);
    if (changes) {
      shared = own;
      adjust();
    }
    return changes;
  }

  /** Ends the work. The result is kept until the night is adjusted anew. */
  public NightResult finish(Doubts doubts) {
    if (result == null) {
      NightResult draft = draft();
      StationInput held =
          station.at(
              heldLatitude,
              station.longitude() + (night.clock().kind().isUniversal() ? heldTime : 0));
      List<Fault> found = doubts.about(draft, held, expected, setup);
      if (sets.stream().anyMatch(SetWork::isPuzzling)) {
        Doubts.cause(found)
            .ifPresentOrElse(
                cause -> sets.forEach(work -> work.blame(cause)),
                () ->
                    Diagnosis.explainAll(
                        sets, solver(), setup.stars(), key -> screening.consensus(key, sets)));
        draft = draft();
      }
      result = draft.with(found);
    }
    return result;
  }

  /** The result as it stands, with no search for the causes of failures. */
  public NightResult draft() {
    Optional<NightResult> draft = Optional.ofNullable(result);
    while (draft.isEmpty()) {
      var summary =
          new NightSummary(
              new NightState(night, station, sky, joint, correction(), sets), setup.options());
      draft =
          summary.summarise(
              Stream.concat(faults.stream(), screening.doubts(sets).stream()).toList());
      if (draft.isEmpty()) {
        adjust();
      }
    }
    return draft.get();
  }

  /** Frees memory while it waits for other stations. */
  public void rest() {
    fits().forEach(SetFit::dropDesign);
  }

  public NightInput night() {
    return night;
  }

  /** Where its reduction started; null if the night has no station. */
  public StationInput station() {
    return station;
  }
}
