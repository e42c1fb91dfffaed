package org.plumbline.reduction.approximation;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.HOUR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.equation.Prior;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.SetFit;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.equation.Use;

/** Finds a night's approximate time and latitude, by solving some of its sets one by one. */
public final class StartingValues {
  /** So many sets of each method outvote two or three that are wrong. */
  private static final int SAMPLE = 7;

  /** Every method finds its solution from a start within an hour of it. */
  private static final double STEP = 2 * HOUR;

  /** A set that scatters less fits; one that fails counts as if it scattered by a field of view. */
  private static final double FITS = 20 * ARCSECOND;

  private static final double FAILS = 600 * ARCSECOND;

  private StartingValues() {}

  /** Some sets of each method, spread over the night. */
  public static List<ObservedSet> sample(List<ObservedSet> sets) {
    return sets.stream()
        .collect(
            Collectors.groupingBy(
                set -> set.input().method().id(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(own -> Mode.spread(own, SAMPLE).stream())
        .toList();
  }

  /**
   * Improves the book's values, which a state has. The time comes first, since latitude sets need
   * it.
   */
  public static NightState of(NightState book, List<ObservedSet> sample) {
    List<ObservedSet> timed = sample.stream().filter(set -> set.determines(Goal.TIME)).toList();
    List<SetFit> fits = fits(book, timed);
    if (!book.night().clock().kind().isUniversal()) {
      fits = aroundTheDial(book, timed, fits);
    }
    NightState state = voted(book, fits, SetProblem.TIME);
    var all = new ArrayList<>(fits);
    all.addAll(
        fits(
            state,
            sample.stream()
                .filter(set -> set.determines(Goal.LATITUDE) && !set.determines(Goal.TIME))
                .toList()));
    return voted(state, all, SetProblem.LATITUDE);
  }

  private static List<SetFit> fits(NightState state, List<ObservedSet> sets) {
    var fits = new ArrayList<SetFit>();
    for (ObservedSet set : sets) {
      try {
        fits.add(state.solveAlone(set.input(), state.pointings(set.used())));
      } catch (Refusal e) {
        // It has no vote. The adjustment says why, if the set fails there too.
      }
    }
    return fits;
  }

  /**
   * A local clock may be hours off. The start nearest to the book's is kept, unless another fits
   * clearly better.
   */
  private static List<SetFit> aroundTheDial(
      NightState book, List<ObservedSet> sets, List<SetFit> nearest) {
    List<SetFit> best = nearest;
    for (int step = 1;
        step < Angles.TURN / STEP && misfit(best, sets) > FITS * (sets.size() + 1);
        step++) {
      double start =
          book.value(Quantity.TIME) + STEP * (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
      List<SetFit> fits = fits(book.with(Map.of(Quantity.TIME, start)), sets);
      best = misfit(fits, sets) < misfit(best, sets) - FITS ? fits : best;
    }
    return best;
  }

  private static double misfit(List<SetFit> fits, List<ObservedSet> sets) {
    return FAILS * (sets.size() - fits.size())
        + fits.stream().mapToDouble(fit -> Math.min(FAILS, Math.max(FITS, fit.scatter()))).sum();
  }

  /** The book's value has a vote too, and a set that scatters has a weak one. */
  private static NightState voted(NightState state, List<SetFit> fits, int column) {
    String key = column == SetProblem.TIME ? Quantity.TIME : Quantity.LATITUDE;
    var votes = new ArrayList<>(List.of(new Mode.Vote(state.value(key), Prior.APPROXIMATE)));
    for (SetFit fit : fits) {
      if (fit.use(column) == Use.GOAL) {
        double drift =
            column == SetProblem.TIME ? state.time(fit.problem().epoch()) - state.value(key) : 0;
        votes.add(
            new Mode.Vote(
                Angles.signed(fit.state()[column] - drift),
                sqrt(fit.covariance(column, column))
                    * (fit.fit().ratio() > 1 ? fit.fit().ratio() : 1)));
      }
    }
    return state.with(Map.of(key, Mode.of(votes)));
  }

  /** With the azimuth of each mark that has none yet, as the sets' own starting values have it. */
  public static NightState withMarks(NightState state, Collection<SetProblem> problems) {
    Map<String, List<Mode.Vote>> votes = new HashMap<>();
    for (SetProblem problem : problems) {
      for (int column = SetProblem.PARAMETERS; column < problem.columns(); column++) {
        if (problem.parameter(column).scope() == Parameter.Scope.MARK
            && !state.values().containsKey(problem.key(column))) {
          votes
              .computeIfAbsent(problem.key(column), any -> new ArrayList<>())
              .add(new Mode.Vote(problem.parameter(column).value(), FITS));
        }
      }
    }
    return state.with(
        votes.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> Mode.of(entry.getValue()))));
  }
}
