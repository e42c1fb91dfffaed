package org.plumbline.model.snapshot;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.plumbline.astro.catalogue.StarNames;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Star;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.ColumnCheck;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;
import org.plumbline.model.book.TableCheck;
import org.plumbline.reduction.input.DifferenceInput;
import org.plumbline.reduction.input.Exclusion;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.SignalInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;

/** Takes snapshots of a campaign. It keeps each night until it is told that the night changed. */
public final class SnapshotReader {
  private final Methods methods;
  private final Map<Night, NightReader.Parsed> kept = new ConcurrentHashMap<>();

  /** What every night is read with: the defaults, and the texts of the methods' own tables. */
  private volatile List<Object> keptBasis = List.of();

  public SnapshotReader(Methods methods) {
    this.methods = methods;
  }

  public void forget(Night night) {
    kept.remove(night);
  }

  public Snapshot read(Campaign campaign) {
    Defaults defaults = Defaults.of(campaign);
    var reader = new RowReader(defaults);
    Options options = SettingsReader.read(campaign, reader);
    List<StationInput> stations = StationReader.read(campaign, reader);
    reader.checkNames(campaign.getObservers(), Fields.OBSERVER);
    List<InstalledMethod> used = used(campaign);
    Instruments instruments = Instruments.read(campaign, methods, used, reader);
    var tables = new OwnTables(campaign, used, reader.faults());
    Map<String, RowReference> starRows = new HashMap<>();
    Map<String, Optional<CatalogueStar>> stars = stars(campaign, reader, starRows);
    Set<Row> duplicates = reader.checkNames(campaign.getNights(), Fields.NIGHT);
    List<Night> rows = List.copyOf(campaign.getNights());
    List<NightReader.Parsed> nights = parse(rows, instruments, tables, defaults);
    Map<RowReference, Exclusion> exclusions = new LinkedHashMap<>();
    var ties = new TieReader(reader, exclusions);
    for (int i = 0; i < rows.size(); i++) {
      NightReader.Parsed night = nights.get(i);
      reader
          .faults()
          .addAll(ties.exclude(rows.get(i), "the whole night") ? List.of() : night.faults());
      night.exclusions().forEach(exclusion -> exclusions.put(exclusion.source(), exclusion));
    }
    List<SignalInput> signals = ties.signals(campaign);
    List<DifferenceInput> differences = ties.differences(campaign);
    ties.checkReasons();
    checkColumns(campaign, nights, reader.faults());
    reader.faults().addAll(TableCheck.kept(campaign, name -> isRead(name, tables)));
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
        Map.copyOf(starRows),
        options,
        Collections.unmodifiableMap(exclusions),
        reader.faults().stream().distinct().toList());
  }

  private boolean isRead(String table, OwnTables tables) {
    return tables.read().contains(table)
        || methods.measuredTables().contains(Field.normalise(table));
  }

  private List<InstalledMethod> used(Campaign campaign) {
    return campaign.getNights().stream()
        .flatMap(night -> night.getSets().stream())
        .map(set -> Objects.toString(set.getMethod(), ""))
        .distinct()
        .flatMap(id -> methods.find(id).stream())
        .distinct()
        .toList();
  }

  private List<NightReader.Parsed> parse(
      List<Night> rows, Instruments instruments, OwnTables tables, Defaults defaults) {
    List<Object> basis = List.of(defaults, tables.texts());
    kept.keySet().retainAll(basis.equals(keptBasis) ? new HashSet<>(rows) : Set.of());
    keptBasis = basis;
    return rows.parallelStream()
        .map(
            night ->
                kept.computeIfAbsent(
                    night,
                    any -> new NightReader(night, methods, instruments, tables, defaults).read()))
        .toList();
  }

  private static Map<String, Optional<CatalogueStar>> stars(
      Campaign campaign, RowReader reader, Map<String, RowReference> rows) {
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
        rows.put(key, reader.reference(star));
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
