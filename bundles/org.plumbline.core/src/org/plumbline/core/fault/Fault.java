package org.plumbline.core.fault;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something the user must know: an error, a warning or a note. Programs go by its code; its words
 * are for people.
 *
 * @param row the row it concerns, or {@link RowReference#NONE}
 * @param column the column's name, or the empty string
 * @param place file and line where there is no row, or the empty string
 * @param fix null unless the remedy is certain
 */
public record Fault(
    FaultCode code,
    Severity severity,
    RowReference row,
    String column,
    String place,
    String message,
    Fix fix) {
  /** An error means that a result is missing; a warning, that one may be wrong. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Fault error(FaultCode code, String message) {
    return new Fault(code, Severity.ERROR, RowReference.NONE, "", "", message, null);
  }

  public static Fault warning(FaultCode code, String message) {
    return error(code, message).as(Severity.WARNING);
  }

  public static Fault note(FaultCode code, String message) {
    return error(code, message).as(Severity.NOTE);
  }

  public Fault as(Severity other) {
    return new Fault(code, other, row, column, place, message, fix);
  }

  public Fault at(RowReference other) {
    return at(other, column);
  }

  public Fault at(RowReference other, String otherColumn) {
    return new Fault(code, severity, other, otherColumn, place, message, fix);
  }

  /** At a place in a file that is no row of the campaign. */
  public Fault inFile(String otherPlace) {
    return new Fault(code, severity, row, column, otherPlace, message, fix);
  }

  /** With a further sentence. */
  public Fault and(String sentence) {
    return new Fault(code, severity, row, column, place, (message + " " + sentence).strip(), fix);
  }

  public Fault mendedBy(Fix remedy) {
    return new Fault(code, severity, row, column, place, message, remedy);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  public boolean isNote() {
    return severity == Severity.NOTE;
  }

  /** file:line:column, as far as they are known. */
  public String location() {
    return row.exists() ? row.location(column) : place;
  }

  /** Subject, column and message, without the file. */
  public String text() {
    String about =
        Stream.of(row.subject(), column.isEmpty() || !row.exists() ? "" : "column " + column)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return about.isEmpty() ? message : about + ": " + message;
  }

  /** The line that a command prints. */
  @Override
  public String toString() {
    String location = location();
    return (location.isEmpty() ? "" : location + ": ")
        + severity.word()
        + ": "
        + text()
        + " ["
        + code.word()
        + "]";
  }
}
