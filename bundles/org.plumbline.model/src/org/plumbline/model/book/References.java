package org.plumbline.model.book;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Difference;
import org.plumbline.model.Named;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Signal;
import org.plumbline.model.identity.Identified;

/** Makes the references that stand for rows in snapshots and faults. Not for several threads. */
public final class References {
  private record Source(String file, BookTable table) {}

  private final Map<Source, RowReference.Origin> origins = new HashMap<>();

  /** The pointings of a set share its subject and, as a rule, its file. */
  private RowReference previous = RowReference.NONE;

  private ObservationSet previousSet;

  public static long serial(EObject object) {
    return ((Identified) object).serial();
  }

  public static boolean isOf(RowReference reference, EObject object) {
    return object != null && reference.serial() == serial(object);
  }

  public RowReference of(Row row) {
    ObservationSet set = row instanceof Observation observation ? observation.getSet() : null;
    boolean alike =
        set != null && set == previousSet && previous.origin().file().equals(row.getFile());
    previous =
        new RowReference(
            serial(row),
            alike ? previous.subject() : subject(row),
            alike ? previous.origin() : origin(row),
            row.getLine());
    previousSet = set;
    return previous;
  }

  private RowReference.Origin origin(Row row) {
    if (row.getFile() == null) {
      return RowReference.Origin.NONE;
    }
    return origins.computeIfAbsent(
        new Source(row.getFile(), BookTable.of(row)),
        source -> new RowReference.Origin(source.file(), columns(row, source)));
  }

  /** Columns can be counted only in a file or sheet that is the row's own table. */
  private static List<String> columns(Row row, Source source) {
    String file = source.file().toLowerCase(Locale.ROOT);
    if (!(EcoreUtil.getRootContainer(row) instanceof Campaign campaign)
        || !file.matches(".*(\\.csv|\\.tsv|\\.txt|])")) {
      return List.of();
    }
    List<String> columns =
        Cells.layout(campaign, source.table()).stream().map(Field::normalise).toList();
    boolean measured =
        campaign.getAttachments().stream()
            .map(table -> Words.key(String.valueOf(table.getName())))
            .anyMatch(name -> file.matches(".*[/\\\\\\[]" + Pattern.quote(name) + "(\\.\\w+|])"));
    return measured || columns.contains("gsi_point") && !file.contains(source.table().title())
        ? List.of()
        : columns;
  }

  private static String subject(Row row) {
    if (row instanceof Observation observation) {
      return subject(observation.getSet() == null ? (Row) row.eContainer() : observation.getSet());
    } else if (row instanceof ObservationSet set) {
      return "set " + Cells.name((Named) set.eContainer()) + "/" + Cells.name(set);
    }
    if (row instanceof Signal) {
      return "signal "
          + Cells.text(row, Fields.FROM_NIGHT)
          + " → "
          + Cells.text(row, Fields.TO_NIGHT);
    } else if (row instanceof Difference) {
      return "difference " + Cells.text(row, Fields.FROM) + " → " + Cells.text(row, Fields.TO);
    }
    return row == null
        ? ""
        : (BookTable.of(row).noun() + " " + (row instanceof Named named ? Cells.name(named) : ""))
            .strip();
  }

  /** Empty if the row is no longer in the campaign. */
  public static Optional<Row> find(Campaign campaign, RowReference reference) {
    return Optional.ofNullable(findAll(campaign, List.of(reference)).get(reference));
  }

  /** The rows that are still in the campaign, found in one pass. */
  public static Map<RowReference, Row> findAll(
      Campaign campaign, Collection<RowReference> references) {
    Map<Long, RowReference> wanted = new HashMap<>();
    references.stream()
        .filter(RowReference::exists)
        .forEach(reference -> wanted.put(reference.serial(), reference));
    Map<RowReference, Row> found = new HashMap<>();
    Consumer<EObject> visit =
        object -> {
          RowReference reference = wanted.remove(serial(object));
          if (reference != null) {
            found.put(reference, (Row) object);
          }
        };
    campaign.eContents().forEach(visit);
    for (Night night : campaign.getNights()) {
      if (!wanted.isEmpty()) {
        night.getSets().forEach(visit);
        night.getObservations().forEach(visit);
      }
    }
    return found;
  }
}
