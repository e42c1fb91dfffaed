package org.plumbline.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.model.Named;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.session.Session;

/** What a cell offers for completion. */
final class Suggestions {
  private Suggestions() {}

  /** Empty for a column of free values, and where a new name may well begin like an old one. */
  static List<String> of(Session session, Field field) {
    if (field == Fields.METHOD) {
      return session.toolbox().methods().ids();
    } else if (field.kind() == Field.Kind.KEYWORD) {
      // The further words of a standard column are other spellings of its first ones.
      return field.feature() == null
          ? field.keywords()
          : field.keywords().stream().limit(field == Fields.CLOCK ? 4 : 2).toList();
    }
    List<Field> free =
        List.of(
            Fields.SET,
            Fields.OBSERVATION_NIGHT,
            Fields.OBSERVATION_MARK,
            Fields.OBSERVATION_WIRE,
            Fields.FROM_OBSERVER,
            Fields.TO_OBSERVER);
    if (!(field.feature() instanceof EReference reference) || free.contains(field)) {
      return List.of();
    }
    Stream<String> own =
        BookTable.holding(reference.getEReferenceType()).rows(session.campaign()).stream()
            .map(row -> Cells.name((Named) row));
    return (field == Fields.OBSERVATION_STAR
            ? Stream.concat(own, session.toolbox().data().catalogue().names().stream())
            : own)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Whether a name is completed unasked. A new station, observer or instrument may begin like an
   * old one.
   */
  static boolean isEager(Field field) {
    return !List.of(Fields.NIGHT_STATION, Fields.NIGHT_OBSERVER, Fields.NIGHT_INSTRUMENT)
        .contains(field);
  }
}
