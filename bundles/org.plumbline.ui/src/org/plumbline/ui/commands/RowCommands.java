package org.plumbline.ui.commands;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.handlers.HandlerUtil;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.MissingName;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.navigator.RowEdits;
import org.plumbline.ui.navigator.RowLabels;
import org.plumbline.ui.session.FocusSelection;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The Campaign menu: adds rows, and works on the selected one. */
public final class RowCommands {
  private RowCommands() {}

  private static final int MOST_TARGETS = 60;

  abstract static class RowHandler extends CampaignHandler {
    abstract void run(Session session, Row row, ExecutionEvent event);

    @Override
    protected final void run(Session session, ExecutionEvent event) {
      session.commitInput();
      if (FocusSelection.row(HandlerUtil.getCurrentSelection(event)).orElse(null) instanceof Row row
          && row.eContainer() != null) {
        run(session, row, event);
      }
    }
  }

  /** Adds a row to the table named. */
  public static final class Add extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      session.commitInput();
      RowEdits.add(session, BookTable.named(value(event)).orElseThrow());
    }
  }

  /** Adds a set of the method named. */
  public static final class AddSet extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      session.commitInput();
      session
          .night()
          .ifPresent(
              night -> session.editAndReveal("Add Set", rows -> rows.addSet(night, value(event))));
    }
  }

  /** The methods that a set can be added for. */
  public static final class SetMethods extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      return sessions.active().flatMap(Session::night).stream()
          .flatMap(night -> sessions.toolbox().methods().all().stream())
          .map(method -> item(OURS + "addSet", method.id(), literal(method.title()), null));
    }
  }

  /** Copies the row. */
  public static final class Duplicate extends RowHandler {
    @Override
    protected void run(Session session, Row row, ExecutionEvent event) {
      session.editAndReveal("Duplicate", rows -> rows.duplicate(row));
    }
  }

  /** Moves the row up (−1) or down (1). */
  public static final class Shift extends RowHandler {
    @Override
    protected void run(Session session, Row row, ExecutionEvent event) {
      session.edit(
          "Move", editor -> new RowOperations(editor).shift(row, Integer.parseInt(value(event))));
    }
  }

  /** Moves a night to the station, or a set to the night, of that index. */
  public static final class Move extends RowHandler {
    @Override
    protected void run(Session session, Row row, ExecutionEvent event) {
      int index = Integer.parseInt(value(event));
      if (row instanceof ObservationSet set) {
        session.editAndReveal(
            "Move", rows -> rows.move(set, session.campaign().getNights().get(index)));
      } else if (row instanceof Night) {
        session.edit(
            "Move",
            editor ->
                editor.set(
                    row,
                    Fields.NIGHT_STATION,
                    Cells.name(session.campaign().getStations().get(index))));
      }
    }
  }

  /** Deletes the row. */
  public static final class Delete extends RowHandler {
    @Override
    protected void run(Session session, Row row, ExecutionEvent event) {
      RowEdits.delete(session, List.of(row));
    }
  }

  /** Adds the row that a cell names and no table has. */
  public static final class CreateMissing extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      session.commitInput();
      MissingName.in(session.campaign()).stream()
          .findFirst()
          .ifPresent(
              missing ->
                  session.edit("Add " + Words.capital(missing.table().noun()), missing::create));
    }
  }

  /** The entries that name the kind of the selected row. */
  public static final class OfRow extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      return sessions
          .active()
          .map(Session::focus)
          .filter(Row.class::isInstance)
          .map(row -> Words.capital(RowLabels.noun(row)))
          .stream()
          .flatMap(
              noun ->
                  Stream.of(
                      item(OURS + "duplicate", null, "D&uplicate " + noun, null),
                      item(OURS + "delete", null, "&Delete " + noun + "…", null),
                      item(OURS + "shift", "-1", "Move " + noun + " U&p", null),
                      item(OURS + "shift", "1", "Move " + noun + " Do&wn", null)));
    }
  }

  /** Where the selected night or set can go. */
  public static final class Targets extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      EObject row = sessions.active().map(Session::focus).orElse(null);
      if (row instanceof Night night) {
        List<Station> all = ((Campaign) night.eContainer()).getStations();
        return entries(
            all, all.stream().filter(station -> station != night.getStation()), "station");
      } else if (row instanceof ObservationSet && row.eContainer() instanceof Night own) {
        List<Night> all = ((Campaign) own.eContainer()).getNights();
        return entries(
            all,
            all.stream()
                .filter(night -> night != own)
                .sorted(Comparator.comparing(night -> night.getStation() != own.getStation())),
            "night");
      }
      return Stream.empty();
    }

    private Stream<IContributionItem> entries(
        List<? extends Row> all, Stream<? extends Row> targets, String icon) {
      return targets
          .limit(MOST_TARGETS)
          .map(
              target ->
                  item(
                      OURS + "move",
                      String.valueOf(all.indexOf(target)),
                      literal(RowLabels.text(target)),
                      Icons.descriptor(icon)));
    }
  }
}
