package org.plumbline.astro.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One day of an IERS series, as its publisher wrote it. */
record DatedRow(String line, boolean predicted) {
  /**
   * The text of two files of one series, merged by date. A measured value comes before a predicted
   * one; else the file that was measured to the later day wins, and then the added one.
   */
  static byte[] merge(SortedMap<Double, DatedRow> stored, SortedMap<Double, DatedRow> added) {
    boolean newer = lastMeasured(added) >= lastMeasured(stored);
    var merged = new TreeMap<>(newer ? stored : added);
    (newer ? added : stored)
        .forEach(
            (day, row) ->
                merged.merge(
                    day, row, (old, fresh) -> fresh.predicted() && !old.predicted() ? old : fresh));
    return merged.values().stream()
        .map(DatedRow::line)
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(UTF_8);
  }

  private static double lastMeasured(SortedMap<Double, DatedRow> rows) {
    return rows.entrySet().stream()
        .filter(row -> !row.getValue().predicted())
        .mapToDouble(Map.Entry::getKey)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
