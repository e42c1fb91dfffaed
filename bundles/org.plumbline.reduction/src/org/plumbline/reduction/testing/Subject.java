package org.plumbline.reduction.testing;

import java.util.List;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Unit;

/**
 * What a hypothesis is about, in the terms of the book.
 *
 * @param source the row at which it is reported
 * @param rows those that must be excluded to remove it; none for a value that cannot be excluded
 * @param name the star, mark, quantity, column or link
 * @param unit of a method's parameter
 */
public record Subject(RowReference source, List<RowReference> rows, String name, Unit unit) {
  public Subject(RowReference source, List<RowReference> rows, String name) {
    this(source, rows, name, Unit.ARCSECONDS);
  }

  public static Subject ofRow(RowReference row, String name) {
    return new Subject(row, List.of(row), name);
  }

  public static Subject ofValue(RowReference row, String name) {
    return new Subject(row, List.of(), name);
  }
}
