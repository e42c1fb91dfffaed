package org.plumbline.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.astro.notation.Words;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.UnsolvableException;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.reduction.snapshot.SetInput;

/** Solves the sets of a night one by one, at a held latitude in radians, or says why not. */
record SetSolver(NightInput night, NightSky sky, Stars stars, double latitude) {
  void solveAlone(SetWork work, Optional<String> obstacle, double time) {
    SetInput set = work.input();
    if (set.faulty() || work.used().isEmpty()) {
      work.skip(
          set.faulty()
              ? "A cell of its rows is faulty."
              : work.isWaiting() ? "It waits for its readings." : "It has no rows that count.");
    } else if (set.method() == null) {
      work.fail(
          set.source(),
          Fields.METHOD.name(),
          set.methodName().isEmpty()
              ? "The set has no method. Give one; “plumbline methods” lists them."
              : "The method “"
                  + Words.shorten(set.methodName())
                  + "” is not installed. Its data are kept. Install its plug-in, or correct the name; “plumbline methods” lists those installed.");
    } else if (obstacle.isPresent()) {
      work.fail(obstacle.get());
    } else {
      pointings(work)
          .ifPresent(
              pointings -> {
                try {
                  work.solvedAs(fit(work, pointings, time));
                } catch (UnsolvableException e) {
                  work.failPuzzling(e.getMessage());
                }
              });
    }
  }

  private Optional<List<Pointing>> pointings(SetWork work) {
    var pointings = new ArrayList<Pointing>(work.used().size());
    for (int index : work.used()) {
      RowInput row = night.rows().get(index);
      if (!row.mark() && Double.isNaN(sky.seconds(index))) {
        work.skip("A time of its rows is faulty.");
        return Optional.empty();
      }
      try {
        pointings.add(sky.pointing(row, sky.seconds(index)));
      } catch (UnsolvableException e) {
        work.fail(row.source(), Fields.OBSERVATION_STAR.name(), e.getMessage());
        if (stars.find(row.target()).isEmpty()) {
          work.markPuzzling();
        }
        return Optional.empty();
      }
    }
    return Optional.of(pointings);
  }

  SetFit fit(SetWork work, List<Pointing> pointings, double time) {
    if (pointings.isEmpty()) {
      throw new UnsolvableException("It has no rows that count.");
    }
    var fit =
        new SetFit(
            new SetProblem(
                work.input().method(),
                new SetData(sky.site().withLatitude(latitude), pointings, night.settings(), time)),
            givenRate());
    fit.starBelowHorizon()
        .ifPresent(
            star -> {
              throw new UnsolvableException(
                  star
                      + " would be below the horizon. It may be misidentified: check the names, the date and the clock.");
            });
    return fit;
  }

  /** A UTC clock's rate is in its readings already. */
  double givenRate() {
    return night.clock().kind() == ClockKind.UTC || Double.isNaN(night.clock().rate())
        ? 0
        : night.clock().rate();
  }
}
