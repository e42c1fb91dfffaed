package org.plumbline.model.snapshot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Instrument;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;

/** The instruments and wires of a campaign, parsed. Safe to read from several threads. */
final class Instruments {
  private static final List<Column> STANDARD =
      List.of(Column.MAGNIFICATION, Column.A0, Column.B0, Column.B0_POLE, Column.STAR_ERROR);

  private final Map<Instrument, Values> settings = new HashMap<>();
  private final Map<Wire, Double> distances = new HashMap<>();
  private final Set<Row> faulty = new HashSet<>();

  private final Set<List<Object>> faultyFor = new HashSet<>();

  private Instruments() {}

  /** Only a method that is in use can find a cell faulty, and then only for its own sets. */
  static Instruments read(
      Campaign campaign, Methods methods, List<InstalledMethod> used, RowReader reader) {
    var read = new Instruments();
    var columns = new MethodColumns(STANDARD);
    read.faulty.addAll(reader.checkNames(campaign.getInstruments(), Fields.INSTRUMENT));
    for (Instrument instrument : campaign.getInstruments()) {
      int before = reader.errors();
      read.settings.put(instrument, columns.read(Values.EMPTY, instrument, reader));
      reader.number(instrument, Fields.LEVEL_DIVISION);
      reader.number(instrument, Fields.BUBBLE_MIDDLE);

      if (reader.errors() > before) {
        read.faulty.add(instrument);
      }
      methods
          .all()
          .forEach(
              method ->
                  read.addOwn(
                      instrument, method, used.contains(method) ? reader : reader.silent()));
    }
    read.faulty.addAll(reader.checkNames(campaign.getWires(), Fields.WIRE));
    for (Wire wire : campaign.getWires()) {
      int before = reader.errors();
      reader.name(wire, Fields.WIRE_INSTRUMENT);
      read.distances.put(wire, Quantity.DISTANCE.read(wire, reader));
      if (reader.errors() > before) {
        read.faulty.add(wire);
      }
    }
    read.distances.values().removeIf(distance -> distance.isNaN());
    return read;
  }

  private void addOwn(Instrument instrument, InstalledMethod method, RowReader reader) {
    int before = reader.errors();
    settings.put(
        instrument,
        new MethodColumns(method, BookTable.INSTRUMENTS)
            .read(settings.get(instrument), instrument, reader));
    if (reader.errors() > before) {
      faultyFor.add(List.of(instrument, method.id()));
    }
  }

  /** The instrument may be null. */
  boolean isFaulty(Instrument instrument, InstalledMethod method) {
    return instrument != null && faultyFor.contains(List.of(instrument, method.id()));
  }

  /** Empty for no instrument. */
  Values settings(Instrument instrument) {
    return settings.getOrDefault(instrument, Values.EMPTY);
  }

  Map<String, Values> byName() {
    return settings.entrySet().stream()
        .collect(
            Collectors.toUnmodifiableMap(
                entry -> Cells.name(entry.getKey()),
                Map.Entry::getValue,
                (first, second) -> first));
  }

  /** NaN if the book gives none. */
  double distance(Wire wire) {
    return distances.getOrDefault(wire, Double.NaN);
  }

  /** Whether any wire of the instrument has a distance; for no instrument, any wire at all. */
  boolean hasDistances(Instrument instrument) {
    return distances.keySet().stream()
        .anyMatch(wire -> instrument == null || wire.getInstrument() == instrument);
  }

  /** An instrument that no night names, and that has a distance for a wire of this name. */
  Optional<String> unusedOwner(Wire wire) {
    Set<Instrument> used =
        ((Campaign) wire.eContainer())
            .getNights().stream().map(Night::getInstrument).collect(Collectors.toSet());
    return distances.keySet().stream()
        .filter(
            other ->
                Cells.name(other).equals(Cells.name(wire)) && !used.contains(other.getInstrument()))
        .map(other -> Cells.name(other.getInstrument()))
        .sorted()
        .findFirst();
  }

  boolean isFaulty(Row instrumentOrWire) {
    return faulty.contains(instrumentOrWire);
  }
}
