package org.plumbline.model.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Instrument;
import org.plumbline.model.Mark;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Named;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Star;
import org.plumbline.model.Station;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;

/** Adds, duplicates, moves and deletes rows, and keeps every reference whole. */
public final class RowOperations {
  private final BookEditor editor;
  private final Changes changes;
  private final Campaign campaign;

  public RowOperations(BookEditor editor) {
    this.editor = editor;
    changes = editor.changes();
    campaign = editor.campaign();
  }

  /** A new row; with a free name if its table has names. */
  public Row add(BookTable table) {
    if (!Named.class.isAssignableFrom(table.containment().getEReferenceType().getInstanceClass())) {
      return editor.add(table);
    }
    String initial = table.noun().substring(0, 1).toUpperCase(Locale.ROOT);
    return editor.named(
        table,
        IntStream.iterate(table.rows(campaign).size() + 1, i -> i + 1)
            .mapToObj(i -> initial + i)
            .filter(name -> editor.find(table, name).isEmpty())
            .findFirst()
            .orElseThrow());
  }

  /** A night like the one before it, with its date left to fill in. */
  public Night addNight(Station station) {
    Optional<Night> last = campaign.getNights().stream().reduce((first, second) -> second);
    Night night = (Night) add(BookTable.NIGHTS);
    editor.set(night, Fields.NIGHT_STATION, Cells.name(station));
    last.ifPresent(
        before ->
            List.of(Fields.NIGHT_OBSERVER, Fields.NIGHT_INSTRUMENT, Fields.CLOCK)
                .forEach(field -> editor.set(night, field, Cells.text(before, field))));
    return night;
  }

  /** A set with its first, empty row, which is returned. */
  public Observation addSet(Night night, String method) {
    Observation row = editor.add(night, -1);
    editor.set(row, Fields.SET, freeSetName(night));
    editor.set(row, Fields.METHOD, method);
    return row;
  }

  private static String freeSetName(Night night) {
    Set<String> used = night.getSets().stream().map(Cells::name).collect(Collectors.toSet());
    return IntStream.iterate(night.getSets().size() + 1, i -> i + 1)
        .mapToObj(String::valueOf)
        .filter(name -> !used.contains(name))
        .findFirst()
        .orElseThrow();
  }

  public static List<Observation> rowsOf(ObservationSet set) {
    return ((Night) set.eContainer())
        .getObservations().stream().filter(row -> row.getSet() == set).toList();
  }

  /** A copy behind the row. A night's copy has its pointings, an instrument's its wires. */
  public Row duplicate(Row row) {
    if (row instanceof ObservationSet set) {
      return copySet(set, (Night) set.eContainer());
    }
    Row copy = EcoreUtil.copy(row);
    copy.setFile(null);
    copy.setLine(0);
    if (copy instanceof Named named) {
      named.setName(editor.freeName(BookTable.of(row), Cells.name(named) + " copy"));
    }
    changes.add(row.eContainer(), row.eContainmentFeature(), siblings(row).indexOf(row) + 1, copy);
    for (Wire wire : List.copyOf(campaign.getWires())) {
      if (wire.getInstrument() == row) {
        Wire twin = EcoreUtil.copy(wire);
        twin.setInstrument((Instrument) copy);
        changes.add(campaign, ModelPackage.Literals.CAMPAIGN__WIRES, -1, twin);
      }
    }
    return copy;
  }

  private ObservationSet copySet(ObservationSet set, Night night) {
    boolean taken =
        night.getSets().stream()
            .anyMatch(other -> Words.key(Cells.name(other)).equals(Words.key(Cells.name(set))));
    ObservationSet copy = EcoreUtil.copy(set);
    copy.setName(taken ? freeSetName(night) : set.getName());
    changes.add(night, ModelPackage.Literals.NIGHT__SETS, -1, copy);
    for (Observation row : rowsOf(set)) {
      Observation twin = EcoreUtil.copy(row);
      twin.setSet(copy);
      changes.add(night, ModelPackage.Literals.NIGHT__OBSERVATIONS, -1, twin);
      editor.rehome(twin);
    }
    return copy;
  }

  /** Moves a set to another night, where it gets a free name if its own is taken. */
  public ObservationSet move(ObservationSet set, Night night) {
    ObservationSet moved = copySet(set, night);
    delete(set);
    return moved;
  }

