package org.plumbline.reduction.check;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.reduction.adjust.ClockSlips;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.night.NightResult;

/** The usual slips of a field book, each as the row that the observer may have meant. */
final class Slips {
  /** Only so large a blunder can come from another star. */
  private static final double OTHER_STAR = 60 * ARCSECOND;

  /** More than any reticle has. */
  private static final int MOST_WIRES = 40;

  /** An observer miscounts up to ten beats; among more, some number would fit by chance. */
  private static final double MOST_SECONDS = 10.5;

  private final Map<RowInput, String> variants = new IdentityHashMap<>();
  private final List<RowInput> rows = new ArrayList<>();

  /**
   * Lists the variants of a row.
   *
   * @param seconds the error in the clock reading that would explain the blunder; may be NaN
   */
  Slips(NightInput night, RowInput row, double blunder, double seconds) {
    if (row.target().isInSky()) {
      addClockSlips(row, seconds);
    }
    if (row.face() != 0) {
      add(
          row.read(row.time(), -row.face(), row.wire(), row.values()),
          "wrong face, probably " + (row.face() > 0 ? "II" : "I"));
    }
    if (row.values().has(Column.OFFSET) && row.values().get(Column.OFFSET) != 0) {
      add(
          row.read(
              row.time(),
              row.face(),
              row.wire(),
              row.values().with(Column.OFFSET, -row.values().get(Column.OFFSET))),
          "wrong sign of the offset");
    }
    if (!row.wire().isEmpty()) {
      addOtherWires(night, row);
    }
    if (row.target().isInSky() && !(abs(blunder) < OTHER_STAR)) {
      addOtherStars(night, row);
    }
  }

  private void addClockSlips(RowInput row, double seconds) {
    double wholeSeconds = abs(seconds) < MOST_SECONDS ? Math.rint(seconds) : 0;
    double wholeMinutes = abs(seconds) < 3600 ? 60 * Math.rint(seconds / 60) : 0;
    DoubleStream.of(1, -1, 60, -60, 600, -600, 3600, -3600, wholeSeconds, wholeMinutes)
        .filter(shift -> abs(shift) >= 1)
        .distinct()
        .forEach(shift -> add(row.at(row.time().plus(-shift)), ClockSlips.name(shift)));
  }

  private void addOtherWires(NightInput night, RowInput row) {
    Set<String> wires = new HashSet<>(Set.of("", row.wire()));
    boolean known = row.values().has(Column.WIRE);
    for (RowInput other : night.rows()) {
      if (other.values().has(Column.WIRE) == known
          && wires.size() < MOST_WIRES
          && wires.add(other.wire())) {
        Values values =
            known ? row.values().with(Column.WIRE, other.values().get(Column.WIRE)) : row.values();
        add(
            row.read(row.time(), row.face(), other.wire(), values),
            "wrong wire, probably " + other.wire());
      }
    }
  }

  /** Any of a thousand stars may fit one pointing by chance, so only the night's own are tried. */
  private void addOtherStars(NightInput night, RowInput row) {
    Set<String> names = new HashSet<>(Set.of(row.target().name()));
    for (RowInput other : night.rows()) {
      if (other.target().isInSky() && names.add(other.target().name())) {
        add(row.on(other.target()), "wrong star, probably " + other.target().name());
      }
    }
  }

  private void add(RowInput variant, String slip) {
    RowInput excluded = variant.in(RowInput.State.EXCLUDED);
    variants.put(excluded, slip);
    rows.add(excluded);
  }

  /** Excluded rows, which get a residual and change nothing. */
  List<RowInput> rows() {
    return rows;
  }

  /** The slips whose variant fits within a tolerance, the best two. */
  String fitting(NightResult result, double tolerance) {
    return result
        .pointings()
        .filter(
            pointing ->
                variants.containsKey(pointing.row()) && abs(pointing.residual()) < tolerance)
        .sorted(Comparator.comparingDouble(pointing -> abs(pointing.residual())))
        .limit(2)
        .map(pointing -> variants.get(pointing.row()))
        .collect(Collectors.joining(", or "));
  }
}
