package org.plumbline.reduction.night;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Tested;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetWork;

/**
 * Finds sets that cannot belong to the night, most often for a misidentified star. A blunder in one
 * pointing shows in its own set's residuals; such a set stays in, for the analysis to flag.
 */
final class Screening {
  /** No collimation that is yet to be found moves a set's own result so far. */
  private static final double COARSE = 5 * 60 * ARCSECOND;

  /** Nor do unknown wires so far; and a position read from a map is nearer. */
  private static final double FAR = 30 * 60 * ARCSECOND;

  /**
   * A clock without a correction may be so far off, 10 minutes, and one with a correction a minute.
   */
  private static final double UNKNOWN_CLOCK = 600 * SECOND;

  private static final double DOUBTFUL_CLOCK = 60 * SECOND;

  /** Allows for a mean-time chronometer's rate against sidereal time, and a little more. */
  private static final double DRIFT = 12.0 / 3600;

  /** No instrument is this much worse than its model, in size and in mean errors. */
  static final double GROSS = 30 * ARCSECOND;

  private static final double GROSS_TEST = 20;

  /** With little redundancy several tests are equal, but for this share. */
  private static final double EQUAL_TESTS = 0.98;

  /** The book decides between two sets if it is this many times nearer to one. */
  private static final double CLEARLY_NEARER = 3;

  /** Wider than a field of view. */
  private static final double WILD_SCATTER = 10 * 60 * ARCSECOND;

  private static final String LIMBS =
      " Check the limbs: a blank one is the centre, and an inverting telescope shows the opposite one.";
  private static final String REMEDY =
      " A star may be misidentified: check the names, places and readings.";

  /** A set's own value for one goal. */
  private record Claim(SetWork work, SetFit fit, int column) {
    double from(double value) {
      return Angles.signed(value() - value);
    }

    double value() {
      return fit.value(column);
    }
  }

  private final Map<String, Double> expected;
  private final boolean clockKnown;

  /**
   * Sets the screen up.
   *
   * @param expected the book's approximate time and latitude, by key
   * @param clockKnown false if the expected time is just zero, for want of a correction
   */
  Screening(Map<String, Double> expected, boolean clockKnown) {
    this.expected = expected;
    this.clockKnown = clockKnown;
  }

  private static Map<String, List<Claim>> claims(List<SetWork> sets) {
    Map<String, List<Claim>> claims = new LinkedHashMap<>();
    for (SetWork work : sets) {
      SetFit fit = work.fit();
      for (int column : fit == null ? new int[0] : fit.goals()) {
        claims
            .computeIfAbsent(work.fit().problem().key(column), any -> new ArrayList<>())
            .add(new Claim(work, fit, column));
      }
    }
    return claims;
  }

  /** The middle claim; of two, the one nearer to what the book expects. */
  private Claim median(String key, List<Claim> claims) {
    double origin = expected.getOrDefault(key, claims.get(0).fit.value(claims.get(0).column));
    List<Claim> sorted =
        claims.stream().sorted(Comparator.comparingDouble(claim -> claim.from(origin))).toList();
    Claim low = sorted.get((sorted.size() - 1) / 2);
    Claim high = sorted.get(sorted.size() / 2);
    return abs(low.from(origin)) <= abs(high.from(origin)) ? low : high;
  }

  /** The middle value of the solved sets, else the expected one; NaN if there is neither. */
  double consensus(String key, List<SetWork> sets) {
    List<Claim> claims = claims(sets).get(key);
    Claim middle = claims == null ? null : median(key, claims);
    return middle == null ? expected.getOrDefault(key, Double.NaN) : middle.value();
  }

  /**
   * Before the sets meet: fails those so far from the rest that they would wreck the adjustment.
   */
  void coarse(List<SetWork> sets) {
    claims(sets).forEach(this::coarse);
  }

  private void coarse(String key, List<Claim> claims) {
    Claim middle = median(key, claims);
    double tolerance =
        claims.stream().anyMatch(claim -> !LargeUnknowns.of(claim.fit).isEmpty()) ? FAR : COARSE;
    double drift = key.equals(Budget.TIME) ? DRIFT : 0;
    reject(
        key,
        claims,
        claims.stream()
            .filter(
                claim ->
                    abs(claim.from(middle.value()))
                        > tolerance
                            + drift
                                * abs(claim.fit.problem().epoch() - middle.fit.problem().epoch()))
            .toList());
  }

  /** After the adjustment: fails the worst sets, and says whether there were any. */
  boolean fine(List<SetWork> sets, JointSolution joint) {
    List<SetWork> solved = sets.stream().filter(work -> work.fit() != null).toList();
    SetWork wildest =
        solved.stream().max(Comparator.comparingDouble(work -> work.fit().scatter())).orElse(null);
    if (wildest != null && wildest.fit().scatter() > WILD_SCATTER) {
      wildest.failPuzzling(
          Fault.error(
              FaultCode.SET_SCATTERS,
              "Its pointings contradict one another by "
                  + size("", wildest.fit().scatter())
                  + "."
                  + (wildest.fit().sightsSun() ? LIMBS : REMEDY)));
      return true;
    }
    double scale =
        solved.stream()
            .mapToDouble(work -> work.fit().fit().ratio())
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    for (var entry : claims(sets).entrySet()) {
      List<Claim> claims = entry.getValue();
      Optional<Claim> worst = grossest(entry.getKey(), claims, joint, scale);
      if (worst.isPresent()) {
        reject(entry.getKey(), claims, List.of(worst.get()));
        return true;
      }
      if (claims.size() == 1 && isFarOff(entry.getKey(), claims.get(0))) {
        claims.get(0).work.failPuzzling(lone(entry.getKey(), claims.get(0)));
        return true;
      }
    }
    return false;
  }

