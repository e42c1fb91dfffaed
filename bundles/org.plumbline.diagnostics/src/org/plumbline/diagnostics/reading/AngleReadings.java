package org.plumbline.diagnostics.reading;

import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Packed;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.RowInput;

/** Decimal numbers in a column of angles may be packed, or in the other unit. */
final class AngleReadings {
  private static final Map<String, Column> CIRCLES =
      new TreeMap<>(Map.of("zenith", Column.ZENITH, "direction", Column.DIRECTION));
  private static final double GON = 0.9;

  /** As χ²: packed readings are ten times as usual as the other mistakes. */
  private static final double USUAL = 4.6;

  /** A circle reading that is changed, and the column that would say so. */
  private record Change(String from, String to, Column column, DoubleUnaryOperator degrees) {}

  private AngleReadings() {}

  static Stream<Reading> of(NightVersion book) {
    var all = new ArrayList<Reading>();
    List<Change> packed = changes(book, "_deg", "_dms", Packed::unpack);
    double[] numbers =
        packed.stream().flatMapToDouble(change -> degrees(book, change.column())).toArray();
    boolean circles =
        !packed.isEmpty()
            && Arrays.stream(numbers).noneMatch(number -> Double.isNaN(Packed.unpack(number)));
    if (circles) {
      all.add(
          circles(
              book, packed, "packed as DDD.MMSS", USUAL - 2 * Math.log(Packed.chance(numbers))));
    }
    packedStation(book)
        .ifPresent(
            station -> {
              all.add(station);
              if (circles) {
                all.add(both(all.get(0), station));
              }
            });
    List<Change> gon = changes(book, "_deg", "_gon", number -> number * GON);
    if (!gon.isEmpty()) {
      all.add(circles(book, gon, "in gon", 0));
    }
    List<Change> degrees = changes(book, "_gon", "_deg", number -> number / GON);
    if (!degrees.isEmpty()) {
      all.add(circles(book, degrees, "in degrees, not gon", 0));
    }
    return all.stream();
  }

  private static List<Change> changes(
      NightVersion book, String from, String to, DoubleUnaryOperator degrees) {
    return CIRCLES.entrySet().stream()
        .filter(circle -> book.isDecimal(circle.getKey() + from))
        .map(
            circle ->
                new Change(
                    circle.getKey() + from, circle.getKey() + to, circle.getValue(), degrees))
        .toList();
  }

  private static DoubleStream degrees(NightVersion book, Column column) {
    return book.sample().night().rows().stream()
        .filter(row -> row.isUsed() && row.values().has(column))
        .mapToDouble(row -> row.values().get(column) / DEGREE);
  }

  private static Reading circles(
      NightVersion book, List<Change> changes, String form, double evidence) {
    List<RowReference> rows = book.night().rows().stream().map(RowInput::source).toList();
    Change first = changes.get(0);
    RowReference place =
        book.night().rows().stream()
            .filter(row -> row.values().has(first.column()))
            .map(RowInput::source)
            .findFirst()
            .orElse(rows.get(0));
    Fault fault =
        Fault.warning(
                FaultCode.ANGLES_DOUBTFUL,
                "Name the column "
                    + changes.stream()
                        .map(Change::to)
                        .collect(Collectors.joining(", and the other "))
                    + ".")
            .at(place, first.from())
            .mendedBy(
                changes.stream()
                    .map(change -> Fix.move(rows, change.from(), change.to()))
                    .reduce(Fix::and)
                    .orElseThrow());
    return new Reading(
        "the circle readings are " + form,
        fault,
        version ->
            version.with(
                version
                    .night()
                    .withRows(
                        version.night().rows().stream()
                            .map(row -> changed(row, changes))
                            .toList())),
        evidence,
        false,
        false);
  }

  private static RowInput changed(RowInput row, List<Change> changes) {
    Values values = row.values();
    for (Change change : changes) {
      if (row.isUsed() && values.has(change.column())) {
        values =
            values.with(
                change.column(),
                change.degrees().applyAsDouble(values.get(change.column()) / DEGREE) * DEGREE);
      }
    }
    return row.read(row.time(), row.face(), row.wire(), values);
  }

  private static Optional<Reading> packedStation(NightVersion book) {
    double latitude = Packed.unpack(book.station().latitude() / DEGREE) * DEGREE;
    double longitude = Packed.unpack(book.station().longitude() / DEGREE) * DEGREE;
    if (!book.isDecimal(ColumnNames.LATITUDE)
        || !book.isDecimal(ColumnNames.LONGITUDE)
        || Double.isNaN(latitude + longitude)) {
      return Optional.empty();
    }
    List<RowReference> row = List.of(book.station().source());
    Fault fault =
        Fault.warning(
                FaultCode.ANGLES_DOUBTFUL,
                "Name the station's columns latitude_dms and longitude_dms.")
            .at(row.get(0), ColumnNames.LATITUDE)
            .mendedBy(
                Fix.move(row, ColumnNames.LATITUDE, "latitude_dms")
                    .and(Fix.move(row, ColumnNames.LONGITUDE, "longitude_dms")));
    return Optional.of(
        new Reading(
            "the station's coordinates are packed as DDD.MMSS",
            fault,
            version -> version.at(latitude, longitude),
            0,
            false,
            false));
  }

  private static Reading both(Reading circles, Reading station) {
    Fault fault =
        circles
            .fault()
            .and(station.fault().message())
            .mendedBy(circles.fault().fix().and(station.fault().fix()));
    return new Reading(
        circles.clause() + ", and the station's coordinates too",
        fault,
        version -> station.change().apply(circles.change().apply(version)),
        circles.evidence(),
        false,
        false);
  }
}
