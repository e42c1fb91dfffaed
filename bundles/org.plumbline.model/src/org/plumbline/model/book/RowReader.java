package org.plumbline.model.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Named;
import org.plumbline.model.Row;

/** Parses the cells of rows and collects their faults. A blank or wrong number reads as NaN. */
public final class RowReader {
  private final List<Fault> faults = new ArrayList<>();
  private final References references;
  private final Defaults defaults;
  private Set<String> claimed = Set.of();
  private int errors;

  public RowReader() {
    this(Defaults.NONE);
  }

  public RowReader(Defaults defaults) {
    this(new References(), defaults);
  }

  private RowReader(References references, Defaults defaults) {
    this.references = references;
    this.defaults = defaults;
  }

  /** The cell as typed, or else its default. */
  public String text(Row row, Field field) {
    return isClaimed(field) ? "" : defaults.text(row, field);
  }

  /**
   * From now on, these columns are a plug-in's, and blank for what the book itself makes of them.
   */
  public void claim(Set<String> names) {
    claimed = names;
  }

  /** The row's own cell, without a default. */
  public String own(Row row, Field field) {
    return isClaimed(field) ? "" : Cells.text(row, field);
  }

  private boolean isClaimed(Field field) {
    return !claimed.isEmpty() && field.feature() == null && claimed.contains(field.name());
  }

  /** Makes the row faulty for a cause that has been reported at another. */
  public void failAgain() {
    errors++;
  }

  /** A reader for the same thread, whose faults do not count here. */
  public RowReader silent() {
    var silent = new RowReader(references, defaults);
    silent.claimed = claimed;
    return silent;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** The errors so far; a change shows that a row is faulty. */
  public int errors() {
    return errors;
  }

  public RowReference reference(Row row) {
    return references.of(row);
  }

  public void error(FaultCode code, Row row, Field field, String message) {
    faults.add(Fault.error(code, message).at(reference(row), field.name()));
    errors++;
  }

  public void warn(FaultCode code, Row row, Field field, String message) {
    faults.add(Fault.warning(code, message).at(reference(row), field.name()));
  }

  /** Reports each of the cells that is blank. */
  public void require(Row row, Field... fields) {
    for (Field field : fields) {
      if (text(row, field).isEmpty()) {
        blank(row, field);
      }
    }
  }

  private void blank(Row row, Field field) {
    error(
        FaultCode.CELL_BLANK,
        row,
        field,
        "It is blank, and is needed; fill it in. " + field.description() + ".");
  }

  /** The parsed cell, or null if it is blank or wrong. */
  public <T> T read(Row row, Field field, Function<String, T> parser) {
    String text = text(row, field);
    try {
      return text.isEmpty() ? null : parser.apply(text);
    } catch (NotationException e) {
      error(FaultCode.CELL_UNREADABLE, row, field, e.getMessage());
      return null;
    }
  }

  public double number(Row row, Field field) {
    Double value = read(row, field, field::number);
    return value == null ? Double.NaN : value;
  }

  /** An angle or a time in radians, by the unit that its column declares. */
  public double angle(Row row, Field field) {
    double value = number(row, field);
    return Double.isNaN(value) ? value : field.inCode(value);
  }

  /**
   * A column that declares a convention. A text that is not even near one of the words may be the
   * user's own, from before the column had a meaning, and so gets a warning and no error.
   */
  public <T> T convention(
      Row row, Field field, Collection<String> words, Function<String, T> parser) {
    String text = text(row, field);
    Optional<String> problem = field.problem(text);
    if (problem.isPresent()
        && words.stream().noneMatch(word -> Words.distance(word, Words.key(text)) <= 2)) {
      warn(
          FaultCode.COLUMN_NOT_READ,
          row,
          field,
          problem.get()
              + " It is not applied; if the column is your own, begin its name with my_.");
      return null;
    }
    return read(row, field, parser);
  }

  /** The listed spelling, or the empty string. */
  public String keyword(Row row, Field field) {
    return Objects.requireNonNullElse(read(row, field, field::keyword), "");
  }

  /** The name referred to, or the empty string; a name that nothing has is an error. */
  public String name(Row row, Field field) {
    String kept = Cells.extra(row, field.name());
    if (!kept.isEmpty()) {
      BookTable table = BookTable.holding(((EReference) field.feature()).getEReferenceType());
      error(
          FaultCode.NAME_UNKNOWN,
          row,
          field,
          "There is no "
              + table.noun()
              + " “"
              + Words.shorten(kept)
              + "”. Correct the name, or add it to the "
              + table.title()
              + ".");
    }
    return Cells.name((Named) row.eGet(field.feature()));
  }

  /** Reports rows without a name, and names that stand twice. Returns the rows concerned. */
  public Set<Row> checkNames(List<? extends Row> rows, Field name) {
    Set<Row> faulty = new HashSet<>();
    Map<List<Object>, Row> seen = new HashMap<>();
    for (Row row : rows) {
      int before = errors;
      if (Cells.name((Named) row).isEmpty()) {
        blank(row, name);
      }
      Row first =
          seen.putIfAbsent(
              Arrays.asList(BookEditor.ownerOf(row), Words.key(Cells.name((Named) row))), row);
      if (first != null && errors == before) {
        error(
            FaultCode.NAME_TWICE,
            row,
            name,
            "This is a duplicate: the name is used before"
                + (first.getLine() > 0 ? ", in line " + first.getLine() : "")
                + ". Rename or remove one of the two.");
        faulty.add(first);
      }
      if (errors > before) {
        faulty.add(row);
      }
    }
    return faulty;
  }
}
