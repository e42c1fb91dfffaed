package org.plumbline.reduction.snapshot;

import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.plumbline.astro.catalogue.StarNames;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.notation.Dates;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.method.Angles;
import org.plumbline.model.Campaign;
import org.plumbline.model.Difference;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Setting;
import org.plumbline.model.Signal;
import org.plumbline.model.Star;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.ColumnCheck;
import org.plumbline.model.book.Fault;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;
import org.plumbline.model.book.StarRows;

/** Takes snapshots of a campaign. It keeps each night until it is told that the night changed. */
public final class SnapshotReader {
  private final Methods methods;
  private final Map<Night, NightInput> kept = new ConcurrentHashMap<>();

  public SnapshotReader(Methods methods) {
    this.methods = methods;
  }

  public void forget(Night night) {
    kept.remove(night);
  }

  public void forgetAll() {
    kept.clear();
  }

  /** The campaign must not change meanwhile. */
  public Snapshot read(Campaign campaign) {
    var reader = new RowReader();
    Map<Option, Double> options = options(campaign, reader);
    Set<Row> misnamed = reader.checkNames(campaign.getStations(), Fields.STATION);
    List<StationInput> stations =
        campaign.getStations().stream()
            .map(station -> station(station, reader, misnamed.contains(station)))
            .toList();
    reader.checkNames(campaign.getObservers(), Fields.OBSERVER);
    var nightReader = new NightReader(campaign, methods, reader);
    Map<String, Optional<CatalogueStar>> stars = stars(campaign, reader);
    Set<Row> duplicates = reader.checkNames(campaign.getNights(), Fields.NIGHT);
    kept.keySet().retainAll(new HashSet<>(campaign.getNights()));
    List<NightInput> nights =
        List.copyOf(campaign.getNights()).parallelStream()
            .map(night -> kept.computeIfAbsent(night, nightReader::read))
            .toList();
    nights.forEach(night -> reader.faults().addAll(night.faults()));
    List<SignalInput> signals =
        campaign.getSignals().stream().flatMap(signal -> signal(signal, reader).stream()).toList();
    List<DifferenceInput> differences =
        campaign.getDifferences().stream()
            .flatMap(difference -> difference(difference, reader).stream())
            .toList();
    checkColumns(campaign, nights, reader.faults());
    return new Snapshot(
        Objects.requireNonNullElse(campaign.getName(), ""),
        stations,
        nights.stream().filter(night -> !duplicates.contains(night.source())).toList(),
        signals,
        differences,
        nightReader.instruments(),
        stars,
        options,
        List.copyOf(reader.faults()));
  }

  private static Map<Option, Double> options(Campaign campaign, RowReader reader) {
    Map<Option, Double> options = new EnumMap<>(Option.class);
    reader.checkNames(campaign.getSettings(), Fields.SETTING);
    for (Setting setting : campaign.getSettings()) {
      Arrays.stream(Option.values())
          .filter(option -> option.title().equals(Field.normalise(Cells.name(setting))))
          .findFirst()
          .ifPresentOrElse(
              option -> options.put(option, reader.number(setting, option.field())),
              () ->
                  reader.warn(
                      setting,
                      Fields.SETTING,
                      "Nothing reads this setting. The settings are "
                          + Arrays.stream(Option.values())
                              .map(Option::title)
                              .collect(Collectors.joining(", "))
                          + "."));
    }
    options.values().removeIf(value -> value.isNaN());
    return Map.copyOf(options);
  }

  private static StationInput station(Station station, RowReader reader, boolean misnamed) {
    int before = reader.errors();
    boolean fixed =
        List.of("yes", "true", "1").contains(reader.keyword(station, Fields.LONGITUDE_FIXED));
    if (fixed) {
      reader.require(station, Fields.LONGITUDE);
    }
    return new StationInput(
        station,
        Cells.name(station),
        reader.number(station, Fields.LATITUDE) * DEGREE,
        Angles.signed(reader.number(station, Fields.LONGITUDE) * DEGREE),
        reader.number(station, Fields.HEIGHT),
        reader.number(station, Fields.GEODETIC_LATITUDE) * DEGREE,
        Angles.signed(reader.number(station, Fields.GEODETIC_LONGITUDE) * DEGREE),
        fixed,
        misnamed || reader.errors() > before);
  }

