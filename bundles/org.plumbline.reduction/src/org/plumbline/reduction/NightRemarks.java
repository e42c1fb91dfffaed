package org.plumbline.reduction;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.Parameter;
import org.plumbline.model.book.Fault;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.InstalledMethod;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;

/** Says what was assumed for a night, and what looks wrong in it. */
final class NightRemarks {
  private static final double LARGE_TEST = 5;
  static final double POOR_FIT = 3;
  private static final double LARGE_RATE = 5.0 / 3600;

  /** A held parameter is worth a warning if the result moves by this share of it. */
  private static final double BEARS = 0.01;

  private final NightInput night;
  private final List<SetWork> sets;
  private final JointSolution joint;
  private final List<Fault> faults = new ArrayList<>();

  NightRemarks(NightInput night, List<SetWork> sets, JointSolution joint) {
    this.night = night;
    this.sets = sets.stream().filter(work -> work.fit() != null).toList();
    this.joint = joint;
    if (sets.stream().anyMatch(SetWork::isWaiting)) {
      faults.add(
          Fault.note(night.source(), "Planned rows wait for their readings, and take no part."));
    }
  }

  List<Fault> about(
      List<SetResult> results, List<Estimate> estimates, Map<String, Budget> budgets, Fit fit) {
    defaults();
    heldParameters(budgets);
    sets.forEach(this::unreadCells);
    sets.forEach(this::gaps);
    rate(estimates);
    residuals(results, fit);
    unchecked(results);
    return faults;
  }

  private void defaults() {
    String used =
        sets.stream()
            .map(work -> work.input().method())
            .distinct()
            .flatMap(
                method -> Stream.concat(method.columns().stream(), Stream.of(Column.STAR_ERROR)))
            .distinct()
            .filter(
                column ->
                    column.table() != Column.Table.OBSERVATIONS
                        && !Double.isNaN(column.fallback())
                        && !night.settings().has(column))
            .map(column -> column.name() + " " + Print.exact(column.fallback()))
            .collect(Collectors.joining(", "));
    if (!used.isEmpty()) {
      faults.add(
          Fault.note(
              night.source(), "Defaults are used for what the book does not give: " + used + "."));
    }
  }

  private void heldParameters(Map<String, Budget> budgets) {
    Map<String, Double> effects = new LinkedHashMap<>();
    for (SetWork work : sets) {
      SetFit fit = work.fit();
      for (int column = SetProblem.PARAMETERS; column < fit.problem().columns(); column++) {
        String key = fit.problem().key(column);
        if (fit.problem().parameter(column).role() != Parameter.Role.OPTIONAL) {
          continue;
        }
        if (fit.use(column) == SetFit.Use.HELD) {
          for (int goal : fit.goals()) {
            effects.merge(key, abs(fit.solved().get(goal, column)), Math::max);
          }
        } else if (fit.use(column) == SetFit.Use.SHARED) {
          budgets.values().stream()
              .map(budget -> budget.held().get(key))
              .filter(Objects::nonNull)
              .forEach(by -> effects.merge(key, abs(by.common()), Math::max));
        }
      }
    }
    effects.forEach(
        (key, effect) -> {
          if (effect > BEARS) {
            faults.add(
                Fault.warning(
                    night.source(),
                    "",
                    "The "
                        + key.replace('_', ' ')
                        + " is not given and cannot be estimated, so it is taken as 0. Each 1″ of it moves the result by "
                        + Print.decimal(effect, 2)
                        + "″ ("
                        + Print.decimal(effect / 15, 3)
                        + " s). Give it, or observe in both faces."));
          }
        });
  }

  private void unreadCells(SetWork work) {
    InstalledMethod method = work.input().method();
    for (Column column : List.of(Column.OFFSET, Column.LEVEL, Column.WIRE)) {
      if (!method.columns().contains(column)) {
        work.used().stream()
            .map(night.rows()::get)
            .filter(row -> row.values().has(column) && row.values().get(column) != 0)
            .findFirst()
            .ifPresent(
                row ->
                    faults.add(
                        Fault.warning(
                            row.source(),
                            column.name(),
                            "The method "
                                + method.id()
                                + " does not apply this column. Correct the reading itself, and clear the cell.")));
      }
    }
    Map<String, Boolean> ownPlace = new HashMap<>();
    work.used().stream()
        .map(night.rows()::get)
        .filter(
            row ->
                ownPlace.computeIfAbsent(row.target(), any -> NightSky.hasOwnPlace(row))
                    != NightSky.hasOwnPlace(row))
        .findFirst()
        .ifPresent(
            row ->
                faults.add(
                    Fault.warning(
                        row.source(),
                        Fields.RA.name(),
                        "Some rows of "
                            + row.target()
                            + " give its place and the others take it from a catalogue. Give it in all or in none.")));
  }

