package org.plumbline.reduction.input;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;

/**
 * A method with its description, asked for once, so that a faulty plug-in cannot fail later on it.
 */
public record InstalledMethod(
    Method service,
    String id,
    String title,
    String help,
    Set<Goal> goals,
    List<Column> columns,
    boolean usesMarks,
    boolean usesRefraction,
    String faceLetters,
    String version) {
  public static InstalledMethod of(Method method, String version) {
    return new InstalledMethod(
        method,
        Objects.requireNonNull(method.id()),
        Objects.requireNonNull(method.title()),
        Objects.requireNonNull(method.help()),
        Set.copyOf(method.goals()),
        List.copyOf(method.columns()),
        method.usesMarks(),
        method.usesRefraction(),
        Objects.requireNonNull(method.faceLetters()),
        version);
  }
}
