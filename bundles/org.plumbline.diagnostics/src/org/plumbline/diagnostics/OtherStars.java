package org.plumbline.diagnostics;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Angles;
import org.plumbline.method.Pointing;
import org.plumbline.reduction.adjustment.NightAdjustment;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.SetFit;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;

/** Names the star that would make a set fit which has failed, or is far off. */
final class OtherStars {
  /** Each star is tried against a thousand others, so larger sets would take minutes. */
  private static final int MOST_ROWS = 80;

  private static final int MOST_STARS = 4;

  /** Where more sets fail, the cause is not the stars. */
  private static final int MOST_SETS = 5;

  /**
   * A trial is plausible within this angle of the night's values, and with so many times the
   * model's residuals.
   */
  private static final double NEAR = 4 * 60 * ARCSECOND;

  private static final double FITS = 30;

  private record Trial(double score, String name, String star) {}

  private final NightResult night;
  private final NightState state;
  private final Stars stars;
  private int tried;

  OtherStars(NightResult night, Stars stars) {
    this.night = night;
    this.stars = stars;
    state = night.review().state();
  }

  /** Adds to the fault of a set that has failed. */
  Fault explain(Fault fault) {
    boolean puzzling =
        NightAdjustment.isMisfit(fault.code()) || fault.code() == FaultCode.STAR_UNKNOWN;
    return !puzzling
        ? fault
        : search(fault.row(), "")
            .map(
                trial ->
                    fault.and(
                        "By time and geometry, “"
                            + trial.name()
                            + "” was probably "
                            + trial.star()
                            + "."))
            .orElse(fault);
  }

  Decision explain(Decision decision) {
    boolean puzzling =
        (decision.family() == Family.SET || decision.family() == Family.STAR)
            && abs(decision.size()) > Slips.OTHER_STAR
            && decision.slip().words().isEmpty();
    return !puzzling
        ? decision
        : search(
                decision.source(),
                decision.family() == Family.STAR ? decision.subject().name() : "")
            .map(
                trial ->
                    decision.with(
                        new Decision.Slip(
                            "a wrong star: “" + trial.name() + "” was probably " + trial.star(),
                            ColumnNames.STAR)))
            .orElse(decision);
  }

  /** In the set that has this row; for one of its stars, or for each if the name is empty. */
  private Optional<Trial> search(RowReference source, String suspect) {
    if (tried++ >= MOST_SETS) {
      return Optional.empty();
    }
    NightInput input = night.input();
    int set =
        input.rows().stream()
            .filter(row -> row.source().equals(source))
            .mapToInt(RowInput::set)
            .findFirst()
            .orElseGet(() -> input.sets().stream().map(SetInput::source).toList().indexOf(source));
    List<RowInput> rows =
        input.rows().stream().filter(row -> row.set() == set && row.isUsed()).toList();
    List<String> unknown = names(rows, target -> !state.sky().knows(target));
    List<String> names =
        !unknown.isEmpty()
            ? unknown
            : suspect.isEmpty()
                ? names(rows, target -> target.isInSky() && !target.wanders())
                : List.of(suspect);
    // With no other value for a mark's azimuth, many stars would fit as well as the set's own.
    boolean opposed =
        set >= 0 && (!input.sets().get(set).method().goals().isEmpty() || night.isSolved());
    if (!opposed
        || rows.size() > MOST_ROWS
        || unknown.size() > 1
        || names.size() > MOST_STARS
        || !Ephemeris.covers(night.span().first() - Days.J2000)) {
      return Optional.empty();
    }
    return names.stream()
        .flatMap(name -> trials(input.sets().get(set), rows, name))
        .filter(trial -> trial.score() < 1)
        .min(Comparator.comparingDouble(Trial::score));
  }

  private static List<String> names(List<RowInput> rows, Predicate<Target> wanted) {
    return rows.stream().map(RowInput::target).filter(wanted).map(Target::name).distinct().toList();
  }

  private Stream<Trial> trials(SetInput set, List<RowInput> rows, String name) {
    RowInput first =
        rows.stream().filter(row -> row.target().name().equals(name)).findFirst().orElseThrow();
    String own =
        stars
            .find(name)
            .filter(any -> first.target().needsAlmanac())
            .map(found -> found.star().name())
            .orElse(name);
    return stars.candidates().stream()
        .filter(
            star ->
                first.target().isInSky()
                    && !star.star().name().equals(own)
                    && isUp(as(first, star)))
        .map(
            star ->
                new Trial(
                    score(
                        set,
                        () ->
                            rows.stream()
                                .map(
                                    row ->
                                        row.target().name().equals(name)
                                            ? as(row, star)
                                            : state.pointing(row))
                                .toList()),
                    name,
                    star.star().name()));
  }

  private Pointing as(RowInput row, Stars.Found star) {
    synchronized (state.sky()) {
      return state.sky().as(row, star, state.sky().seconds(row.time()));
    }
  }

  private boolean isUp(Pointing pointing) {
    return state
            .sky()
            .site()
            .direction(pointing.place(), pointing.time() + state.time(pointing.time()))
            .up()
        > 0;
  }

  /** Below 1 for a plausible trial; the smaller the better. */
  private double score(SetInput set, Supplier<List<Pointing>> pointings) {
    try {
      SetFit fit = state.solveAlone(set, pointings.get());
      double[] expected =
          (night.isSolved() ? state : night.review().surroundings().expected(state))
              .stateOf(fit.problem());
      double[] found = fit.state();
      double score = Double.isNaN(fit.fit().ratio()) ? 0 : Math.pow(fit.fit().ratio() / FITS, 2);
      for (int goal : fit.goals()) {
        score += Math.pow(Angles.signed(found[goal] - expected[goal]) / NEAR, 2);
      }
      return score;
    } catch (Refusal e) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
