package org.plumbline.analysis;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.notation.Words;
import org.plumbline.astro.time.Days;
import org.plumbline.method.Column;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;

/** The usual slips of a field book, each as the row that the observer may have meant. */
final class Slips {
  /** Only so large a blunder can come from another star. */
  private static final double OTHER_STAR = 60 * ARCSECOND;

  private static final int MOST_WIRES = 40;

  private final Map<RowInput, String> variants = new IdentityHashMap<>();
  private final List<RowInput> rows = new ArrayList<>();

  /**
   * Lists the variants of a row.
   *
   * @param seconds the error in the clock reading that would explain the blunder; may be NaN
   */
  Slips(
      NightInput night,
      RowInput row,
      double blunder,
      double seconds,
      Supplier<Stream<String>> stars) {
    if (!row.mark()) {
      DoubleStream.of(
              1,
              -1,
              60,
              -60,
              600,
              -600,
              3600,
              -3600,
              abs(seconds) < 10.5 ? Math.rint(seconds) : 0,
              abs(seconds) < 3600 ? 60 * Math.rint(seconds / 60) : 0)
          .filter(shift -> abs(shift) >= 1)
          .distinct()
          .forEach(
              shift ->
                  add(
                      row.read(shifted(row.time(), -shift), row.face(), row.wire(), row.values()),
                      clock(shift)));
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
    Set<String> wires = new HashSet<>(Set.of(row.wire()));
    night.rows().stream()
        .filter(
            other ->
                !row.wire().isEmpty()
                    && !other.wire().isEmpty()
                    && other.values().has(Column.WIRE) == row.values().has(Column.WIRE)
                    && wires.add(other.wire()))
        .limit(MOST_WIRES)
        .forEach(
            other ->
                add(
                    row.read(
                        row.time(),
                        row.face(),
                        other.wire(),
                        other.values().has(Column.WIRE)
                            ? row.values().with(Column.WIRE, other.values().get(Column.WIRE))
                            : row.values()),
                    "wrong wire, probably " + other.wire()));
    if (!row.mark() && !(abs(blunder) < OTHER_STAR)) {
      // Any of a thousand stars may fit one pointing by chance, so only the night's own are tried.
      stars
          .get()
          .filter(star -> !star.equals(row.target()))
          .forEach(star -> add(otherStar(night, row, star), "wrong star, probably " + star));
    }
  }

  private static RowInput otherStar(NightInput night, RowInput row, String star) {
    RowInput model =
        night.rows().stream()
            .filter(other -> other.target().equals(star))
            .findFirst()
            .orElseThrow();
    return model
        .in(row.state())
        .inSet(row.set())
        .read(row.time(), row.face(), row.wire(), row.values());
  }

  static String clock(double shift) {
    long size = Math.round(abs(shift));
    return "clock reading "
        + (size % 60 == 0 ? Words.count(size / 60, "minute") : Words.count(size, "second"))
        + " too "
        + (shift > 0 ? "late" : "early");
  }

  private static ClockReading shifted(ClockReading time, double shift) {
    int days = (int) Math.floor((time.seconds() + shift) / Days.SECONDS);
    return new ClockReading(
        time.isDated() ? time.day() + days : time.day(),
        time.seconds() + shift - days * Days.SECONDS);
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
