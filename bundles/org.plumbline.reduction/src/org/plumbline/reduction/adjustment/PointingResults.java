package org.plumbline.reduction.adjustment;

import static java.lang.Math.abs;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Vector;
import org.plumbline.reduction.equation.Design;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.SetEquations;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.testing.ObservationTests;
import org.plumbline.reduction.testing.Residual;
import org.plumbline.reduction.testing.Status;

/**
 * A set's pointings with their tests. They are kept as plain numbers, since a book may have
 * millions.
 */
final class PointingResults extends AbstractList<PointingResult> implements RandomAccess {
  /** A smaller residual, 2 µas, has no sign worth printing. */
  private static final double ROUNDING = 1e-11;

  private static final int WIDTH = 9;

  private final NightInput night;
  private final List<Integer> rows;
  private final SetProblem problem;
  private final Map<RowReference, Status> statuses;
  private final double[] numbers;
  private final List<PointingResult> excluded;

  /**
   * The weight is that of a pointing in the tests. The excluded rows follow those of the equations.
   */
  PointingResults(
      SetEquations set,
      NightState state,
      ObservationTests tests,
      double weight,
      Map<RowReference, Status> statuses,
      List<PointingResult> excluded) {
    night = state.night();
    rows = set.linearised().set().used();
    problem = set.problem();
    this.statuses = statuses;
    this.excluded = excluded;
    numbers = new double[WIDTH * rows.size()];
    Design design = set.linearised().design();
    double[] inPlaces = set.inPlaces(tests.adjustment());
    for (int i = 0, at = 0; i < rows.size(); i++) {
      Residual tested = tests.of(set.observations()[i], weight);
      Vector direction = design.direction(i);
      numbers[at++] = state.sky().clock().shown(state.sky().seconds(rows.get(i)));
      numbers[at++] = direction.north();
      numbers[at++] = direction.east();
      numbers[at++] = direction.up();
      numbers[at++] = design.derivative(i, SetProblem.TIME);
      // An equation's value is minus the misclosure. Residuals refer to the catalogue's places.
      double residual = tested.residual() + inPlaces[i];
      numbers[at++] = abs(residual) < ROUNDING ? 0 : -residual;
      numbers[at++] = tested.redundancy();
      numbers[at++] = -tested.blunder();
      numbers[at++] = tested.blunderSigma();
    }
  }

  @Override
  public PointingResult get(int index) {
    if (index >= rows.size()) {
      return excluded.get(index - rows.size());
    }
    RowInput row = night.rows().get(rows.get(index));
    Status status =
        statuses.isEmpty() ? Status.USED : statuses.getOrDefault(row.source(), Status.USED);
    int at = WIDTH * index;
    return new PointingResult(
        row,
        status,
        problem.pointing(index).target(),
        numbers[at],
        new Vector(numbers[at + 1], numbers[at + 2], numbers[at + 3]),
        numbers[at + 4],
        numbers[at + 5],
        status == Status.LEFT_OUT ? Double.NaN : numbers[at + 6],
        numbers[at + 7],
        numbers[at + 8]);
  }

  @Override
  public int size() {
    return rows.size() + excluded.size();
  }
}
