package org.plumbline.model.book;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.model.Campaign;
import org.plumbline.model.Named;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.file.CampaignFile;

/**
 * Something the user must know: an error, a warning or a note.
 *
 * @param row the row it concerns, or null
 * @param column the column's name, or the empty string
 * @param place file and line where there is no row, or the empty string
 */
public record Fault(Severity severity, Row row, String column, String place, String message) {
  /** An error means that a result is missing; a warning, that one may be wrong. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Fault error(Row row, String column, String message) {
    return new Fault(Severity.ERROR, row, column, "", message);
  }

  public static Fault warning(Row row, String column, String message) {
    return new Fault(Severity.WARNING, row, column, "", message);
  }

  public static Fault note(Row row, String message) {
    return new Fault(Severity.NOTE, row, "", "", message);
  }

  public static Fault inFile(Severity severity, String place, String message) {
    return new Fault(severity, null, "", place, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** file:line:column, as far as they are known. Reads the model. */
  public String location() {
    if (row == null || row.getFile() == null) {
      return place;
    }
    String line = row.getFile() + ":" + row.getLine();
    BookTable table = BookTable.of(row);
    if (row.getFile().endsWith(CampaignFile.EXTENSION)
        || !(EcoreUtil.getRootContainer(row) instanceof Campaign campaign)
        || !row.getFile().toLowerCase(Locale.ROOT).matches(".*" + table.title() + "[^/\\\\]*")) {
      return line;
    }
    int index =
        Cells.layout(campaign, table).stream().map(Field::normalise).toList().indexOf(column);
    return index < 0 ? line : line + ":" + (index + 1);
  }

  /** What it concerns in the campaign's own terms, such as "set n1/2". Reads the model. */
  public String subject() {
    if (row instanceof Observation observation) {
      return observation.getSet() == null
          ? "night " + Cells.name((Named) row.eContainer())
          : setName(observation.getSet());
    } else if (row instanceof ObservationSet set) {
      return setName(set);
    }
    return row == null
        ? ""
        : (BookTable.of(row).noun() + " " + (row instanceof Named named ? Cells.name(named) : ""))
            .strip();
  }

  private static String setName(ObservationSet set) {
    return "set " + Cells.name((Named) set.eContainer()) + "/" + Cells.name(set);
  }

  /** Subject, column and message, without the file. */
  public String text() {
    String about =
        Stream.of(subject(), column.isEmpty() ? "" : "column " + column)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return about.isEmpty() ? message : about + ": " + message;
  }

  @Override
  public String toString() {
    String location = location();
    return (location.isEmpty() ? "" : location + ": ") + severity.word() + ": " + text();
  }
}
