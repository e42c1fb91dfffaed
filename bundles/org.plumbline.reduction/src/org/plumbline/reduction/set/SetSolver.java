package org.plumbline.reduction.set;

import static java.lang.Math.PI;
import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.reduction.clock.NightSky;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;

/** Solves the sets of a night one by one, at a held latitude in radians, or says why not. */
public record SetSolver(NightInput night, NightSky sky, double latitude) {

  /**
   * Solves a set, or skips or fails it.
   *
   * @param obstacle what keeps every set of its kind from a result
   * @param time the night's, or a guess of it
   */
  public void solveAlone(SetWork work, Optional<Fault> obstacle, double time) {
    SetInput set = work.input();
    if (set.faulty()) {
      work.skip("A cell of its rows is faulty.");
    } else if (work.used().isEmpty()) {
      work.skip(work.isWaiting() ? "It waits for its readings." : "It has no rows that count.");
    } else if (set.method() == null) {
      work.fail(missingMethod(set).at(set.source(), ColumnNames.METHOD));
    } else if (obstacle.isPresent()) {
      work.fail(obstacle.get());
    } else {
      try {
        pointings(work).ifPresent(pointings -> work.solvedAs(fit(work, pointings, time)));
      } catch (Refusal e) {
        work.failPuzzling(e.fault());
      }
    }
  }

  private static Fault missingMethod(SetInput set) {
    return set.methodName().isEmpty()
        ? Fault.error(
            FaultCode.CELL_BLANK,
            "The set has no method. Give one; “plumbline methods” lists them.")
        : Fault.error(
            FaultCode.METHOD_MISSING,
            "The method “"
                + Words.shorten(set.methodName())
                + "” is not installed. Its data are kept. Install its plug-in, or correct the name; “plumbline methods” lists those installed.");
  }

  private Optional<List<Pointing>> pointings(SetWork work) {
    var pointings = new ArrayList<Pointing>(work.used().size());
    for (int index : work.used()) {
      RowInput row = night.rows().get(index);
      if (!sky.isTimed(index)) {
        work.skip("A time of its rows is faulty.");
        return Optional.empty();
      }
      try {
        pointings.add(sky.pointing(row, sky.seconds(index)));
      } catch (Refusal e) {
        work.fail(e.fault().at(row.source(), ColumnNames.STAR));
        if (!sky.knows(row.target()) && e.fault().code() != FaultCode.BODY_REFUSED) {
          work.markPuzzling();
        }
        return Optional.empty();
      }
    }
    return Optional.of(pointings);
  }

  public SetFit fit(SetWork work, List<Pointing> pointings, double time) {
    if (pointings.isEmpty()) {
      throw new Refusal(FaultCode.SET_UNDETERMINED, "It has no rows that count.");
    }
    var fit =
        SetFit.solve(
            new SetProblem(
                work.input().method(),
                work.input(),
                new SetData(sky.site().withLatitude(latitude), pointings, night.settings(), time)),
            night.clock().startingRate());
    // The same zenith distances fit a station beyond the pole, with a clock 12 hours off.
    if (abs(fit.value(SetProblem.LATITUDE)) > PI / 2) {
      throw new Refusal(
          FaultCode.SET_NO_SOLUTION,
          "Its latitude comes out beyond the pole. Check the stars, the date and the clock.");
    }
    fit.starBelowHorizon()
        .ifPresent(
            star -> {
              throw new Refusal(
                  FaultCode.STAR_BELOW_HORIZON,
                  star
                      + " would be below the horizon. It may be misidentified: check the names, the date and the clock.");
            });
    return fit;
  }

  /** The set's fit from another start, or null; the set itself stays as it is. */
  public SetFit trial(SetWork work, double time) {
    try {
      return fit(
          work,
          work.used().stream()
              .map(index -> sky.pointing(night.rows().get(index), sky.seconds(index)))
              .toList(),
          time);
    } catch (Refusal e) {
      return null;
    }
  }
}
