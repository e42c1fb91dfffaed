package org.plumbline.ui.navigator;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.report.style.Style;
import org.plumbline.ui.common.Actions;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** Add, duplicate, move and delete, for the row in focus. */
public final class RowActions {
  private static final int MOST_TARGETS = 60;

  private final Session session;
  private final EObject focus;

  public RowActions(Session session, EObject focus) {
    this.session = session;
    this.focus = focus;
  }

  public void fill(IMenuManager menu) {
    fillAdditions(menu);
    if (!(focus instanceof Row row)) {
      return;
    }
    String noun = Style.capital(RowLabels.noun(row));
    menu.add(new Separator());
    menu.add(
        Actions.of(
            "D&uplicate " + noun,
            "",
            () -> session.editAndReveal("Duplicate", rows -> rows.duplicate(row))));
    menu.add(
        Actions.of(
            "Move U&p",
            "",
            () -> session.edit("Move", editor -> new RowOperations(editor).shift(row, -1))));
    menu.add(
        Actions.of(
            "Move Do&wn",
            "",
            () -> session.edit("Move", editor -> new RowOperations(editor).shift(row, 1))));
    menu.add(moveTargets(row));
    menu.add(Actions.of("&Delete " + noun + "…", "", () -> delete(session, List.of(row))));
  }

  private MenuManager moveTargets(Row row) {
    var targets = new MenuManager("&Move To");
    if (row instanceof Night night) {
      session.campaign().getStations().stream()
          .filter(station -> station != night.getStation())
          .limit(MOST_TARGETS)
          .forEach(
              station ->
                  targets.add(Actions.of(entry(station), "station", () -> move(night, station))));
    } else if (row instanceof ObservationSet set) {
      Station own = ((Night) set.eContainer()).getStation();
      session.campaign().getNights().stream()
          .filter(night -> night != set.eContainer())
          .sorted(Comparator.comparing(night -> night.getStation() != own))
          .limit(MOST_TARGETS)
          .forEach(night -> targets.add(Actions.of(entry(night), "night", () -> move(set, night))));
    }
    return targets;
  }

  private void move(Night night, Station station) {
    session.edit("Move", editor -> editor.set(night, Fields.NIGHT_STATION, Cells.name(station)));
  }

  private void move(ObservationSet set, Night night) {
    session.editAndReveal("Move", rows -> rows.move(set, night));
  }

  private static String entry(Row row) {
    return RowLabels.text(row).replace("&", "&&") + "\t";
  }

  public void fillAdditions(IMenuManager menu) {
    menu.add(Actions.of("Add &Station", "station", () -> add(BookTable.STATIONS)));
    menu.add(Actions.of("Add &Night", "night", () -> add(BookTable.NIGHTS)));
    var sets = new MenuManager("Add S&et", Icons.descriptor("set"), null);
    session
        .night()
        .ifPresent(
            night ->
                Sessions.extensions()
                    .methods()
                    .all()
                    .forEach(
                        method ->
                            sets.add(
                                Actions.of(
                                    method.title(),
                                    "",
                                    () ->
                                        session.editAndReveal(
                                            "Add Set", rows -> rows.addSet(night, method.id()))))));
    menu.add(sets);
    menu.add(Actions.of("Add &Instrument", "instrument", () -> add(BookTable.INSTRUMENTS)));
    menu.add(Actions.of("Add &Observer", "observer", () -> add(BookTable.OBSERVERS)));
    menu.add(Actions.of("Add Si&gnal", "signal", () -> add(BookTable.SIGNALS)));
    menu.add(Actions.of("Add Di&fference", "signal", () -> add(BookTable.DIFFERENCES)));
  }

  public void add(BookTable table) {
    Station station =
        focus instanceof Station own
            ? own
            : session
                .night()
                .map(Night::getStation)
                .orElse(session.campaign().getStations().stream().findFirst().orElse(null));
    session.editAndReveal(
        "Add " + Style.capital(table.noun()),
        rows -> table == BookTable.NIGHTS ? rows.addNight(station) : rows.add(table));
  }

  /** Names what refers to the rows, and deletes them if the user agrees. */
  public static void delete(Session session, List<? extends Row> rows) {
    Map<String, Set<Row>> effects = new TreeMap<>();
    rows.stream()
        .filter(row -> !(row instanceof Observation))
        .forEach(row -> collect(session.campaign(), row, effects));
    String what =
        rows.size() == 1
            ? "the " + RowLabels.noun(rows.get(0)) + " “" + RowLabels.text(rows.get(0)) + "”"
            : Words.count(rows.size(), "row");
    String consequences =
        effects.entrySet().stream()
            .map(
                effect ->
                    "\n"
                        + effect.getKey()
                        + " ("
                        + effect.getValue().size()
                        + "): "
                        + Words.list(
                            effect.getValue().stream()
                                .map(
                                    row ->
                                        (row instanceof ObservationSet
                                                ? RowLabels.text(row.eContainer()) + "/"
                                                : "")
                                            + RowLabels.text(row).strip())
                                .toList()))
            .collect(Collectors.joining("\n", effects.isEmpty() ? "" : "\n", ""));
    if (!rows.isEmpty()
        && (effects.isEmpty()
            || Dialogs.ask("Delete", "Delete " + what + "?" + consequences, "Delete", "Cancel")
                == 0)) {
      session.edit("Delete", editor -> rows.forEach(new RowOperations(editor)::delete));
    }
  }

  private static void collect(Campaign campaign, Row row, Map<String, Set<Row>> effects) {
    List<? extends Row> contents = row instanceof Night night ? night.getSets() : List.of();
    Stream.concat(contents.stream(), RowOperations.referrers(campaign, row).stream())
        .forEach(
            referrer -> {
              boolean goes = RowOperations.goesWith(referrer, row);
              effects
                  .computeIfAbsent(
                      Style.capital(RowLabels.noun(referrer))
                          + (goes ? "s that go with it" : "s that refer to it, and stay"),
                      any -> new LinkedHashSet<>())
                  .add(referrer);
              if (goes && referrer instanceof Night) {
                collect(campaign, referrer, effects);
              }
            });
  }
}
