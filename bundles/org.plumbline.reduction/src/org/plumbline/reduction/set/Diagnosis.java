package org.plumbline.reduction.set;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.method.Pointing;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.clock.NightSky;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.Target;

/** Tries other stars, and leaving one row out, to find why a set failed. */
public final class Diagnosis {
  /** Each star is tried against a thousand others, so larger sets would take minutes. */
  private static final int MOST_ROWS = 80;

  private static final int MOST_STARS = 4;

  /** Where more sets fail, the cause is not the stars. */
  private static final int MOST_SETS = 5;

  /** A trial is plausible within this angle of the night's values, and this many mean errors. */
  private static final double NEAR = 4 * 60 * ARCSECOND;

  private static final double FITS = 30;

  /** A row is to blame only if leaving it out cuts the set's score to this share. */
  private static final double MENDED = 0.05;

  private record Trial(double score, String finding, RowInput row) {}

  private final NightInput night;
  private final NightSky sky;
  private final Stars stars;
  private final Function<String, Double> consensus;
  private final SetSolver solver;

  private Diagnosis(SetSolver solver, Stars stars, Function<String, Double> consensus) {
    night = solver.night();
    sky = solver.sky();
    this.solver = solver;
    this.stars = stars;
    this.consensus = consensus;
  }

  /**
   * Adds its findings to the sets that failed for a puzzling cause, given the night's values by
   * key.
   */
  public static void explainAll(
      List<SetWork> sets, SetSolver solver, Stars stars, Function<String, Double> consensus) {
    Map<String, Double> known = new HashMap<>();
    var diagnosis = new Diagnosis(solver, stars, key -> known.computeIfAbsent(key, consensus));
    sets.stream().filter(SetWork::isPuzzling).limit(MOST_SETS).forEach(diagnosis::explain);
  }

  private void explain(SetWork work) {
    List<RowInput> rows = work.used().stream().map(night.rows()::get).toList();
    List<Trial> trials = rows.size() > MOST_ROWS ? List.of() : trials(work, rows);
    Trial best =
        trials.stream()
            .filter(trial -> trial.score() < 1)
            .min(Comparator.comparingDouble(Trial::score))
            .orElse(new Trial(0, "", null));
    work.explain(best.finding(), best.row());
  }

  private List<Trial> trials(SetWork work, List<RowInput> rows) {
    var pointings = new ArrayList<Pointing>();
    for (int i = 0; i < rows.size(); i++) {
      pointings.add(
          sky.knows(rows.get(i).target())
              ? sky.pointing(rows.get(i), sky.seconds(work.used().get(i)))
              : null);
    }
    List<String> unknown = names(rows, target -> !sky.knows(target));
    List<String> names = unknown.isEmpty() ? names(rows, Target::isInSky) : unknown;
    var trials = new ArrayList<Trial>();
    double whole = unknown.isEmpty() ? score(work, pointings) : Double.POSITIVE_INFINITY;
    if (whole < 1 && isUnopposed(work, pointings)) {
      return trials;
    }
    if (unknown.size() <= 1 && names.size() <= MOST_STARS) {
      names.forEach(name -> tryOtherStars(work, rows, pointings, name, trials));
    }

    for (int i = 0; i < pointings.size() && unknown.isEmpty(); i++) {
      var others = new ArrayList<>(pointings);
      others.remove(i);
      double score = score(work, others);
      if (score < MENDED * whole) {
        trials.add(new Trial(score, "Without this row the set fits.", rows.get(i)));
      }
    }
    return trials;
  }

  private static List<String> names(List<RowInput> rows, Predicate<Target> wanted) {
    return rows.stream().map(RowInput::target).filter(wanted).map(Target::name).distinct().toList();
  }

  private void tryOtherStars(
      SetWork work,
      List<RowInput> rows,
      List<Pointing> pointings,
      String name,
      List<Trial> trials) {
    double time = consensus.apply(Budget.TIME);
    int first = rows.stream().map(row -> row.target().name()).toList().indexOf(name);
    if (!Ephemeris.covers(sky.clock().terrestrialTime(sky.seconds(work.used().get(first))))) {
      return;
    }
    boolean listed = rows.get(first).target().needsAlmanac();
    String own =
        stars.find(name).filter(any -> listed).map(found -> found.star().name()).orElse(name);
    for (Stars.Found star : stars.candidates()) {
      Pointing probe = sky.as(rows.get(first), star, sky.seconds(work.used().get(first)));
      if (!star.star().name().equals(own)
          && sky.site().direction(probe.place(), probe.time() + time).up() > 0) {
        var changed = new ArrayList<>(pointings);
        for (int i = 0; i < rows.size(); i++) {
          if (rows.get(i).target().name().equals(name)) {
            changed.set(i, sky.as(rows.get(i), star, sky.seconds(work.used().get(i))));
          }
        }
        trials.add(
            new Trial(
                score(work, changed),
                "By time and geometry, “" + name + "” was probably " + star.star().name() + ".",
                null));
      }
    }
  }

  /**
   * With no other value for its goals, as for a mark's azimuth, many stars would fit as well as its
   * own.
   */
  private boolean isUnopposed(SetWork work, List<Pointing> pointings) {
    SetFit fit = solver.fit(work, pointings, consensus.apply(Budget.TIME));
    return Arrays.stream(fit.goals())
        .allMatch(goal -> consensus.apply(fit.problem().key(goal)).isNaN());
  }

  /** Below 1 for a plausible trial; the smaller the better. */
  private double score(SetWork work, List<Pointing> pointings) {
    try {
      SetFit fit = solver.fit(work, pointings, consensus.apply(Budget.TIME));
      double score = Double.isNaN(fit.fit().ratio()) ? 0 : Math.pow(fit.fit().ratio() / FITS, 2);
      for (int goal : fit.goals()) {
        double off = Angles.signed(fit.value(goal) - consensus.apply(fit.problem().key(goal)));
        score += Double.isNaN(off) ? 0 : Math.pow(off / NEAR, 2);
      }
      return score;
    } catch (Refusal e) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
