package org.plumbline.model.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Extra;
import org.plumbline.model.Instrument;
import org.plumbline.model.Layout;
import org.plumbline.model.Mark;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Named;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.Wire;

/**
 * Writes cells, turning names into references. It indexes names, so it serves one edit or import.
 */
public final class BookEditor {
  /**
   * Raise it with any change of what a file holds, and keep a frozen file of each version as a
   * test.
   */
  public static final int FORMAT_VERSION = 1;

  /** A record's own methods are slow without the optimising compiler. */
  private record Scope(EClass type, EObject owner) {
    @Override
    public int hashCode() {
      return 31 * type.hashCode() + Objects.hashCode(owner);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Scope scope && type == scope.type && owner == scope.owner;
    }
  }

  private final Campaign campaign;
  private final Changes changes;
  private final Map<Scope, Map<String, Named>> indices = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();

  public BookEditor(Campaign campaign, Changes changes) {
    this.campaign = campaign;
    this.changes = changes;
  }

  public static Campaign newCampaign(String name) {
    Campaign campaign = ModelFactory.eINSTANCE.createCampaign();
    campaign.setFormatVersion(FORMAT_VERSION);
    campaign.setName(storable(name));
    return campaign;
  }

  public Campaign campaign() {
    return campaign;
  }

  public Changes changes() {
    return changes;
  }

  /** Adds an empty row at the end of a table other than the observations. */
  public Row add(BookTable table) {
    Row row = (Row) EcoreUtil.create(table.containment().getEReferenceType());
    changes.add(campaign, table.containment(), -1, row);
    return row;
  }

  /** Adds an empty pointing; at the end if the index is negative. */
  public Observation add(Night night, int index) {
    Observation row = ModelFactory.eINSTANCE.createObservation();
    changes.add(night, ModelPackage.Literals.NIGHT__OBSERVATIONS, index, row);
    return row;
  }

  /** The row of that name in a table of the campaign, which is added if there is none. */
  public Named named(BookTable table, String name) {
    return findOrAdd(table.containment().getEReferenceType(), null, name);
  }

  public Optional<Named> find(BookTable table, String name) {
    return Optional.ofNullable(index(table.containment().getEReferenceType(), null).get(key(name)));
  }

  /** The wanted name, or with a number behind it if the table has that name already. */
  public String freeName(BookTable table, String wanted) {
    String name = wanted;
    for (int i = 2; find(table, name).isPresent(); i++) {
      name = wanted + " (" + i + ")";
    }
    return name;
  }

  /**
   * Writes a cell. Wrong text is kept as typed. A new name of a star, mark, observer, wire or set
   * adds that row; any other name that nothing has is kept until something has it.
   */
  public void set(Row row, Field field, String typed) {
    String text = storable(typed);
    if (field == Fields.METHOD) {
      ObservationSet set = ((Observation) row).getSet();
      setExtra(row, field.name(), set == null ? text : "");
      if (set != null) {
        changes.set(set, field.feature(), text.isEmpty() ? null : text);
      }
    } else if (field.feature() instanceof EReference reference) {
      link(row, field, reference, text);
    } else if (field.feature() == null) {
      setExtra(row, field.name(), text);
    } else {
      changes.set(row, field.feature(), text.isEmpty() ? null : text);
      if (field.feature() == ModelPackage.Literals.NAMED__NAME) {
        indices.keySet().removeIf(scope -> scope.type() == row.eClass());
      }
    }
  }

  /** Links every kept name that something now has. */
  public void relink() {
    for (BookTable table :
        List.of(
            BookTable.MARKS,
            BookTable.WIRES,
            BookTable.NIGHTS,
            BookTable.SIGNALS,
            BookTable.DIFFERENCES)) {
      for (Row row : table.rows(campaign)) {
        table.fields().stream()
            .filter(
                field ->
                    field.kind() == Field.Kind.REFERENCE
                        && !Cells.extra(row, field.name()).isEmpty())
            .forEach(field -> set(row, field, Cells.extra(row, field.name())));
      }
    }
  }

  /** Points a row at the wire of its night's instrument and the mark of its night's station. */
  public void rehome(Observation row) {
    for (Field field : List.of(Fields.OBSERVATION_WIRE, Fields.OBSERVATION_MARK)) {
      if (row.eIsSet(field.feature())) {
        set(row, field, Cells.text(row, field));
      }
    }
  }