  /** Of claims with equal test values, the one farthest from the middle. */
  private Optional<Claim> grossest(
      String key, List<Claim> claims, JointSolution joint, double scale) {
    Map<Claim, Double> tests = new LinkedHashMap<>();
    for (Claim claim : claims) {
      Tested offset = joint.offset(claim.fit, claim.column);
      if (abs(offset.blunder()) > GROSS && abs(offset.test()) > GROSS_TEST * scale) {
        tests.put(claim, abs(offset.test()));
      }
    }
    if (tests.isEmpty()) {
      return Optional.empty();
    }
    double worst = tests.values().stream().reduce(0.0, Math::max);
    double middle = median(key, claims).value();
    return tests.keySet().stream()
        .filter(claim -> tests.get(claim) > EQUAL_TESTS * worst)
        .max(Comparator.comparingDouble(claim -> abs(claim.from(middle))));
  }

  private void reject(String key, List<Claim> claims, List<Claim> far) {
    Optional<Claim> broken = far.isEmpty() ? Optional.empty() : brokenOfTwo(claims);
    List<Claim> outliers = broken.map(List::of).orElse(far);
    Set<Claim> out = new HashSet<>(outliers);
    List<Claim> rest = claims.stream().filter(claim -> !out.contains(claim)).toList();
    if (outliers.isEmpty() || rest.isEmpty()) {
      return;
    }
    Claim middle = median(key, rest);
    double value = middle.value();
    outliers.forEach(
        claim ->
            claim.work.failPuzzling(
                Fault.error(
                    FaultCode.SET_CONTRADICTS_NIGHT,
                    "Its "
                        + key
                        + " is "
                        + size(key, claim.from(value))
                        + " from that of the other sets."
                        + wholeMinutes(key, claim.from(value))
                        + REMEDY)));
    double origin = expected.getOrDefault(key, Double.NaN);
    if (rest.size() == 1
        && broken.isEmpty()
        && !outliers.stream()
            .allMatch(
                claim -> abs(claim.from(origin)) > CLEARLY_NEARER * abs(middle.from(origin)))) {
      middle.work.failPuzzling(
          Fault.error(
              FaultCode.SET_CONTRADICTS_NIGHT,
              "Its "
                  + key
                  + " agrees with no other set of the night, and nothing shows which is right."
                  + REMEDY));
    }
  }

  /**
   * Of two sets that disagree, one whose own pointings are grossly at odds while the other's fit.
   */
  private static Optional<Claim> brokenOfTwo(List<Claim> claims) {
    double best =
        claims.stream()
            .filter(claim -> claim.fit.scatter() < GROSS)
            .mapToDouble(claim -> Math.max(1, claim.fit.fit().ratio()))
            .min()
            .orElse(Double.NaN);
    return claims.stream()
        .filter(
            claim ->
                claims.size() == 2
                    && claim.fit.fit().ratio() > GROSS_TEST * best
                    && LargeUnknowns.of(claim.fit).isEmpty())
        .findFirst();
  }

  /** A set that no other checks must be near the book's values, unless it checks itself well. */
  private boolean isFarOff(String key, Claim claim) {
    double off = abs(claim.from(expected.getOrDefault(key, Double.NaN)));

    return off > (key.equals(Budget.TIME) && !clockKnown ? UNKNOWN_CLOCK : FAR)
        && !claim.fit.checksItself();
  }

  private Fault lone(String key, Claim claim) {
    String remedy =
        key.equals(Budget.LATITUDE)
            ? "the station's latitude"
            : "the night's clock_correction_s or the station's longitude";
    return Fault.error(
            FaultCode.SET_UNCONFIRMED,
            "Its "
                + key
                + " is "
                + size(key, claim.from(expected.get(key)))
                + " from what the book expects, and no other set confirms it."
                + REMEDY
                + " If it is right, give a nearer value of "
                + remedy
                + ".")
        .at(claim.work.input().source());
  }

  /** Warnings about sets that no other checks, and that are not near the book's values. */
  List<Fault> doubts(List<SetWork> sets) {
    var doubts = new ArrayList<Fault>();
    claims(sets)
        .forEach(
            (key, claims) -> {
              if (claims.size() == 1
                  && !(key.equals(Budget.TIME)
                      && !clockKnown
                      && claims.get(0).fit.knowsItsTargets())
                  && abs(claims.get(0).from(expected.getOrDefault(key, Double.NaN)))
                      > (key.equals(Budget.TIME) ? DOUBTFUL_CLOCK : COARSE)) {
                doubts.add(lone(key, claims.get(0)).as(Fault.Severity.WARNING));
              }
            });
    return doubts;
  }

  private static String wholeMinutes(String key, double angle) {
    boolean whole =
        key.equals(Budget.TIME)
            && abs(angle) > 59 * SECOND
            && abs(Math.IEEEremainder(angle / SECOND, 60)) < 1;
    return whole ? " That fits clock readings that are off by whole minutes." : "";
  }

  private static String size(String key, double angle) {
    return key.equals(Budget.TIME)
        ? Print.decimal(abs(angle) / SECOND, 1) + " s"
        : Print.degrees(abs(angle) / DEGREE, 0).substring(1);
  }
}
