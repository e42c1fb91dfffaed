package org.plumbline.diagnostics;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Column;
import org.plumbline.method.Limb;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Status;

/**
 * Names the usual mistakes of a field book, by trying the rows that the observer may have meant.
 */
final class Slips {
  /** An error with a smaller test value would fit every mistake that changes little. */
  private static final double TELLS = 1.5 * ClockSlips.FITS;

  /** Only so large an error can come from another star. */
  static final double OTHER_STAR = 60 * ARCSECOND;

  /** A wrong star or wire is sought among the rows of so many sets before and after. */
  private static final int NEIGHBOURS = 3;

  /**
   * An observer miscounts up to ten beats or divisions; among more, some number would fit by
   * chance.
   */
  private static final double MOST_STEPS = 10.5;

  private record Variant(RowInput row, Decision.Slip slip) {}

  private final NightResult night;
  private final Map<RowReference, List<PointingResult>> pointings = new HashMap<>();

  Slips(NightResult night) {
    this.night = night;
    night
        .pointings()
        .filter(
            pointing -> !night.review().decisions().isEmpty() && pointing.status() != Status.USED)
        .forEach(
            pointing ->
                pointings
                    .computeIfAbsent(pointing.row().source(), any -> new ArrayList<>())
                    .add(pointing));
  }

  /** With the mistake that fits, and with the column of the suspect cell. */
  Decision explain(Decision decision) {
    if (decision.family() == Family.SET && decision.subject().name().equals(Quantity.TIME)) {
      return decision.with(ClockSlips.ofLateReading(-decision.size(), decision.sigma()));
    } else if (decision.family() != Family.POINTING && decision.family() != Family.STAR) {
      return decision;
    }
    PointingResult pointing =
        pointings.get(decision.source()).stream()
            .max(Comparator.comparingDouble(one -> abs(one.residual())))
            .orElseThrow();
    SetResult set = night.sets().get(pointing.row().set());
    Column read = reading(set, pointing.row());
    List<Decision.Slip> fitting =
        decision.test() < TELLS || decision.family() == Family.STAR
            ? List.of()
            : variants(pointing, set, read).stream()
                .map(
                    variant ->
                        Map.entry(
                            variant.slip(), abs(set.misclosure().applyAsDouble(variant.row()))))
                .filter(entry -> entry.getValue() < ClockSlips.FITS * decision.sigma())
                .sorted(Map.Entry.comparingByValue())
                .limit(2)
                .map(Map.Entry::getKey)
                .toList();
    if (fitting.isEmpty()) {
      Decision.Slip late =
          ClockSlips.ofLateReading(
              decision.size() / pointing.speed(), abs(pointing.blunderSigma() / pointing.speed()));
      return decision.with(
          decision.family() == Family.STAR && !late.words().isEmpty()
              ? late
              : new Decision.Slip("", read.name()));
    }
    return decision.with(
        new Decision.Slip(
            fitting.stream().map(Decision.Slip::words).collect(Collectors.joining(", or ")),
            fitting.get(0).column()));
  }

  /** The column that the observer reads at a row. */
  private Column reading(SetResult set, RowInput row) {
    InstalledMethod method = set.input().method();
    try {
      Column column =
          method.guard().call(() -> method.service().reading(night.review().state().pointing(row)));
      return row.values().has(column) ? column : Column.TIME;
    } catch (Refusal e) {
      return Column.TIME;
    }
  }

