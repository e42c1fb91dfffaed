package org.plumbline.reduction.snapshot;

import java.util.List;
import java.util.Map;
import org.plumbline.astro.place.Weather;
import org.plumbline.method.Values;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.book.Fault;

/**
 * A night with its sets and rows.
 *
 * @param day its date as a Modified Julian Date
 * @param dut1 seconds
 * @param weather NaN for each value that is not given
 * @param unknownColumns observation columns that nothing reads, each with its first row
 */
public record NightInput(
    Night source,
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
    boolean faulty,
    List<Fault> faults,
    Map<String, Row> unknownColumns) {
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
        faulty,
        faults,
        unknownColumns);
  }
}