  private static Map<String, Optional<CatalogueStar>> stars(Campaign campaign, RowReader reader) {
    Map<String, Optional<CatalogueStar>> stars = new HashMap<>();
    for (Star star : campaign.getStars()) {
      if (StarRows.hasPlace(star)) {
        int before = reader.errors();
        reader.require(star, Fields.STAR);
        CatalogueStar read = StarRows.read(star, reader, "the book's stars");
        String key = StarNames.key(read.name());
        if (stars.containsKey(key)) {
          reader.error(
              star,
              Fields.STAR,
              "This is a duplicate: the star is listed before. Remove one of the two.");
        }
        stars.put(key, reader.errors() > before ? Optional.empty() : Optional.of(read));
      }
    }
    return Map.copyOf(stars);
  }

  private static Optional<SignalInput> signal(Signal row, RowReader reader) {
    int before = reader.errors();
    reader.require(row, Fields.FROM_NIGHT, Fields.SENT, Fields.TO_NIGHT, Fields.RECEIVED);
    var signal =
        new SignalInput(
            row,
            reader.reference(row, Fields.FROM_NIGHT),
            reader.read(row, Fields.SENT, ClockReading::parse),
            reader.reference(row, Fields.TO_NIGHT),
            reader.read(row, Fields.RECEIVED, ClockReading::parse));
    if (reader.errors() == before
        && row.getFromNight().getStation() == row.getToNight().getStation()) {
      reader.error(
          row,
          Fields.TO_NIGHT,
          "Both nights are at one station. Name the night of the other station.");
    }
    return reader.errors() > before ? Optional.empty() : Optional.of(signal);
  }

  private static Optional<DifferenceInput> difference(Difference row, RowReader reader) {
    int before = reader.errors();
    reader.require(row, Fields.FROM, Fields.TO, Fields.DIFFERENCE);
    reader.read(row, Fields.DIFFERENCE_DATE, Dates::parse);
    var difference =
        new DifferenceInput(
            row,
            reader.reference(row, Fields.FROM),
            reader.reference(row, Fields.TO),
            reader.number(row, Fields.DIFFERENCE),
            reader.number(row, Fields.WEIGHT),
            reader.number(row, Fields.SIGMA),
            reader.reference(row, Fields.FROM_OBSERVER),
            reader.reference(row, Fields.TO_OBSERVER));
    if (!Double.isNaN(difference.weight()) && !Double.isNaN(difference.sigma())) {
      reader.error(row, Fields.SIGMA, "weight is given too. Keep one of the two.");
    }
    if (reader.errors() == before && row.getFrom() == row.getTo()) {
      reader.error(row, Fields.TO, "Both ends are one station. Name the other station.");
    }
    return reader.errors() > before ? Optional.empty() : Optional.of(difference);
  }

  private void checkColumns(Campaign campaign, List<NightInput> nights, List<Fault> faults) {
    boolean methodMissing =
        nights.stream()
            .flatMap(night -> night.sets().stream())
            .anyMatch(set -> set.method() == null && !set.methodName().isEmpty());
    for (BookTable table : BookTable.values()) {
      List<Field> known = methods.fields(table);
      Map<String, Row> unknown = new LinkedHashMap<>();
      if (table == BookTable.OBSERVATIONS) {
        nights.forEach(night -> night.unknownColumns().forEach(unknown::putIfAbsent));
      } else {
        table
            .rows(campaign)
            .forEach(
                row ->
                    Cells.extras(row)
                        .forEach(
                            extra -> unknown.putIfAbsent(String.valueOf(extra.getColumn()), row)));
      }
      known.forEach(field -> unknown.remove(field.name()));
      unknown.keySet().removeIf(name -> name.startsWith("my_") || name.equals("gsi_point"));
      faults.addAll(ColumnCheck.check(campaign, table, known, unknown, methodMissing));
    }
  }
}
