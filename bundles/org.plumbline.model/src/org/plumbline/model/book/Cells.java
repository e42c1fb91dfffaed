package org.plumbline.model.book;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.plumbline.model.Campaign;
import org.plumbline.model.Extra;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Named;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;

/** Reads the text of cells. {@link BookEditor} writes it. */
public final class Cells {
  private Cells() {}

  /** The text as typed, a name for a reference, and the empty string for a blank. */
  public static String text(Row row, Field field) {
    if (field == Fields.OBSERVATION_NIGHT) {
      return name((Named) row.eContainer());
    }
    if (field == Fields.METHOD) {
      // A row keeps a method of its own only where that contradicts its set.
      String own = extra(row, field.name());
      ObservationSet set = ((Observation) row).getSet();
      return own.isEmpty() && set != null ? Objects.requireNonNullElse(set.getMethod(), "") : own;
    }
    Object value = field.feature() == null ? null : row.eGet(field.feature());
    if (value instanceof String text) {
      return text;
    }
    return value == null ? extra(row, field.name()) : name((Named) value);
  }

  /** The empty string for no row and for no name. */
  public static String name(Named row) {
    return row == null || row.getName() == null ? "" : row.getName();
  }

  /** Without making a list for each of a million rows that have none. */
  public static List<Extra> extras(Row row) {
    return row.eIsSet(ModelPackage.Literals.ROW__EXTRAS) ? row.getExtras() : List.of();
  }

  public static String extra(Row row, String column) {
    for (Extra extra : extras(row)) {
      if (column.equals(extra.getColumn())) {
        return Objects.requireNonNullElse(extra.getText(), "");
      }
    }
    return "";
  }

  /** The headers that the table had when it was imported. */
  public static List<String> layout(Campaign campaign, BookTable table) {
    return campaign.getLayouts().stream()
        .filter(layout -> table.title().equals(layout.getTable()) && layout.getColumns() != null)
        .findFirst()
        .map(layout -> List.of(layout.getColumns().split("\t")))
        .orElse(List.of());
  }

  /**
   * The columns that hold a value in any of the rows: standard ones in their order, then the rest.
   */
  public static List<Field> used(BookTable table, List<? extends Row> rows) {
    var used = new ArrayList<Field>();
    table.fields().stream()
        .filter(field -> rows.stream().anyMatch(row -> !text(row, field).isEmpty()))
        .forEach(used::add);
    Set<String> others = new LinkedHashSet<>();
    rows.forEach(row -> extras(row).forEach(extra -> others.add(extra.getColumn())));
    others.stream()
        .filter(name -> name != null && !table.has(name))
        .map(table::field)
        .forEach(used::add);
    return used;
  }
}