  private void link(Row row, Field field, EReference reference, String name) {
    EClass type = reference.getEReferenceType();
    Named target = null;
    if (!name.isEmpty() && row instanceof Observation) {
      Night night = (Night) row.eContainer();
      EObject owner =
          field == Fields.SET
              ? night
              : field == Fields.OBSERVATION_WIRE
                  ? night.getInstrument()
                  : field == Fields.OBSERVATION_MARK ? night.getStation() : null;
      target = findOrAdd(type, owner, name);
    } else if (!name.isEmpty()) {
      target =
          type == ModelPackage.Literals.OBSERVER
              ? findOrAdd(type, null, name)
              : index(type, null).get(key(name));
    }
    setExtra(row, field.name(), target == null ? name : "");
    if (row.eGet(reference) == target) {
      return;
    }
    changes.set(row, reference, target);
    if (row instanceof Named) {
      indices.keySet().removeIf(scope -> scope.type() == row.eClass() && !(row instanceof Night));
    }
    if (row instanceof Night night) {
      night.getObservations().forEach(this::rehome);
    }
  }

  private Named findOrAdd(EClass type, EObject owner, String name) {
    Map<String, Named> index = index(type, owner);
    Named found = index.get(key(name));
    if (found != null) {
      return found;
    }
    Named added = (Named) EcoreUtil.create(type);
    added.setName(storable(name));
    if (added instanceof ObservationSet) {
      changes.add(owner, ModelPackage.Literals.NIGHT__SETS, -1, added);
    } else {
      if (added instanceof Wire wire) {
        wire.setInstrument((Instrument) owner);
      } else if (added instanceof Mark mark) {
        mark.setStation((Station) owner);
      }
      changes.add(campaign, BookTable.holding(type).containment(), -1, added);
    }
    index.put(key(name), added);
    return added;
  }

  private Map<String, Named> index(EClass type, EObject owner) {
    return indices.computeIfAbsent(
        new Scope(type, owner),
        scope -> {
          Map<String, Named> index = new HashMap<>();
          List<? extends Row> rows =
              owner instanceof Night night
                  ? night.getSets()
                  : BookTable.holding(type).rows(campaign);
          for (Row row : rows) {
            if (ownerOf(row) == owner) {
              index.putIfAbsent(key(Cells.name((Named) row)), (Named) row);
            }
          }
          return index;
        });
  }

  /**
   * What a row's name is unique within: a night, an instrument, a station, or null for the
   * campaign.
   */
  public static EObject ownerOf(Row row) {
    return row instanceof ObservationSet
        ? row.eContainer()
        : row instanceof Wire wire
            ? wire.getInstrument()
            : row instanceof Mark mark ? mark.getStation() : null;
  }

  /** After rows were removed in the middle of an edit. */
  public void forgetNames() {
    indices.clear();
  }

  private String key(String name) {
    return keys.computeIfAbsent(name, Words::key);
  }

  /** Writes a cell among the row's extras; the empty string removes it. */
  public void setExtra(Row row, String column, String text) {
    for (Extra extra : Cells.extras(row)) {
      if (column.equals(extra.getColumn())) {
        if (text.isEmpty()) {
          changes.remove(extra);
        } else {
          changes.set(extra, ModelPackage.Literals.EXTRA__TEXT, text);
        }
        return;
      }
    }
    if (!text.isEmpty()) {
      Extra extra = ModelFactory.eINSTANCE.createExtra();
      extra.setColumn(column);
      extra.setText(text);
      changes.add(row, ModelPackage.Literals.ROW__EXTRAS, -1, extra);
    }
  }

  /** Trimmed, with U+FFFD for what XML cannot hold, so that a campaign can always be saved. */
  public static String storable(String typed) {
    String text = Words.trim(typed);
    for (int i = 0; i < text.length(); i++) {
      if (!fitsXml(text.charAt(i))) {
        var mended = new StringBuilder();
        text.codePoints().map(c -> fitsXml(c) ? c : 0xfffd).forEach(mended::appendCodePoint);
        return mended.toString();
      }
    }
    return text;
  }

  private static boolean fitsXml(int c) {
    return c >= ' '
        ? c < 0xd800 || c >= 0xe000 && c < 0xfffe || c > 0xffff
        : c == '\t' || c == '\n' || c == '\r';
  }

  /** Keeps the columns that a table is shown and exported with, unless it has some already. */
  public void keepLayout(BookTable table, List<String> header) {
    if (Cells.layout(campaign, table).isEmpty()) {
      Layout layout = ModelFactory.eINSTANCE.createLayout();
      layout.setTable(table.title());
      layout.setColumns(
          header.stream()
              .map(name -> storable(name).replace('\t', ' '))
              .collect(Collectors.joining("\t")));
      changes.add(campaign, ModelPackage.Literals.CAMPAIGN__LAYOUTS, -1, layout);
    }
  }
}
