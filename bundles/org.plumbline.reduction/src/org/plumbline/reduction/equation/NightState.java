package org.plumbline.reduction.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.sky.NightSky;

/**
 * A night at approximate or adjusted values of its unknowns.
 *
 * @param station where its sky was computed
 * @param epoch the sidereal reading at which its time holds
 * @param values by the keys of {@link Quantity}; time, latitude and rate are always there
 */
public record NightState(
    NightInput night,
    StationInput station,
    NightSky sky,
    double epoch,
    Map<String, Double> values) {
  public double value(String key) {
    return values.get(key);
  }

  public NightState with(Map<String, Double> changed) {
    Map<String, Double> all = new HashMap<>(values);
    all.putAll(changed);
    return new NightState(night, station, sky, epoch, all);
  }

  /** The correction to a sidereal reading. */
  public double time(double reading) {
    double rate = value(Quantity.RATE);
    return value(Quantity.TIME) + (rate == 0 || Double.isNaN(epoch) ? 0 : rate * (reading - epoch));
  }

  /**
   * The station's longitude if the clock is universal, and else the time: the value that other
   * nights can compare with.
   */
  public double absoluteTime() {
    return value(Quantity.TIME) + (night.clock().kind().isUniversal() ? station.longitude() : 0);
  }

  /**
   * Rows by their indices, as a method sees them. A star that is not known is refused at its row.
   */
  public List<Pointing> pointings(List<Integer> rows) {
    var pointings = new ArrayList<Pointing>(rows.size());
    synchronized (sky) {
      for (int index : rows) {
        RowInput row = night.rows().get(index);
        try {
          pointings.add(sky.pointing(row, sky.seconds(index)));
        } catch (Refusal e) {
          throw new Refusal(e.fault().at(row.source(), ColumnNames.STAR));
        }
      }
    }
    return pointings;
  }

  /** Any row, which need not be one of the night's. */
  public Pointing pointing(RowInput row) {
    synchronized (sky) {
      return sky.pointing(row, row.time() == null ? Double.NaN : sky.seconds(row.time()));
    }
  }

  public SetData data(List<Pointing> pointings) {
    return new SetData(
        sky.site().withLatitude(value(Quantity.LATITUDE)),
        pointings,
        night.settings(),
        value(Quantity.TIME));
  }

  public SetProblem problem(SetInput set, List<Pointing> pointings) {
    if (pointings.isEmpty()) {
      throw new Refusal(FaultCode.SET_UNDETERMINED, "It has no rows that count.");
    }
    return new SetProblem(set.method(), set, data(pointings));
  }

  /** A set's state with the night's values, and with the method's starting values for the rest. */
  public double[] stateOf(SetProblem problem) {
    double[] state = problem.start();
    for (int column = 0; column < state.length; column++) {
      Double value =
          column < SetProblem.PARAMETERS || problem.parameter(column).role() != Parameter.Role.HELD
              ? values.get(problem.key(column))
              : null;
      state[column] = value == null ? state[column] : value;
    }
    state[SetProblem.TIME] = time(problem.epoch());
    return state;
  }

  /** A set's own solution, from the method's approximate time. */
  public SetFit solveAlone(SetInput set, List<Pointing> pointings) {
    SetProblem problem = problem(set, pointings);
    double[] start = stateOf(problem);
    start[SetProblem.TIME] += problem.approximateTime() - value(Quantity.TIME);
    return SetFit.solve(problem, start);
  }

  /**
   * A reading of the night's clock as local sidereal time for the IERS pole, before its correction.
   */
  public double siderealReading(ClockReading reading) {
    synchronized (sky) {
      return sky.siderealReading(sky.seconds(reading)) - sky.site().longitudeShift();
    }
  }

  /** The same clock with another epoch. */
  public NightState at(double other) {
    return new NightState(night, station, sky, other, values)
        .with(
            Map.of(
                Quantity.TIME, Double.isNaN(other + epoch) ? value(Quantity.TIME) : time(other)));
  }
}