  /** A blank counts as 0, which is unlikely between readings on the same star. */
  private void gaps(SetWork work) {
    for (Column column : List.of(Column.OFFSET, Column.LEVEL)) {
      Set<String> given = new HashSet<>();
      var blank = new ArrayList<RowInput>();
      for (int index : work.used()) {
        RowInput row = night.rows().get(index);
        if (!row.values().has(column)) {
          blank.add(row);
        } else if (row.values().get(column) != 0) {
          given.add(row.target());
        }
      }
      blank.stream()
          .filter(row -> given.contains(row.target()))
          .findFirst()
          .ifPresent(
              row ->
                  faults.add(
                      Fault.warning(
                          row.source(),
                          "",
                          "The "
                              + column.name().replace("_arcsec", "")
                              + " is blank and counts as 0, though other rows of "
                              + row.target()
                              + " give one. Fill it in, with 0 if that is meant.")));
    }
  }

  private void rate(List<Estimate> estimates) {
    if (night.clock().kind() == ClockKind.UTC
        || !Double.isNaN(night.clock().rate())
        || sets.isEmpty()) {
      return;
    }
    Optional<Estimate> rate = Estimate.find(estimates, Estimate.CLOCK_RATE);
    if (rate.isEmpty()) {
      faults.add(
          Fault.note(
              night.source(),
              "The clock's rate is not given"
                  + (joint.has(Budget.TIME)
                      ? ", and the time sets do not span enough time to fix it"
                      : "")
                  + ", so it is taken as 0."));
    } else if (abs(rate.get().value()) > LARGE_RATE) {
      faults.add(
          Fault.warning(
              night.source(),
              Fields.CLOCK.name(),
              "The clock's rate comes out above 5 s/h. Check the kind of clock (mean and sidereal time differ by 9.86 s/h) and the stars."));
    }
  }

  /** A whole star that is off leaves small residuals in its set, and moves the set. */
  private void offsets(List<SetResult> results, Fit fit) {
    SetResult worst = null;
    double largest = 0;
    for (SetResult set : results) {
      for (SetResult.Offset offset : set.offsets()) {
        if (abs(offset.test()) > largest) {
          largest = abs(offset.test());
          worst = set;
        }
      }
    }
    if (worst != null && standsOut(largest, fit)) {
      faults.add(
          Fault.warning(
              worst.input().source(),
              "",
              "This set is "
                  + Print.decimal(largest, 0)
                  + " mean errors from the night's other sets, and it is in the result. Check its stars and readings; “plumbline analyse” tells which slip fits."));
    } else if (fit.ratio() > POOR_FIT) {
      faults.add(
          Fault.warning(
              night.source(),
              "",
              "The residuals are "
                  + Print.decimal(fit.ratio(), 1)
                  + " times what the error model expects. Check the rows, or give the instrument's true errors; “plumbline analyse” estimates them."));
    }
  }

  /** Sets whose difference goes wholly into an estimate look as if they confirmed one another. */
  private void unchecked(List<SetResult> results) {
    Set<String> checked =
        results.stream()
            .flatMap(set -> set.offsets().stream())
            .map(SetResult.Offset::goal)
            .collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    sets.stream()
        .map(SetWork::fit)
        .flatMap(fit -> Arrays.stream(fit.goals()).mapToObj(fit.problem()::key))
        .filter(key -> !seen.add(key) && !checked.contains(key))
        .distinct()
        .forEach(
            key ->
                faults.add(
                    Fault.warning(
                        night.source(),
                        "",
                        "The sets do not check one another's "
                            + key
                            + ": an estimated rate or instrument constant takes up their difference, so a wrong star would not show. Give that value, or add a set.")));
  }

  /** Only the worst pointing is named, since a blunder spreads into the residuals of others. */
  private void residuals(List<SetResult> results, Fit fit) {
    List<PointingResult> tested =
        results.stream()
            .flatMap(set -> set.pointings().stream())
            .filter(pointing -> Double.isFinite(pointing.test()))
            .toList();
    PointingResult worst =
        tested.stream()
            .max(Comparator.comparingDouble(pointing -> abs(pointing.test())))
            .orElse(null);
    if (worst != null && standsOut(worst.test(), fit)) {
      faults.add(
          Fault.warning(
              worst.row().source(),
              "",
              "This pointing looks like a blunder of "
                  + Print.decimal(abs(worst.blunder()) / ARCSECOND, 1)
                  + "″, and it is in the result. Check it; “plumbline analyse” tells which slip fits."));
    } else {
      offsets(results, fit);
    }
  }

  /** Whether a test value is large even by the scatter of everything else. */
  private static boolean standsOut(double test, Fit fit) {
    double others = new Fit(fit.squares() - test * test, fit.freedom() - 1).ratio();
    return abs(test) > LARGE_TEST * (others > 1 ? others : 1);
  }
}
