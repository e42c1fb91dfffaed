package org.plumbline.ui.navigator;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.plumbline.model.Campaign;
import org.plumbline.model.Difference;
import org.plumbline.model.Named;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Signal;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.session.Sessions;

/** Names and icons of a campaign's rows. */
public final class RowLabels {
  private RowLabels() {}

  /** The empty string for a campaign, which goes by its session's title. */
  public static String text(Object element) {
    if (element instanceof ObservationSet set) {
      return Cells.name(set) + "  " + Objects.requireNonNullElse(set.getMethod(), "");
    } else if (element instanceof Named named) {
      return Cells.name(named).isEmpty() ? "(no name)" : Cells.name(named);
    } else if (element instanceof Signal signal) {
      return Cells.text(signal, Fields.FROM_NIGHT)
          + " → "
          + Cells.text(signal, Fields.TO_NIGHT)
          + "  "
          + Cells.text(signal, Fields.SENT);
    } else if (element instanceof Difference difference) {
      return Cells.text(difference, Fields.FROM)
          + " → "
          + Cells.text(difference, Fields.TO)
          + "  "
          + Cells.text(difference, Fields.DIFFERENCE_DATE);
    } else if (element instanceof Observation row) {
      return (Cells.text(row, Fields.OBSERVATION_STAR)
              + Cells.text(row, Fields.OBSERVATION_MARK)
              + " "
              + Cells.text(row, Fields.TIME))
          .strip();
    }
    return "";
  }

  /** "night", "set", "pointing". */
  public static String noun(EObject row) {
    return row instanceof Campaign
        ? "campaign"
        : row instanceof ObservationSet
            ? "set"
            : row instanceof Observation ? "pointing" : BookTable.of((Row) row).noun();
  }

  public static Image image(Sessions sessions, EObject row) {
    String noun = noun(row);
    String icon =
        List.of("campaign", "station", "night", "set", "instrument", "observer", "signal")
                .contains(noun)
            ? noun
            : row instanceof Difference ? "signal" : "set";
    return Icons.marked(
        icon,
        sessions
            .of(row)
            .flatMap(session -> session.live().index())
            .map(index -> index.worst(row))
            .orElse(null));
  }
}