  private List<Variant> variants(PointingResult pointing, SetResult set, Column read) {
    RowInput row = pointing.row();
    var all = new ArrayList<Variant>();
    if (row.target().isInSky()) {
      addTimes(pointing, all);
    }
    if (row.face() != 0) {
      all.add(
          new Variant(
              row.read(row.time(), -row.face(), row.wire(), row.values()),
              new Decision.Slip(
                  "a wrong face, probably " + (row.face() > 0 ? "II" : "I"), "face")));
    }
    if (row.values().has(Column.OFFSET) && row.values().get(Column.OFFSET) != 0) {
      all.add(
          changed(
              row,
              Column.OFFSET,
              -2 * row.values().get(Column.OFFSET),
              "a wrong sign of the offset"));
    }
    for (int minutes : read.unit() == Unit.DEGREES ? List.of(1, 10, 60, 600) : List.<Integer>of()) {
      for (int sign : List.of(1, -1)) {
        all.add(
            changed(
                row,
                read,
                -sign * minutes * 60 * ARCSECOND,
                "a circle reading that is "
                    + (minutes < 60 ? minutes + "′" : minutes / 60 + "°")
                    + " too "
                    + (sign > 0 ? "large" : "small")));
      }
    }
    addLimbs(row, set, all);
    addNeighbours(pointing, all);
    return all;
  }

  private static void addLimbs(RowInput row, SetResult set, List<Variant> all) {
    if (set.input().method().usesSun() && row.target() instanceof Target.Sun) {
      Stream.of(Limb.values())
          .filter(limb -> !limb.word().equals(row.values().text(Limb.COLUMN)))
          .forEach(
              limb ->
                  all.add(
                      new Variant(
                          row.read(
                              row.time(),
                              row.face(),
                              row.wire(),
                              row.values().with(Limb.COLUMN, limb.word())),
                          new Decision.Slip(
                              "a wrong limb, probably " + limb.word(), Limb.COLUMN.name()))));
    }
  }

  private static void addTimes(PointingResult pointing, List<Variant> all) {
    RowInput row = pointing.row();
    double seconds = pointing.residual() / pointing.speed() / SECOND;
    DoubleStream.of(
            1,
            -1,
            60,
            -60,
            600,
            -600,
            3600,
            -3600,
            abs(seconds) < MOST_STEPS ? Math.rint(seconds) : 0,
            abs(seconds) < 3600 ? 60 * Math.rint(seconds / 60) : 0)
        .filter(shift -> abs(shift) >= 1)
        .distinct()
        .forEach(
            shift -> all.add(new Variant(row.at(row.time().plus(-shift)), ClockSlips.late(shift))));
  }

  private static Variant changed(RowInput row, Column column, double change, String words) {
    return new Variant(
        row.read(
            row.time(),
            row.face(),
            row.wire(),
            row.values().with(column, row.values().get(column) + change)),
        new Decision.Slip(words, column.name()));
  }

  /**
   * Any of a thousand stars may fit one pointing by chance, so only those of the neighbouring sets
   * are tried.
   */
  private void addNeighbours(PointingResult pointing, List<Variant> all) {
    RowInput row = pointing.row();
    Set<String> wires = new HashSet<>(List.of("", row.wire()));
    Set<String> stars = new HashSet<>(Set.of(row.target().name()));
    boolean known = row.values().has(Column.WIRE);
    night
        .sets()
        .subList(
            Math.max(0, row.set() - NEIGHBOURS),
            Math.min(night.sets().size(), row.set() + NEIGHBOURS + 1))
        .stream()
        .flatMap(SetResult::usedRows)
        .forEach(
            other -> {
              if (!row.wire().isEmpty()
                  && other.values().has(Column.WIRE) == known
                  && wires.add(other.wire())) {
                all.add(
                    new Variant(
                        row.read(
                            row.time(),
                            row.face(),
                            other.wire(),
                            known
                                ? row.values().with(Column.WIRE, other.values().get(Column.WIRE))
                                : row.values()),
                        new Decision.Slip("a wrong wire, probably " + other.wire(), "wire")));
              }
              if (row.target().isInSky()
                  && abs(pointing.residual()) > OTHER_STAR
                  && other.target().isInSky()
                  && stars.add(other.target().name())) {
                all.add(
                    new Variant(
                        row.on(other.target()),
                        new Decision.Slip(
                            "a wrong star, probably " + other.target().name(), ColumnNames.STAR)));
              }
            });
  }
}
