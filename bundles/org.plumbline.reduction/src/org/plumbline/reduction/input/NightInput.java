package org.plumbline.reduction.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Values;

/**
 * A night with its sets and rows.
 *
 * @param day its date as a Modified Julian Date
 * @param dut1 seconds
 * @param weather NaN for each value that is not given
 * @param faulty whether a cell of the night or its instrument cannot be read
 */
public record NightInput(
    RowReference source,
    String name,
    String station,
    int day,
    String observer,
    String instrument,
    ClockInput clock,
    double dut1,
    double poleX,
    double poleY,
    Weather weather,
    Values settings,
    List<SetInput> sets,
    List<RowInput> rows,
    Booking booking,
    boolean faulty) {
  public NightInput withRows(List<RowInput> others) {
    return with(settings, others);
  }

  public NightInput with(Values otherSettings, List<RowInput> others) {
    return new NightInput(
        source,
        name,
        station,
        day,
        observer,
        instrument,
        clock,
        dut1,
        poleX,
        poleY,
        weather,
        otherSettings,
        sets,
        List.copyOf(others),
        booking,
        faulty);
  }

  public NightInput with(Reckoning reckoning) {
    return on(day, clock.with(reckoning), rows);
  }

  /** So many days later, with its timestamps. */
  public NightInput later(int days) {
    return on(
        day + days,
        clock,
        rows.stream()
            .map(row -> row.time() == null ? row : row.at(row.time().plus(days * Days.SECONDS)))
            .toList());
  }

  private NightInput on(int otherDay, ClockInput otherClock, List<RowInput> others) {
    return new NightInput(
        source,
        name,
        station,
        otherDay,
        observer,
        instrument,
        otherClock,
        dut1,
        poleX,
        poleY,
        weather,
        settings,
        sets,
        others,
        booking,
        faulty);
  }

  /** With rows excluded. Further rows go right behind each, since the row before settles a day. */
  public NightInput without(Collection<RowReference> excluded, List<RowInput> further) {
    Set<RowReference> out = Set.copyOf(excluded);
    var changed = new ArrayList<RowInput>();
    for (RowInput row : rows) {
      changed.add(out.contains(row.source()) ? row.in(RowInput.State.EXCLUDED) : row);
      changed.addAll(out.contains(row.source()) && row.condition() == 0 ? further : List.of());
    }
    return withRows(changed);
  }
}
