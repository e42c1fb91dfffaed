package org.plumbline.reduction.input;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.OwnTable;
import org.plumbline.method.TextColumn;
import org.plumbline.method.Values;

/**
 * A method with its description, asked for once, so that a faulty plug-in cannot fail later on it.
 *
 * @param guard through which every call of the service must go
 */
public record InstalledMethod(
    Method service,
    Guard guard,
    Origin origin,
    String id,
    String title,
    String help,
    Set<Goal> goals,
    List<Column> columns,
    List<TextColumn> textColumns,
    List<OwnTable> tables,
    int conditions,
    boolean usesMarks,
    boolean usesSun,
    boolean usesRefraction,
    String faceLetters,
    String version) {
  /** More conditions than this in a row are a slip of the author's. */
  private static final int MOST_CONDITIONS = 16;

  /** Where a method comes from. */
  public enum Origin {
    BUILT_IN,
    PLUGIN,
    /** A plug-in that is older than the built-in method of its name, and so keeps the name. */
    OLDER_PLUGIN
  }

  public static InstalledMethod of(Method method, Origin origin, String version) {
    String id = Objects.requireNonNull(method.id());
    List<OwnTable> tables = List.copyOf(method.tables());
    if (method.conditions() < 1 || method.conditions() > MOST_CONDITIONS) {
      throw new IllegalArgumentException("a row has 1 to " + MOST_CONDITIONS + " conditions");
    }
    return new InstalledMethod(
        method,
        new Guard("The method " + id, origin != Origin.BUILT_IN),
        origin,
        id,
        Objects.requireNonNull(method.title()),
        Objects.requireNonNull(method.help()),
        Set.copyOf(method.goals()),
        method.columns().stream().filter(column -> column.table() != Column.Table.OWN).toList(),
        Stream.concat(method.textColumns().stream(), tables.stream().map(OwnTable::key))
            .distinct()
            .toList(),
        tables,
        method.conditions(),
        method.usesMarks(),
        method.usesSun(),
        method.usesRefraction(),
        Objects.requireNonNull(method.faceLetters()),
        version);
  }

  /**
   * A night's settings as this method sees them. Where it declares a name for nights and has it for
   * instruments too, both have the night's value, or else the instrument's.
   */
  public Values view(Values settings) {
    Values seen = settings;
    for (Column nightly : columns) {
      for (Column general :
          nightly.table() == Column.Table.NIGHTS ? withStandard() : List.<Column>of()) {
        if (general.table() == Column.Table.INSTRUMENTS
            && general.name().equals(nightly.name())
            && (settings.has(nightly) || settings.has(general))) {
          double value = settings.get(settings.has(nightly) ? nightly : general);
          seen = seen.with(nightly, value).with(general, value);
        }
      }
    }
    return seen;
  }

  private List<Column> withStandard() {
    return origin == Origin.BUILT_IN
        ? List.of()
        : Stream.concat(
                columns.stream(),
                Stream.of(
                    Column.MAGNIFICATION, Column.A0, Column.B0, Column.B0_POLE, Column.STAR_ERROR))
            .toList();
  }
}
