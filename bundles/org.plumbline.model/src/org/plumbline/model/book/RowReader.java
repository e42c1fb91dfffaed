package org.plumbline.model.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.astro.notation.NotationException;
import org.plumbline.astro.notation.Words;
import org.plumbline.model.Named;
import org.plumbline.model.Row;

/** Parses the cells of rows and collects their faults. A blank or wrong number reads as NaN. */
public final class RowReader {
  private final List<Fault> faults = new ArrayList<>();
  private int errors;

  public List<Fault> faults() {
    return faults;
  }

  /** The errors so far; a change shows that a row is faulty. */
  public int errors() {
    return errors;
  }

  public void error(Row row, Field field, String message) {
    faults.add(Fault.error(row, field.name(), message));
    errors++;
  }

  public void warn(Row row, Field field, String message) {
    faults.add(Fault.warning(row, field.name(), message));
  }

  /** Reports each of the cells that is blank. */
  public void require(Row row, Field... fields) {
    for (Field field : fields) {
      if (Cells.text(row, field).isEmpty()) {
        error(row, field, "It is blank, and is needed; fill it in. " + field.description() + ".");
      }
    }
  }

  /** The parsed cell, or null if it is blank or wrong. */
  public <T> T read(Row row, Field field, Function<String, T> parser) {
    String text = Cells.text(row, field);
    try {
      return text.isEmpty() ? null : parser.apply(text);
    } catch (NotationException e) {
      error(row, field, e.getMessage());
      return null;
    }
  }

  public double number(Row row, Field field) {
    Double value = read(row, field, field::number);
    return value == null ? Double.NaN : value;
  }

  /** A value that may stand in either of two columns, each with the size of its unit. */
  public double either(Row row, Field first, double firstUnit, Field second, double secondUnit) {
    double one = number(row, first) * firstUnit;
    double other = number(row, second) * secondUnit;
    if (!Double.isNaN(one) && !Double.isNaN(other)) {
      error(row, second, first.name() + " is given too. Keep one of the two.");
    }
    return Double.isNaN(one) ? other : one;
  }

  /** The listed spelling, or the empty string. */
  public String keyword(Row row, Field field) {
    return Objects.requireNonNullElse(read(row, field, field::keyword), "");
  }

  /** The name referred to, or the empty string; a name that nothing has is an error. */
  public String reference(Row row, Field field) {
    String kept = Cells.extra(row, field.name());
    if (!kept.isEmpty()) {
      BookTable table = BookTable.holding(((EReference) field.feature()).getEReferenceType());
      error(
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
      require(row, name);
      Row first =
          seen.putIfAbsent(
              Arrays.asList(BookEditor.ownerOf(row), Words.key(Cells.name((Named) row))), row);
      if (first != null && errors == before) {
        error(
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
