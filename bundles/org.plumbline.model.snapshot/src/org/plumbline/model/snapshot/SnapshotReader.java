package org.plumbline.model.snapshot;

import java.util.Arrays;
import java.util.Collections;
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
import java.util.stream.IntStream;
import org.plumbline.astro.catalogue.StarNames;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Angles;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Setting;
import org.plumbline.model.Star;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.ColumnCheck;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;
import org.plumbline.model.book.TableCheck;
import org.plumbline.reduction.input.DifferenceInput;
import org.plumbline.reduction.input.Exclusion;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.SignalInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;

/** Takes snapshots of a campaign. It keeps each night until it is told that the night changed. */
public final class SnapshotReader {
  private final Methods methods;
  private final Map<Night, NightReader.Parsed> kept = new ConcurrentHashMap<>();

  public SnapshotReader(Methods methods) {
    this.methods = methods;
  }

  public void forget(Night night) {
    kept.remove(night);
  }

  /** The campaign must not change meanwhile. */
  public Snapshot read(Campaign campaign) {
    var reader = new RowReader();
    Options options = options(campaign, reader);
    Set<Row> misnamed = reader.checkNames(campaign.getStations(), Fields.STATION);
    List<StationInput> stations =
        campaign.getStations().stream()
            .map(station -> station(station, reader, misnamed.contains(station)))
            .toList();
    reader.checkNames(campaign.getObservers(), Fields.OBSERVER);
    Instruments instruments = Instruments.read(campaign, methods, reader);
    Map<String, Optional<CatalogueStar>> stars = stars(campaign, reader);
    Set<Row> duplicates = reader.checkNames(campaign.getNights(), Fields.NIGHT);
    kept.keySet().retainAll(new HashSet<>(campaign.getNights()));
    List<Night> rows = List.copyOf(campaign.getNights());
    List<NightReader.Parsed> nights =
        rows.parallelStream()
            .map(
                night ->
                    kept.computeIfAbsent(
                        night, any -> new NightReader(night, methods, instruments).read()))
            .toList();
    Map<RowReference, Exclusion> exclusions = new LinkedHashMap<>();
    var ties = new TieReader(reader, exclusions);
    for (int i = 0; i < rows.size(); i++) {
      reader
          .faults()
          .addAll(
              ties.exclude(rows.get(i), "the whole night") ? List.of() : nights.get(i).faults());
      nights
          .get(i)
          .exclusions()
          .forEach(exclusion -> exclusions.put(exclusion.source(), exclusion));
    }
    List<SignalInput> signals =
        campaign.getSignals().stream().flatMap(signal -> ties.signal(signal).stream()).toList();
    List<DifferenceInput> differences =
        campaign.getDifferences().stream()
            .flatMap(difference -> ties.difference(difference).stream())
            .toList();
    checkColumns(campaign, nights, reader.faults());
    reader.faults().addAll(TableCheck.kept(campaign));
    return new Snapshot(
        Objects.requireNonNullElse(campaign.getName(), ""),
        stations,
        IntStream.range(0, rows.size())
            .filter(i -> !duplicates.contains(rows.get(i)))
            .mapToObj(i -> nights.get(i).input())
            .toList(),
        signals,
        differences,
        instruments.byName(),
        stars,
        options,
        Collections.unmodifiableMap(exclusions),
        List.copyOf(reader.faults()));
  }

  private static Options options(Campaign campaign, RowReader reader) {
    Map<Option, Double> options = new EnumMap<>(Option.class);
    reader.checkNames(campaign.getSettings(), Fields.SETTING);
    for (Setting setting : campaign.getSettings()) {
      Arrays.stream(Option.values())
          .filter(option -> option.title().equals(Field.normalise(Cells.name(setting))))
          .findFirst()
          .ifPresentOrElse(
              option -> options.put(option, reader.number(setting, AddedFields.field(option))),
              () ->
                  reader.warn(
                      FaultCode.SETTING_UNKNOWN,
                      setting,
                      Fields.SETTING,
                      "Nothing reads this setting. The settings are "
                          + Arrays.stream(Option.values())
                              .map(Option::title)
                              .collect(Collectors.joining(", "))
                          + "."));
    }
    options.values().removeIf(value -> value.isNaN());
    return new Options(options);
  }

  private static StationInput station(Station station, RowReader reader, boolean misnamed) {
    int before = reader.errors();
    boolean fixed =
        List.of("yes", "true", "1").contains(reader.keyword(station, Fields.LONGITUDE_FIXED));
    if (fixed) {
      reader.require(station, Fields.LONGITUDE);
    }
    return new StationInput(
        reader.reference(station),
        Cells.name(station),
        reader.angle(station, Fields.LATITUDE),
        Angles.signed(reader.angle(station, Fields.LONGITUDE)),
        reader.number(station, Fields.HEIGHT),
        reader.angle(station, Fields.GEODETIC_LATITUDE),
        Angles.signed(reader.angle(station, Fields.GEODETIC_LONGITUDE)),
        reader.angle(station, Fields.POSITION_ERROR),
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
              FaultCode.NAME_TWICE,
              star,
              Fields.STAR,
              "This is a duplicate: the star is listed before. Remove one of the two.");
        }
        stars.put(key, reader.errors() > before ? Optional.empty() : Optional.of(read));
      }
    }
    return Map.copyOf(stars);
  }

  private void checkColumns(
      Campaign campaign, List<NightReader.Parsed> nights, List<Fault> faults) {
    boolean methodMissing =
        nights.stream()
            .flatMap(night -> night.input().sets().stream())
            .anyMatch(set -> set.method() == null && !set.methodName().isEmpty());
    for (BookTable table : BookTable.values()) {
      List<Field> known = AddedFields.fields(methods, table);
      Map<String, Row> unknown = new LinkedHashMap<>();
      if (table == BookTable.OBSERVATIONS) {
        nights.forEach(night -> night.extraColumns().forEach(unknown::putIfAbsent));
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