  /**
   * Moves a row one place up (−1) or down (+1) among its like; a night among those of its station.
   */
  public void shift(Row row, int step) {
    List<?> all = siblings(row);
    int to = all.indexOf(row) + step;
    while (to >= 0
        && to < all.size()
        && row instanceof Night night
        && ((Night) all.get(to)).getStation() != night.getStation()) {
      to += step;
    }
    if (to >= 0 && to < all.size()) {
      Object passed = all.get(to);
      place(row, to);
      if (row instanceof ObservationSet set) {
        // The rows of the set that is now the earlier go in front of the other's.
        List<Observation> later = rowsOf(step < 0 ? (ObservationSet) passed : set);
        for (Observation own :
            later.isEmpty()
                ? List.<Observation>of()
                : rowsOf(step < 0 ? set : (ObservationSet) passed)) {
          place(own, Math.min(siblings(own).indexOf(own), siblings(own).indexOf(later.get(0))));
        }
      }
    }
  }

  private void place(Row row, int index) {
    EObject owner = row.eContainer();
    EReference list = row.eContainmentFeature();
    changes.remove(row);
    changes.add(owner, list, index, row);
  }

  private static List<?> siblings(Row row) {
    return (List<?>) row.eContainer().eGet(row.eContainmentFeature());
  }

  /** The rows that refer to one. */
  public static List<Row> referrers(Campaign campaign, Row target) {
    if (target instanceof ObservationSet set) {
      return List.copyOf(rowsOf(set));
    }
    return Arrays.stream(BookTable.values())
        .flatMap(
            table -> {
              List<EReference> references =
                  table.containment().getEReferenceType().getEAllReferences().stream()
                      .filter(reference -> reference.getEReferenceType() == target.eClass())
                      .toList();
              return references.isEmpty()
                  ? Stream.empty()
                  : table.rows(campaign).stream()
                      .filter(
                          row ->
                              references.stream()
                                  .anyMatch(reference -> row.eGet(reference) == target));
            })
        .toList();
  }

  /** Whether a row that refers to the target goes with it; if not, it stays without it. */
  public static boolean goesWith(Row referrer, Row target) {
    return target instanceof Station
        || target instanceof Night
        || target instanceof ObservationSet
        || referrer instanceof Wire;
  }

  /** A star, wire or mark that pointings name loses its values, and stays as a name. */
  public void delete(Row row) {
    if (EcoreUtil.getRootContainer(row) != campaign) {
      return;
    }
    List<Row> referrers = row instanceof Observation ? List.of() : referrers(campaign, row);
    if (!referrers.isEmpty()
        && (row instanceof Star || row instanceof Wire || row instanceof Mark)) {
      Cells.used(BookTable.of(row), List.of(row)).stream()
          .filter(
              field ->
                  field.feature() != ModelPackage.Literals.NAMED__NAME
                      && field.kind() != Field.Kind.REFERENCE)
          .forEach(field -> editor.set(row, field, ""));
      return;
    }
    // Nights first: once they let go, an instrument's wires and a station's marks are free.
    for (Row referrer :
        referrers.stream().sorted(Comparator.comparing(one -> !(one instanceof Night))).toList()) {
      if (!goesWith(referrer, row)) {
        BookTable.of(referrer).fields().stream()
            .filter(
                field ->
                    field.kind() == Field.Kind.REFERENCE && referrer.eGet(field.feature()) == row)
            .forEach(field -> editor.set(referrer, field, ""));
      } else if (referrer instanceof Observation) {
        changes.remove(referrer);
      } else {
        delete(referrer);
      }
    }
    ObservationSet set = row instanceof Observation observation ? observation.getSet() : null;
    changes.remove(row);
    dropIfEmpty(set);
  }

  /** A set exists through its rows. */
  private void dropIfEmpty(ObservationSet set) {
    if (set != null && set.eContainer() != null && rowsOf(set).isEmpty()) {
      changes.remove(set);
      editor.forgetNames();
    }
  }

  /** Writes a cell as a user means it: a row that moves to a new set takes its method along. */
  public void write(Row row, Field field, String text) {
    if (row instanceof ObservationSet) {
      changes.set(row, field.feature(), text.isBlank() ? null : BookEditor.storable(text));
    } else if (field == Fields.SET && row instanceof Observation observation) {
      ObservationSet old = observation.getSet();
      String method = Cells.text(row, Fields.METHOD);
      editor.set(row, field, text);
      editor.setExtra(row, Fields.METHOD.name(), "");
      if (Cells.text(row, Fields.METHOD).isEmpty()) {
        editor.set(row, Fields.METHOD, method);
      }
      dropIfEmpty(old);
    } else if (field == Fields.OBSERVATION_STAR && row instanceof Observation observation) {
      Star old = observation.getStar();
      editor.set(row, field, text);
      // A name that was typed wrongly should not stay among the stars.
      if (old != null
          && old != observation.getStar()
          && old.eContainer() != null
          && Cells.used(BookTable.STARS, List.of(old)).size() == 1
          && campaign.getNights().stream()
              .flatMap(night -> night.getObservations().stream())
              .noneMatch(other -> other.getStar() == old)) {
        changes.remove(old);
        editor.forgetNames();
      }
    } else {
      editor.set(row, field, text);
    }
  }
}
