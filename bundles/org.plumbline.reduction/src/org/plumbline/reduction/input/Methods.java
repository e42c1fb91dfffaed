package org.plumbline.reduction.input;

import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Column;
import org.plumbline.method.Unit;

/** The installed methods. */
public final class Methods {
  private final Map<String, InstalledMethod> byKeyword = new TreeMap<>();

  private final Set<String> measuredTables;

  public Methods(List<InstalledMethod> methods) {
    this(methods, Set.of());
  }

  /** With the names of the tables that measurers read. */
  public Methods(List<InstalledMethod> methods, Set<String> measuredTables) {
    this.measuredTables = Set.copyOf(measuredTables);
    methods.forEach(method -> byKeyword.putIfAbsent(Words.keyword(method.id()), method));
  }

  public Set<String> measuredTables() {
    return measuredTables;
  }

  /** In the order of their ids. */
  public List<InstalledMethod> all() {
    return List.copyOf(byKeyword.values());
  }

  public List<String> ids() {
    return all().stream().map(InstalledMethod::id).toList();
  }

  /** Whatever the letter case, accents and hyphens. */
  public Optional<InstalledMethod> find(String name) {
    return Optional.ofNullable(byKeyword.get(Words.keyword(name)));
  }

  /** Says that a method is not installed, with the remedy. */
  public String missing(String name) {
    return "The method “"
        + Words.shorten(name)
        + "” is not installed. Install its plug-in, or write one of "
        + String.join(", ", ids())
        + ".";
  }

  /** What 1 in a cell of the column is in code: hours are parsed to seconds. */
  public static double size(Column column) {
    return column.unit() == Unit.HOURS ? SECOND : column.unit().size();
  }
}
