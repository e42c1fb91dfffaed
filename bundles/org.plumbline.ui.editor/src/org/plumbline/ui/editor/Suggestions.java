package org.plumbline.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.model.Campaign;
import org.plumbline.model.Named;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.session.Sessions;

/** What a cell offers for completion. */
final class Suggestions {
  private static final int MOST = 40;

  private Suggestions() {}

  /** Empty for a column of free values. */
  static List<String> of(Campaign campaign, Field field) {
    if (field == Fields.METHOD) {
      return Sessions.extensions().methods().ids();
    } else if (field.kind() == Field.Kind.KEYWORD) {
      return field.keywords().stream().limit(field == Fields.CLOCK ? 4 : 2).toList();
    }
    if (!(field.feature() instanceof EReference reference)
        || field == Fields.SET
        || field == Fields.OBSERVATION_NIGHT) {
      return List.of();
    }
    Stream<String> own =
        campaign.eContents().stream()
            .filter(reference.getEReferenceType()::isInstance)
            .map(row -> Cells.name((Named) row));
    return (field == Fields.OBSERVATION_STAR
            ? Stream.concat(own, Sessions.data().catalogue().names().stream())
            : own)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** Names that begin as typed; none once the text is a whole name. */
  static List<String> matching(List<String> names, String typed) {
    if (typed.isBlank() || names.stream().anyMatch(typed::equalsIgnoreCase)) {
      return List.of();
    }
    return names.stream()
        .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length()))
        .limit(MOST)
        .toList();
  }
}
